noperspective in vec2 place;

uniform sampler2D grid; // view.Picture.GroundShadow

out vec4 fragment;

void main() {
	fragment = vec4(plain, 1.0) * texture(grid, place).r;
}
