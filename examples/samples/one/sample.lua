local limit = 10
local Stack = {items = {1, 2, 3}}

function Stack:top()
  return self.items[#self.items]
end

local function total(values, scale)
  local result = 0
  for _, value in ipairs(values) do
    if value % 2 == 0 and value < limit then
      result = result + value * scale
    elseif not value then
      break
    end
  end
  return result
end

while Stack:top() > 3.5 do
  print("total: " .. total(Stack.items, 2), nil, true)
end
