#version 410 core

// One instance a dot, drawn into the count texture, whose first row is the top one.
// A dot is on its way from one state to another; a still one has the same for both.

layout(location = 0) in ivec3 from;     // the centre in eighths of a pixel, and the weight
layout(location = 1) in uvec4 fromLook; // the tint and the size
layout(location = 2) in ivec3 to;
layout(location = 3) in uvec4 toLook;

uniform vec2 pixelSize;  // in clip space
uniform ivec2 origin;    // of the texture in the frame, in eighths of a pixel
uniform vec3 kernels[4]; // radius, edge, and the side of the square of pixels that a dot can touch
uniform float progress;

flat out vec4 shape;    // the centre, the radius and the edge
flat out vec4 perStep;  // what one step of coverage adds

void main() {
	ivec2 centre = from.xy - origin + ivec2(vec2(to.xy - from.xy) * progress);
	vec4 look = mix(vec4(fromLook), vec4(toLook), progress);
	vec3 kernel = kernels[int(look.w + 0.5)];
	int size = int(kernel.z);
	ivec2 first = (centre - (size - 1) * 4) >> 3;
	ivec2 corner = first + size * ivec2(gl_VertexID & 1, gl_VertexID >> 1);
	shape = vec4(vec2(centre) / 8.0, kernel.xy);
	perStep = vec4(1, look.rgb / 255.0) * mix(float(from.z), float(to.z), progress) / 65535.0;
	gl_Position = vec4(vec2(corner) * pixelSize - 1.0, 0, 1);
}
