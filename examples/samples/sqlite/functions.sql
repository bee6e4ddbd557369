SELECT abs(c), round(c, 1), length(b), substr(b, 2, 1), replace(b, 'o', '0'), trim(b), instr(b, 'n'), hex(b),
  quote(c), coalesce(b, c), typeof(a), printf('%5d %s %.2f %q', a, b, c, b), CAST(c AS TEXT),
  CASE WHEN a > 1 THEN b ELSE -c END FROM t2;
