#version 410 core

// The formula of scene.Kernel. Coverage is rounded to its 32 steps before it is
// weighted, so that one dot of weight n adds exactly what n dots add.

flat in vec4 shape;
flat in vec4 perStep;
out vec4 sums; // the count, then red, green and blue

void main() {
	float t = clamp((shape.z - distance(gl_FragCoord.xy, shape.xy)) / shape.w, 0.0, 1.0);
	sums = floor(t * t * (3.0 - 2.0 * t) * 32.0 + 0.5) * perStep;
}
