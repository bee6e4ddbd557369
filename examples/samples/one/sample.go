package main

import "fmt"

const limit = 10

type Stack struct {
	items []int
}

func (s *Stack) top() int {
	return s.items[len(s.items)-1]
}

func total(values []int, scale int) int {
	result := 0
	for _, value := range values {
		if value%2 == 0 && value < limit {
			result += value * scale
		} else {
			continue
		}
	}
	return result
}

func main() {
	var stack = Stack{items: []int{1, 2, 3}}
	switch stack.top() {
	case 3:
		fmt.Println("total", total(stack.items, 2))
	}
}
