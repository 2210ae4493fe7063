/** `fs` as it is before the test runs, which may mock a function and then import a module. */
export const fs: typeof import('node:fs') = Object.create(
  null,
  // A spread would run the getters, which load more of Node.
  Object.getOwnPropertyDescriptors(process.getBuiltinModule('node:fs')),
);
