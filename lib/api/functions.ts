// Every function that `define` makes. The package exports this list, and the calculator reads it.
export * from './elementary/exponential';
export * from './elementary/hyperbolic';
export * from './elementary/inverse';
export * from './elementary/roots';
export * from './elementary/trigonometric';
export * from './special/exponentialIntegrals';
export * from './special/bessel';
export * from './special/errorFunction';
export * from './special/gamma';
export * from './special/hypergeometric';
export * from './special/incompleteGamma';
export * from './special/others';
export * from './special/zeta';
