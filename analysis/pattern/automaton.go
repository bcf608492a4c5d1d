package pattern

import (
	"encoding/binary"
	"regexp/syntax"
	"slices"
	"unicode/utf8"
)

// An automaton runs a program of regexp/syntax as a deterministic machine that is
// built as the words come. Package regexp has none; BenchmarkBesideRegexp shows what that costs.
type automaton struct {
	program  *syntax.Prog
	anchored bool
	start    *state
	states   map[string]*state

	seen          []bool
	stack, active []uint32
}

// A state is the instructions that wait for the next character, and the kind of the last.
type state struct {
	waiting []uint32
	last    rune
	ascii   [utf8.RuneSelf]*state
	others  map[rune]*state
	settled bool // whatever follows, the answer is atEnd
	atEnd   bool
}

var matched, failed = &state{settled: true, atEnd: true}, &state{settled: true}

// maxStates bounds the memory; past it the machine is built anew.
const maxStates = 8192

func newAutomaton(program *syntax.Prog) *automaton {
	a := &automaton{program: program, anchored: program.StartCond()&syntax.EmptyBeginText != 0, seen: make([]bool, len(program.Inst))}
	a.reset()
	return a
}

func (a *automaton) reset() {
	a.states = map[string]*state{}
	a.start = a.stateOf([]uint32{uint32(a.program.Start)}, -1)
}

func (a *automaton) matches(word string) bool {
	s := a.start
	for _, c := range word {
		var next *state
		if c < utf8.RuneSelf {
			next = s.ascii[c]
		} else {
			next = s.others[c]
		}
		if next == nil {
			next = a.learn(s, c)
		}
		if s = next; s.settled {
			break
		}
	}
	return s.atEnd
}

// learn works out where c leads from s, and notes it.
func (a *automaton) learn(s *state, c rune) *state {
	next := matched
	if !a.expand(s, c) {
		var waiting []uint32
		for _, pc := range a.active {
			if inst := &a.program.Inst[pc]; inst.MatchRune(c) {
				waiting = append(waiting, inst.Out)
			}
		}
		if !a.anchored {
			waiting = append(waiting, uint32(a.program.Start))
		}
		if len(a.states) >= maxStates {
			a.reset()
		}
		next = a.stateOf(waiting, kindOf(c))
	}
	if c < utf8.RuneSelf {
		s.ascii[c] = next
	} else {
		s.others[c] = next
	}
	return next
}

// kindOf returns a character that no assertion can tell from c.
func kindOf(c rune) rune {
	switch {
	case syntax.IsWordChar(c):
		return 'a'
	case c == '\n':
		return c
	}
	return ' '
}

func (a *automaton) stateOf(waiting []uint32, last rune) *state {
	if len(waiting) == 0 {
		return failed
	}
	slices.Sort(waiting)
	waiting = slices.Compact(waiting)
	key := []byte{byte(last)}
	for _, pc := range waiting {
		key = binary.AppendUvarint(key, uint64(pc))
	}
	s := a.states[string(key)]
	if s == nil {
		s = &state{waiting: waiting, last: last, others: map[rune]*state{}}
		s.atEnd, a.states[string(key)] = a.expand(s, -1), s
	}
	return s
}

// expand follows all that reads no character, before c or, if c is -1, at the end.
// It fills a.active with the instructions that read one, and reports a match.
func (a *automaton) expand(s *state, c rune) bool {
	holds := syntax.EmptyOpContext(s.last, c)
	clear(a.seen)
	a.active, a.stack = a.active[:0], append(a.stack[:0], s.waiting...)
	for len(a.stack) > 0 {
		pc := a.stack[len(a.stack)-1]
		if a.stack = a.stack[:len(a.stack)-1]; a.seen[pc] {
			continue
		}
		a.seen[pc] = true
		switch inst := &a.program.Inst[pc]; inst.Op {
		case syntax.InstMatch:
			return true
		case syntax.InstFail:
		case syntax.InstAlt, syntax.InstAltMatch:
			a.stack = append(a.stack, inst.Out, inst.Arg)
		case syntax.InstCapture, syntax.InstNop:
			a.stack = append(a.stack, inst.Out)
		case syntax.InstEmptyWidth:
			if syntax.EmptyOp(inst.Arg)&^holds == 0 {
				a.stack = append(a.stack, inst.Out)
			}
		default:
			a.active = append(a.active, pc)
		}
	}
	return false
}
