enum { LIMIT = 10 };
struct stack {
  int items[8];
  unsigned size;
};
int printf(const char *format, ...);

static int top(const struct stack *s) { return s->items[s->size - 1]; }

long total(int *values, int count, double scale) {
  long result = 0;
  for (int i = 0; i < count; i++) {
    if (values[i] % 2 == 0 && values[i] < LIMIT) {
      result += (long)(values[i] * scale);
    } else {
      continue;
    }
  }
  return result;
}

int main(void) {
  struct stack s = {{1, 2, 3}, 3};
  while (top(&s) > 1) s.size--;
  printf("%ld\n", total(s.items, sizeof s.size, 2.5));
  return 0;
}
