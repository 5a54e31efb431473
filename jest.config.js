export default {
  roots: ['<rootDir>/spec'],
  // For single files, as in `npx jest gamma`. `npm test` runs them all through spec/suites.
  testMatch: ['**/*.spec.ts'],
  setupFilesAfterEnv: ['<rootDir>/spec/support/state.ts'],
  // Looking a global up through the sandbox is slow, and the kernels do it all the time.
  sandboxInjectedGlobals: ['Array', 'BigInt', 'Infinity', 'Map', 'Math', 'Number', 'Object', 'Set'],
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: { module: 'CommonJS', isolatedModules: true, esModuleInterop: true } }],
  },
  testTimeout: 120_000,
  // Jest would leave one core idle, which on two cores doubles the time.
  maxWorkers: '100%',
};
