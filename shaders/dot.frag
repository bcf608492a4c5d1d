#version 410 core

// The formula of scene.Kernel. Coverage is rounded before it is weighted, so
// that one dot of weight n adds exactly what n dots add.

uniform vec3 kernel; // radius, edge, steps of coverage

flat in vec3 mark;
out vec4 count;

void main() {
	float t = clamp((kernel.x - distance(gl_FragCoord.xy, mark.xy)) / kernel.y, 0.0, 1.0);
	count = vec4(floor(t * t * (3.0 - 2.0 * t) * kernel.z + 0.5) * mark.z);
}
