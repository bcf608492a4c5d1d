package render

/*
#include <malloc.h>
#include <stdint.h>
#include <sys/mman.h>

static void keepHeap(void) {
#ifdef __GLIBC__
	const uintptr_t size = 30 << 20, page = 2 << 20;
	mallopt(M_TRIM_THRESHOLD, 128 << 20);
	mallopt(M_MMAP_THRESHOLD, 32 << 20); // the most that glibc allows
	void *rooms[] = {malloc(size), malloc(size)};
	for (int i = 0; i < 2; i++) {
		if (rooms[i]) madvise((void *)(((uintptr_t)rooms[i] + page) & -page), size - page, MADV_HUGEPAGE);
		free(rooms[i]);
	}
#endif
}
*/
import "C"

// llvmpipe frees its bins after every frame. Left to itself, glibc hands that
// memory to the kernel and faults it in again, which costs a quarter of the frame.
// Huge pages for the start of the heap spare its textures thousands of faults.
func init() { C.keepHeap() }
