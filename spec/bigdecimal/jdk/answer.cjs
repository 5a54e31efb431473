// Answers a case with this library, as Answer.java does with the JDK. CommonJS, so that both Node and Jest load it.

function read(word, { Big, MC }) {
  const text = word.slice(2);
  const [first, second] = text.split(',');
  const readers = {
    b: () => Big(BigInt(first), Number(second)),
    c: () => MC(Number(first), second),
    d: () => Number(text),
    i: () => Number(text),
    l: () => BigInt(text),
  };
  return readers[word[0]]?.() ?? text;
}

function call(method, args, { BigDecimal }) {
  if (method === 'new') return typeof args[0] === 'number' ? BigDecimal.exactValue(...args) : new BigDecimal(...args);
  return method === 'valueOf' ? BigDecimal.valueOf(...args) : args[0][method](...args.slice(1));
}

function show(value) {
  if (Array.isArray(value)) return value.map(show).join(' ');
  return typeof value === 'object' ? `${value.unscaledValue()},${value.scale()}` : String(value);
}

exports.answer = (line, library) => {
  const [method, ...words] = line.split(' ');
  const args = words.map((word) => read(word, library));
  try {
    const result = call(method, args, library);
    return show(/^(double|float)Value$/.test(method) ? new BigInt64Array(Float64Array.of(result).buffer)[0] : result);
  } catch (error) {
    if (error instanceof RangeError) return 'throws';
    throw error;
  }
};
