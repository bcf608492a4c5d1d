#version 410 core

in vec4 place;
in vec4 fill, rim;
out vec4 color;

void main() {
	vec2 inside = clamp(place.zw - length(place.xy), 0.0, 1.0);
	color = rim * (inside.x - inside.y) + fill * inside.y;
}
