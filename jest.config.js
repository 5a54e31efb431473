export default {
  roots: ['<rootDir>/spec'],
  testMatch: ['**/*.spec.ts'],
  setupFilesAfterEnv: ['<rootDir>/spec/support/state.ts'],
  testTimeout: 120_000,
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: { module: 'CommonJS', isolatedModules: true, esModuleInterop: true } }],
  },
};
