#version 410 core

// The quad of quad.vert, with all that a disc needs.

layout(location = 0) in vec4 rect;
layout(location = 1) in vec4 source; // the corners, from the centre of the disc
layout(location = 2) in vec4 color;
layout(location = 3) in vec4 border;
layout(location = 4) in vec2 radii; // outside the border, and inside it

uniform vec2 pixelSize; // in clip space

out vec4 place; // from the centre, and the radii
out vec4 fill, rim;

void main() {
	bvec2 far = bvec2(ivec2(0x32, 0x2c) >> gl_VertexID & 1);
	place = vec4(mix(source.xy, source.zw, far), radii + 0.5);
	fill = color;
	rim = border + color * (1.0 - border.a);
	gl_Position = vec4(mix(rect.xy, rect.zw, far) * pixelSize + vec2(-1, 1), 0, 1);
}
