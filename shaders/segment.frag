#version 410 core

in vec2 across;
in vec4 tint;
out vec4 color;

void main() {
	color = tint * clamp(across.y - abs(across.x), 0.0, 1.0);
}
