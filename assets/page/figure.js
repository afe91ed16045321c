// A figure is a view read from the blob. It draws its parts in the order of render/plan.go.

/** Returns the sizes of a body's lines in pixels, as view.Picture.Widths does. @param {StoredBody} look @param {Lens} lens */
function widthsOf(look, lens) {
  const grain = look.grain * lens.pixels;
  const boldness = Math.max(look.edgeWidth, 0.3);
  const strut = Math.max(Math.min(0.05 * grain, 0.016 * lens.pixels) * boldness, 0.3 * lens.line);
  return {
    edge: look.edgeWidth * Math.min(lens.line, 0.06 * grain),
    wire: boldness * Math.min(1.1 * lens.line, 0.1 * grain),
    strut,
    ball: 2.1 * strut,
    leastRibbon: (2 * lens.line) / grain,
  };
}

/** How much wider the wires of a lit zone are. */
const LIT_WIRE = 2.4;

class Figure {
  /** @param {Uint8Array} blob @param {View} view */
  constructor(blob, view) {
    this.view = view;
    this.bodies = view.bodies.map((body) => new Body(blob, body));
    this.layers = view.layers.map((look) => ({ look, mesh: new Mesh(blob, look.mesh), colors: readIntegers(blob, look.colors) }));
    this.meshes = [...new Set([...this.bodies.flatMap((body) => [body.mesh, body.whole]), ...this.layers.map((layer) => layer.mesh)])];
    this.labelPoints = readPoints(blob, view.labelPoints);
    this.unlit = readIntegers(blob, view.unlit);
    this.lights = new Lights(view, this.unlit, []);
    const cover = readIntegers(blob, view.shadow.cover);
    this.shadow = new Float32Array(4 * cover.length).map((_, i) => cover[i >> 2]);
    /** The tables that hold until a point moves or a light changes. @type {Map<string, Float32Array>} */
    this.tables = new Map();
  }

  /** @param {string} name @param {() => Float32Array} make */
  table(name, make) {
    const table = this.tables.get(name) ?? make();
    this.tables.set(name, table);
    return table;
  }

  /** @param {boolean[]} lit */
  light(lit) {
    if (this.lights.chosen.every((color, zone) => color >= 0 === Boolean(lit[zone]))) return;
    this.lights = new Lights(this.view, this.unlit, lit);
    for (const name of this.tables.keys()) {
      if (!name.startsWith("points")) this.tables.delete(name);
    }
  }

  /** @param {number} depth that of the body, 0 for the outermost */
  points(depth) {
    return this.table(`points ${depth}`, () => pointTable(this.bodies[depth].mesh));
  }

  /** @param {Painter} painter */
  drawShadow(painter) {
    const { level, color } = this.view.shadow;
    if (this.shadow.length > 0) painter.draw("shadow", 3, { cover: this.shadow, level, plain: colorVector(color) }, { onTop: true });
  }

  /** Draws a body and all that lies within it. @param {Painter} painter @param {Lens} lens @param {number} depth */
  drawBody(painter, lens, depth) {
    const body = this.bodies[depth];
    if (!body) return;
    const { look, mesh } = body;
    const widths = widthsOf(look, lens);
    const edges = () => this.table(`edges ${depth}`, () => strokeTable(this.lights.edges(body), mesh.points, this.lights.colors));
    painter.share(look.gapDepth > 0 ? gapsOf(new Sight(body, this.points(depth), lens)) : { gapGrid: [0, 0, 0] });
    const drawInside = () => {
      this.drawBody(painter, lens, depth + 1);
      if (depth === 0) this.drawLayers(painter, lens, true);
    };
    // A face draws the inner half of an edge. Lines set just behind the surface add the outer half on the silhouette.
    const drawOutlines = (/** @type {() => Float32Array} */ strokes) => {
      if (widths.edge > 0.25 * lens.line) drawLines(painter, strokes(), look.ink, { radius: widths.edge / 2, lift: -4 * (widths.edge + 1) });
    };

    if (look.style === "struts") {
      const balls = this.table("balls", () => strokeTable(body.balls(), mesh.points, this.lights.colors));
      drawStruts(painter, edges(), look.surface, widths.strut);
      drawStruts(painter, balls, look.surface, widths.ball);
      drawInside();
    } else if (look.style === "wireframe" || mesh.faceCount === 0) {
      drawInside();
      drawLines(painter, edges(), look.ink, { radius: widths.wire / 2, litWidth: LIT_WIRE, farCover: 0.15 });
    } else if (look.translucent) {
      const glass = (this.lights.count > 0 && look.litGlass) || look.glass;
      this.drawFaces(painter, lens, depth, glass || 0.42, "FRONT");
      drawInside();
      this.drawFaces(painter, lens, depth, glass || 0.42, "BACK");
      if (glass > 0 && look.sealed) drawOutlines(() => strokeTable(silhouetteOf(new Sight(body, this.points(depth), lens)), mesh.points, this.lights.colors));
    } else {
      this.drawFaces(painter, lens, depth, 1, look.sealed ? "BACK" : undefined);
      drawOutlines(edges);
    }
  }

