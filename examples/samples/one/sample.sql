CREATE TABLE users (id INTEGER PRIMARY KEY, name TEXT NOT NULL, score REAL DEFAULT 0);
INSERT INTO users (id, name) VALUES (1, 'ann'), (2, 'bo');
UPDATE users SET score = score + 1.5 WHERE name LIKE 'a%';
SELECT name, count(*) FROM users AS u WHERE id IN (1, 2) GROUP BY name ORDER BY 2 DESC LIMIT 5;
