interface Named {
  name: string;
  size?: number;
}
enum Color { Red, Green = 4 }
type Pair = [number, string];
const limit = 10;
function total(values: number[], scale: number): number {
  let result: number = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] % 2 === 0 && values[i] < limit) {
      result += values[i] * scale;
    } else {
      continue;
    }
  }
  return result;
}
class Stack<T> {
  private items: T[];
  constructor(items: T[]) {
    this.items = items || [];
  }
  top(): T {
    return this.items[this.items.length - 1];
  }
}
try {
  const squares = [1, 2, 3].map((x) => x * x);
  console.log('total', total(squares, 2), {top: new Stack(squares).top()});
} catch (error) {
  throw new Error('failed');
}
