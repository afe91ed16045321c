// All that speaks to WebGL. A painter lasts as long as its context's resources do.

/** A table or a canvas becomes a texture. @typedef {Record<string, number | boolean | number[] | Float32Array | HTMLCanvasElement>} Uniforms */

class Painter {
  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.gl = gl;
    /** @type {Map<string, WebGLProgram>} */
    this.programs = new Map();
    /** The textures of this picture, and those of the last that it has not yet asked for. @type {Map<object, WebGLTexture>} */
    this.textures = new Map();
    /** @type {Map<object, WebGLTexture>} */
    this.spare = new Map();
    /** @type {Uniforms} */
    this.shared = {};
    // A driver that fails does so here.
    this.program("face");
  }

  /** @param {keyof PROGRAMS} name */
  program(name) {
    const { gl } = this;
    const known = this.programs.get(name);
    if (known) return known;
    const program = gl.createProgram();
    const logs = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].map((kind, k) => {
      const shader = gl.createShader(kind);
      if (!shader) return "";
      gl.shaderSource(shader, SHADER_PRELUDE + PROGRAMS[name][k]);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      return gl.getShaderInfoLog(shader);
    });
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost()) {
      throw new Error(`The graphics driver cannot build the ${name} shader: ${logs.join("")}${gl.getProgramInfoLog(program)}`);
    }
    this.programs.set(name, program);
    return program;
  }

  /** Binds a table's texture, which is uploaded once, or a canvas's, which may have changed. @param {Float32Array | HTMLCanvasElement} source */
  bind(source) {
    const { gl } = this;
    const known = this.textures.get(source) ?? this.spare.get(source);
    const texture = known ?? gl.createTexture();
    this.spare.delete(source);
    this.textures.set(source, texture);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    if (!(source instanceof Float32Array)) {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
    } else if (!known) {
      const rows = Math.ceil(source.length / (4 * TABLE_WIDTH));
      const padded = new Float32Array(4 * TABLE_WIDTH * rows);
      padded.set(source);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, TABLE_WIDTH, rows, 0, gl.RGBA, gl.FLOAT, padded);
    }
  }

  /** Clears the canvas, paints a picture, and frees the textures that it did not use. @param {View} view @param {Lens} lens @param {() => void} paint */
  picture(view, lens, paint) {
    const { gl } = this;
    const [ambient, ...slope] = view.lamp;
    this.shared = {
      axes: lens.axes.flat(),
      ball: [...lens.middle, lens.reach],
      lens: [lens.width / 2, lens.height / 2, lens.unit, lens.perZ],
      ambient,
      slope: slope.flat(),
    };
    const isClear = view.background === "transparent";
    const [red, green, blue] = colorVector(isClear ? 0 : parseInt(view.background.slice(1), 16));
    gl.viewport(0, 0, lens.width, lens.height);
    gl.clearColor(red, green, blue, isClear ? 0 : 1);
    gl.depthMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    this.spare = this.textures;
    this.textures = new Map();
    paint();
    for (const texture of this.spare.values()) gl.deleteTexture(texture);
    this.spare.clear();
  }

  /** Gives uniforms to all that is still to be drawn of the picture. @param {Uniforms} uniforms */
  share(uniforms) {
    Object.assign(this.shared, uniforms);
  }

  /**
   * Draws so many vertices. What is opaque hides what comes later, and what is on top ignores depth.
   * @param {keyof PROGRAMS} name @param {number} count @param {Uniforms} uniforms
   * @param {{opaque?: boolean, onTop?: boolean, cull?: "FRONT" | "BACK"}} state
   */
  draw(name, count, uniforms, { opaque = false, onTop = false, cull } = {}) {
    if (count === 0) return;
    const { gl } = this;
    const program = this.program(name);
    gl.useProgram(program);
    let unit = 0;
    for (const [key, value] of Object.entries({ ...this.shared, ...uniforms })) {
      const location = gl.getUniformLocation(program, key);
      if (typeof value !== "object") {
        gl.uniform1f(location, Number(value));
      } else if (!Array.isArray(value)) {
        gl.activeTexture(gl.TEXTURE0 + unit);
        this.bind(value);
        gl.uniform1i(location, unit++);
      } else if (value.length === 9) {
        gl.uniformMatrix3fv(location, false, value);
      } else {
        [gl.uniform2fv, gl.uniform3fv, gl.uniform4fv][value.length - 2].call(gl, location, value);
      }
    }
    gl.depthMask(opaque);
    gl[onTop ? "disable" : "enable"](gl.DEPTH_TEST);
    gl[cull ? "enable" : "disable"](gl.CULL_FACE);
    gl.cullFace(gl[cull ?? "BACK"]);
    gl.drawArrays(gl.TRIANGLES, 0, count);
  }
}

/** @type {(color: number) => Vector} */
const colorVector = (color) => scaled(channelsOf(color), 1 / 255);
