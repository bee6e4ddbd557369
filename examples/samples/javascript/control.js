var n = 0;
outer: for (var i = 0; i < 5; i++) {
  switch (i % 3) { case 0: continue outer; case 1: n += i << 2; break; default: n ^= 1; }
  try { if (i > 3) throw new TypeError('e'); } catch (e) { n = e.stack.length; } finally { n--; }
}
do { n >>>= 1; } while (n > 0);
