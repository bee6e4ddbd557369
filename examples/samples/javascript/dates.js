var d = new Date(2020, 1, 29, 12, 30), e = new Date(Date.parse('2001-02-03T04:05:06Z'));
d.setMonth(e.getUTCDay() + 1);
d.toISOString() + e.getTime() + d.toString() + Date.UTC(1999, 11);
