// For each file, prints why Go's parser refuses it, or an empty line.
package main

import (
	"fmt"
	"go/parser"
	"go/token"
	"os"
	"strings"
)

func main() {
	for _, path := range os.Args[2:] { // after "--"
		if _, err := parser.ParseFile(token.NewFileSet(), path, nil, 0); err != nil {
			fmt.Print(strings.Join(strings.Fields(err.Error())[1:], " "))
		}
		fmt.Println()
	}
}
