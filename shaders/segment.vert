#version 410 core

// A line at any angle, a pixel wider than it is so that its edges can fade.

layout(location = 0) in vec4 ends;
layout(location = 2) in vec4 color;
layout(location = 4) in vec2 radii; // x is half the width

uniform vec2 pixelSize; // in clip space

out vec2 across; // from the middle of the line, and where its coverage ends
out vec4 tint;

void main() {
	bvec2 far = bvec2(ivec2(0x32, 0x2c) >> gl_VertexID & 1);
	vec2 along = normalize(ends.zw - ends.xy);
	float reach = radii.x + 0.5;
	across = vec2(far.y ? reach : -reach, reach);
	tint = color;
	gl_Position = vec4(((far.x ? ends.zw : ends.xy) + vec2(-along.y, along.x) * across.x) * pixelSize + vec2(-1, 1), 0, 1);
}
