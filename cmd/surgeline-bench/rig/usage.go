package rig

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"
)

// Usage is a process id, by which Linux tells what the process has used. Elsewhere its figures are zero.
type Usage int

// Own is the benchmark's own process, which is the load.
func Own() Usage { return Usage(os.Getpid()) }

// CPU is the user and system time so far, to a hundredth of a second.
func (u Usage) CPU() time.Duration {
	const userField, systemField, tick = 11, 12, 10 * time.Millisecond
	stat := u.read("stat")
	fields := strings.Fields(stat[strings.LastIndex(stat, ")")+1:])
	if len(fields) <= systemField {
		return 0
	}
	return time.Duration(number(fields[userField])+number(fields[systemField])) * tick
}

// PeakMiB is the most memory that has been resident.
func (u Usage) PeakMiB() float64 { return u.mib("VmHWM:") }

// ResidentMiB is the memory that is resident now.
func (u Usage) ResidentMiB() float64 { return u.mib("VmRSS:") }

func (u Usage) mib(label string) float64 {
	_, rest, _ := strings.Cut(u.read("status"), label)
	kib, _, _ := strings.Cut(rest, "kB")
	return float64(number(kib)) / 1024
}

func (u Usage) read(name string) string {
	text, _ := os.ReadFile(fmt.Sprintf("/proc/%d/%s", u, name))
	return string(text)
}

func number(text string) int {
	n, _ := strconv.Atoi(strings.TrimSpace(text))
	return n
}
