// The text of a tagged template, with a name such as ${1} for each hole.
function holeNames(count: number): string[] {
  return Array.from({ length: count }, (_, i) => `\${${i + 1}}`);
}

export function isTemplate(strings: unknown, count: number): strings is TemplateStringsArray {
  return Array.isArray(strings) && strings.length === count + 1;
}

export function textOf(strings: TemplateStringsArray): string {
  const holes = holeNames(strings.length - 1);
  return strings.map((text, i) => (text ?? strings.raw[i]) + (holes[i] ?? '')).join('');
}

/** The engine gives each template in a program one frozen array of strings, however often it runs. */
export function perTemplate<T>(make: (text: string, holes: string[]) => T): (strings: TemplateStringsArray) => T {
  const made = new WeakMap<object, T>();
  return (strings) => {
    let result = made.get(strings);
    if (result === undefined) {
      result = make(textOf(strings), holeNames(strings.length - 1));
      if (Object.isFrozen(strings)) made.set(strings, result);
    }
    return result;
  };
}
