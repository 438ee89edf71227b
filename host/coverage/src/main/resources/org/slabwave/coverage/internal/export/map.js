
// Draws the map from the page's data. A name is only ever set as an element's text.
const MOST_NAMED_SITES = 30;
const data = JSON.parse(document.getElementById('data').textContent);

L.Projection.SphericalMercator.MAX_LATITUDE = data.highestLatitude;
const map = L.map('map', {attributionControl: false, preferCanvas: true, zoomSnap: 0.25, maxZoom: 24});
map.fitBounds(data.bounds);
L.control.scale({imperial: false}).addTo(map);
L.imageOverlay('data:image/png;base64,' + data.picture, data.bounds, {pane: 'tilePane', alt: 'the field'}).addTo(map);
for (const style of [{color: '#fff', weight: 2.2, opacity: 0.6}, {color: '#202020', weight: 1}]) {
  L.polyline(data.contour, {...style, interactive: false, smoothFactor: 0.5}).addTo(map);
}
for (const site of data.sites) {
  const label = document.createElement('span');
  const few = data.sites.length <= MOST_NAMED_SITES;
  label.textContent = site.name;
  L.circleMarker(site.place, {radius: few ? 5 : 3, color: '#202020', weight: 1.5, fillColor: '#fff', fillOpacity: 1})
      .bindTooltip(label, {permanent: few && site.name !== '', direction: 'right', offset: [6, 0]})
      .addTo(map);
}

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), character => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  const floats = new DataView(await new Response(stream).arrayBuffer());
  return cell => floats.getFloat32(4 * cell);
}

function describePlace(place) {
  const east = place.wrap().lng;
  return `${Math.abs(place.lat).toFixed(5)}° ${place.lat < 0 ? 'S' : 'N'}, ${Math.abs(east).toFixed(5)}° ${east < 0 ? 'W' : 'E'}`;
}

function describeField(fieldDb, error) {
  const decibels = value => value.toFixed(1).replace('-', '−');
  if (!(error < 1)) {
    return ['no good digit'];
  }
  if (fieldDb === -Infinity) {
    return ['the field is zero'];
  }
  const lines = [`${decibels(fieldDb)} ${data.unit}`, `relative error ${Number(error.toPrecision(2))}`];
  return data.threshold === null ? lines : [...lines, `margin ${decibels(fieldDb - data.threshold)} dB`];
}

const ready = Promise.all([data.fieldTenths, data.error, data.elevation, data.site].map(unpack))
    .then(([fieldTenths, error, elevation, site]) => {
      function describe(place) {
        const row = Math.floor((data.north - place.lat) / data.latitudeStep);
        const column = Math.floor((place.lng - data.west) / data.longitudeStep);
        if (row < 0 || row >= data.rows || column < 0 || column >= data.columns) {
          return ['no value'];
        }
        const cell = row * data.columns + column;
        const lines = isNaN(fieldTenths(cell)) ? ['no value'] : describeField(fieldTenths(cell) / 10, error(cell));
        if (data.sites.length > 1 && site(cell) >= 0) {
          lines.push(`from ${data.sites[site(cell)].name}`);
        }
        return isNaN(elevation(cell)) ? lines : [...lines, `elevation ${elevation(cell)} m`];
      }

      // Not Leaflet's own events: over a canvas it drops some, and over a site it gives the site's place.
      for (const type of ['pointermove', 'pointerdown']) {
        map.getContainer().addEventListener(type, event => {
          const place = map.mouseEventToLatLng(event);
          document.getElementById('readout').textContent = [describePlace(place), ...describe(place)].join('\n');
        });
      }
    });
