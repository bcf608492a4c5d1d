#version 410 core

// Colours the sums of a tinted cloud, by the formula of scene.Glow.

uniform sampler2D picture;
uniform vec3 ground, peak; // in linear light
uniform vec3 behind;       // the ground in sRGB
uniform vec2 glow;         // how far a lone dot goes toward the ground, and a heap toward the peak

in vec2 texel;
out vec4 color;

vec3 encode(vec3 light) {
	return mix(12.92 * light, 1.055 * pow(max(light, 1e-6), vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
}

void main() {
	vec4 sums = texelFetch(picture, ivec2(texel), 0);
	float dots = max(sums.x * (65535.0 / 32.0), 1e-6), cover = min(dots, 1.0);
	float heat = clamp(log2(dots) / log2(1000.0), 0.0, 1.0);
	vec3 light = mix(sums.yzw * (65535.0 / 32.0) / dots, ground, glow.x * (1.0 - smoothstep(0.0, 0.6, heat)));
	light = mix(light, peak, glow.y * smoothstep(0.45, 1.0, heat));
	color = vec4(max(encode(mix(ground, light, cover)) - behind * (1.0 - cover), 0.0), cover);
}
