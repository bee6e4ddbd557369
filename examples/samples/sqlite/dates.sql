SELECT date('2024-02-29', '+1 year'), datetime(1700000000, 'unixepoch', 'start of month'),
  strftime('%Y-%j %H:%M:%f %s', '2001-01-01 12:30:05.5+01:00', 'weekday 2'), julianday(c) FROM t1;
