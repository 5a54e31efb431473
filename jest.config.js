export default {
  roots: ['<rootDir>/spec'],
  testMatch: ['**/*.spec.ts'],
  setupFilesAfterEnv: ['<rootDir>/spec/support/state.ts'],
  testTimeout: 120_000,
  // Looking a global up through the sandbox is slow, and the kernels do it all the time.
  sandboxInjectedGlobals: ['Math', 'BigInt', 'Number', 'Infinity'],
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: { module: 'CommonJS', isolatedModules: true, esModuleInterop: true } }],
  },
};
