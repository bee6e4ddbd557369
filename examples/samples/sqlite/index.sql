CREATE INDEX i1 ON t2 (a, b COLLATE nocase DESC) WHERE c > 0;
CREATE UNIQUE INDEX i2 ON t1 (b, c);
ANALYZE;
SELECT * FROM t2, t1 WHERE t2.a = 2 AND t2.c > 0 AND (t1.b = t2.b OR t1.a < 3) ORDER BY t2.b;
UPDATE t2 SET b = b || 'x', c = c + 1 WHERE a >= 2;