  /** @param {Painter} painter @param {Lens} lens @param {number} depth @param {number} opacity @param {"FRONT" | "BACK"} [cull] */
  drawFaces(painter, lens, depth, opacity, cull) {
    const body = this.bodies[depth];
    const { look, mesh, tiles } = body;
    const widths = widthsOf(look, lens);
    const woven = this.lights.weave;
    const cyclic = woven && body.zigzag;
    let ribbon = Math.min(Math.max(this.lights.width, widths.leastRibbon), 1);
    // A triangle's three ribbons fill its middle at a third.
    if (cyclic) ribbon /= 1 + 2 * ribbon;
    const isFarGlass = look.glass > 0 && cull === "FRONT";
    const uniforms = {
      tiles,
      points: this.points(depth),
      paint: this.table(`paint ${depth}`, () => this.lights.paintTable(body)),
      firstNormal: mesh.points.length / 3 + mesh.faceCount,
      ink: colorVector(look.ink),
      halfWidth: ((isFarGlass ? 0.3 : 1) * widths.edge) / 2,
      ribbonSize: [ribbon, woven ? 0 : Math.max(0, 4 * ribbon - 3)],
      opacity,
      woven,
      cyclic,
    };
    painter.draw("face", (3 * tiles.length) / TILE_SIZE, uniforms, { opaque: opacity === 1, cull });
  }

  /** Draws the layers within the model, or those on its surface. @param {Painter} painter @param {Lens} lens @param {boolean} inner */
  drawLayers(painter, lens, inner) {
    const outer = this.bodies[0].look;
    this.layers.forEach(({ look, mesh, colors }, index) => {
      if (look.inner !== inner) return;
      const strokes = this.table(`layer ${index}`, () => {
        const wires = Array.from(colors, (color, i) => [mesh.wires[3 * i], mesh.wires[3 * i + 1], color, mesh.wires[3 * i + 2]]);
        return strokeTable(wires, mesh.points, this.lights.colors);
      });
      const radius = (look.width * lens.line) / 2;
      const lift = 4 * radius + 0.01 * lens.pixels + (outer.style === "struts" ? widthsOf(outer, lens).ball : 0);
      drawLines(painter, strokes, outer.ink, inner ? { radius, litWidth: LIT_WIRE, farCover: 0.5 } : { radius, lift, litWidth: 1 });
    });
  }
}

/** @param {Painter} painter @param {Float32Array} strokes @param {number} ink @param {Uniforms} uniforms */
function drawLines(painter, strokes, ink, uniforms) {
  painter.draw("line", (6 * strokes.length) / 8, { strokes, plain: colorVector(ink), lift: 0, litWidth: 0, farCover: 1, ...uniforms });
}

/** @param {Painter} painter @param {Float32Array} strokes @param {number} surface @param {number} radius */
function drawStruts(painter, strokes, surface, radius) {
  painter.draw("strut", (6 * strokes.length) / 8, { strokes, plain: colorVector(surface), radius, litWidth: 1, tapered: true }, { opaque: true });
}

/** Returns the edges of a sealed body between a face that is turned to the viewer and one that is not. @param {Sight} sight */
function silhouetteOf({ body: { mesh }, pixels }) {
  /** @type {Map<string, Stroke>} */
  const rim = new Map();
  for (let f = 0; f < mesh.faceCount; f++) {
    let area = 0;
    mesh.eachSide(f, (a, b) => (area += cross(pixels[a], pixels[b])[2]));
    if (area > 0) mesh.eachSide(f, (a, b) => rim.delete(`${b} ${a}`) || rim.set(`${a} ${b}`, [a, b, NO_COLOR]));
  }
  return [...rim.values()];
}
