package render

/*
#include <malloc.h>

static void keepHeap(void) {
#ifdef __GLIBC__
	mallopt(M_TRIM_THRESHOLD, 32 << 20);
	mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}
*/
import "C"

// llvmpipe frees its bins after every frame. Left to itself, glibc hands that
// memory to the kernel and faults it in again, which costs a quarter of the frame.
func init() { C.keepHeap() }
