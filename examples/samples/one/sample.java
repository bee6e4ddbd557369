package demo;

import java.util.List;

public class Stack<T> implements Cloneable {
  private static final int LIMIT = 10;
  private List<T> items;

  Stack(List<T> items) {
    this.items = items;
  }

  public static int total(int[] values, int scale) throws Exception {
    int result = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] % 2 == 0 && values[i] < LIMIT) {
        result += values[i] * scale;
      } else {
        throw new Exception("odd");
      }
    }
    System.out.println("total " + (long) result);
    return result;
  }
}
