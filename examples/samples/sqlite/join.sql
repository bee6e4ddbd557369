SELECT t1.a, t2.b, count(*), sum(t2.c) FROM t1 LEFT JOIN t2 ON t1.a = t2.a
WHERE t1.b LIKE 'o%' OR t2.d IN (0, 1, 2) GROUP BY t1.a, t2.b HAVING max(t2.c) > 1 ORDER BY 2 DESC LIMIT 5;
