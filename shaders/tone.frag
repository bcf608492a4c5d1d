#version 410 core

// Colours the counts of a cloud.

uniform sampler2D picture;   // 16-bit counts
uniform samplerBuffer tones; // one colour for each count

in vec2 texel;
out vec4 color;

void main() {
	color = texelFetch(tones, int(texelFetch(picture, ivec2(texel), 0).r * 65535.0 + 0.5));
}
