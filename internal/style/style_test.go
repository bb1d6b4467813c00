package style

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

// hiddenStatements gives the position of each statement, other than a declaration, that starts an if or a switch.
func hiddenStatements(file *ast.File) (found []token.Pos) {
	ast.Inspect(file, func(node ast.Node) bool {
		var first ast.Stmt
		switch s := node.(type) {
		case *ast.IfStmt:
			first = s.Init
		case *ast.SwitchStmt:
			first = s.Init
		}
		assignment, assigns := first.(*ast.AssignStmt)
		if first != nil && (!assigns || assignment.Tok != token.DEFINE) {
			found = append(found, first.Pos())
		}
		return true
	})
	return found
}

func TestOnlyADeclarationMayStartAnIf(t *testing.T) {
	const source = `package p; func f() { if a := 1; a > 0 {} else if b = 2; b > 0 {}; switch n++; n {} }`
	file, err := parser.ParseFile(token.NewFileSet(), "", source, 0)
	if err != nil {
		t.Fatal(err)
	}
	if found := hiddenStatements(file); len(found) != 2 {
		t.Errorf("found %d hidden statements, want 2", len(found))
	}
}

func TestNoAssignmentIsHiddenInAnIf(t *testing.T) {
	files := token.NewFileSet()
	err := filepath.WalkDir("../..", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (entry.Name() == "node_modules" || entry.Name() == ".git"):
			return filepath.SkipDir
		case !strings.HasSuffix(path, ".go"):
			return nil
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for _, at := range hiddenStatements(file) {
			t.Errorf("%s: put this statement on a line of its own", files.Position(at))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
