SELECT json_extract('{"a": [1, 2.5, "x", null]}', '$.a[1]'), json_set('{"b": true}', '$.c', a), '[1, {"k": 2}]' -> 1,
  json_patch('{"a": 1}', '{"a": null}'), json_group_array(b), json(jsonb(json_object('k', c))), value
FROM t1, json_tree('[1, [2, "three"]]');
