#version 410 core

// Two separate triangles and no flat output: only then does llvmpipe see a
// rectangle, and not shade the pixels along its diagonal twice.

layout(location = 0) in vec4 rect;   // x0, y0, x1, y1
layout(location = 1) in vec4 source; // the same corners, in texels
layout(location = 2) in vec4 color;

uniform vec2 pixelSize; // in clip space

out vec2 texel;
out vec4 tint;

void main() {
	// Bit n tells the side of vertex n: 00 10 01, 01 10 11.
	bvec2 far = bvec2(ivec2(0x32, 0x2c) >> gl_VertexID & 1);
	texel = mix(source.xy, source.zw, far);
	tint = color;
	gl_Position = vec4(mix(rect.xy, rect.zw, far) * pixelSize + vec2(-1, 1), 0, 1);
}
