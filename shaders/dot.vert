#version 410 core

// One instance a dot, drawn into the count texture, whose first row is the top one.

layout(location = 0) in ivec2 centre; // in eighths of a pixel
layout(location = 1) in uint weight;

uniform vec2 pixelSize; // in clip space
uniform int size;       // of the square of pixels that a dot can touch

flat out vec3 mark; // the centre, and what one step of coverage adds

void main() {
	ivec2 first = (centre - (size - 1) * 4) >> 3;
	ivec2 corner = first + size * ivec2(gl_VertexID & 1, gl_VertexID >> 1);
	mark = vec3(vec2(centre) / 8.0, float(weight) / 65535.0);
	gl_Position = vec4(vec2(corner) * pixelSize - 1.0, 0, 1);
}
