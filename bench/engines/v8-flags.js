export const NO_CODE_GENERATION = '--disallow-code-generation-from-strings'

// Eight sites that get hot in the same instant overflow V8's queue of eight compile jobs. A site whose job is
// dropped stays on slower code for good, so that any contender's time would be a matter of luck.
export const LONG_COMPILE_QUEUE = '--concurrent-recompilation-queue-length=256'
