/** The folders of `test` whose tests use only the public API, and so run on every build and engine. */
export const BEHAVIOUR_FOLDERS = ['common', 'shape', 'order', 'dispatch', 'template']
