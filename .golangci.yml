version: "2"
run:
  tests: true
linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - misspell
    - revive
    - unconvert
    - unparam
  settings:
    gocritic:
      disabled-checks:
        - dupSubExpr # fires on the code that cgo generates
formatters:
  enable:
    - gofmt
