/**
 * Compiled code knows a real template by a field under `Symbol.for(TEMPLATE_PROTOCOL)`, whose first item is the
 * template itself: a mock that copies the field is not. For a function template that the plugin compiled, the
 * version of its file and the way to that file's variables follow. Published code depends on this form.
 */
export const TEMPLATE_PROTOCOL = 'static-dispatch/2'

export function mark<Template extends object>(template: Template, ...shared: unknown[]): Template {
  // Not `Object.defineProperty`: a frozen function just goes unmarked, and is called as it is.
  Reflect.defineProperty(template, Symbol.for(TEMPLATE_PROTOCOL), { value: [template, ...shared] })
  return template
}
