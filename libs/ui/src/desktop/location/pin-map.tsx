import { GeoPoint } from '@tandian/kernel';
import { useQuery } from '@tanstack/react-query';
import * as leaflet from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { Dto } from '../../api/audiences';
import { t } from '../../language';

interface PinMapProps {
  readonly tiles: NonNullable<Dto['Platform']['maps']['tiles']>;
  /** Shown until there is a pin. */
  readonly city: string;
  readonly location: Dto['Location'] | undefined;
  readonly onMove: (location: Dto['Location']) => void;
}

const ZOOM = { world: 1, city: 11, street: 17 };

function createMap(element: HTMLElement, url: string): leaflet.Map {
  // The wheel is for scrolling the form, and Leaflet would take the attribution for HTML.
  const map = leaflet.map(element, {
    scrollWheelZoom: false,
    zoomControl: false,
    attributionControl: false,
  });
  leaflet.control
    .zoom({ zoomInTitle: t('Zoom in', '放大'), zoomOutTitle: t('Zoom out', '缩小') })
    .addTo(map);
  // Our pages send no referrer, but tile servers tell by its origin whose map they serve.
  leaflet.tileLayer(url, { referrerPolicy: 'strict-origin' }).addTo(map);
  return map.setView([20, 0], ZOOM.world);
}

const createPin = (): leaflet.Marker =>
  leaflet.marker([0, 0], {
    draggable: true,
    keyboard: false,
    icon: leaflet.divIcon({ className: 'pin', iconSize: [32, 40], iconAnchor: [16, 40] }),
  });

/** The operator's map, with a pin that a click or a drag moves. It shows and gives places in the tiles' system. */
export default function PinMap({
  tiles: { url, system },
  city,
  location,
  onMove,
}: PinMapProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const shown = useRef<{ map: leaflet.Map; pin: leaflet.Marker }>();
  const report = useRef(onMove);
  useEffect(() => {
    report.current = onMove;
  });

  useEffect(() => {
    if (!element.current) return undefined;
    const [map, pin] = [createMap(element.current, url), createPin()];
    const moveTo = (place: leaflet.LatLng): void => {
      const { lat, lng } = place.wrap();
      report.current({ lat, lng, system });
    };
    map.on('click', ({ latlng }) => moveTo(latlng));
    pin.on('dragend', () => moveTo(pin.getLatLng()));
    shown.current = { map, pin };
    return () => void map.remove();
  }, [url, system]);

  const { data: findArea } = useQuery({
    queryKey: ['city areas'],
    queryFn: async () => (await import('@tandian/cities')).findCityArea,
    staleTime: 'static',
  });
  const centre = useMemo(() => findArea?.(city)?.centre, [findArea, city]);
  const { lat, lng } = location
    ? GeoPoint.of(location).convertedTo(system)
    : { lat: undefined, lng: undefined };
  useEffect(() => {
    if (!shown.current) return;
    const { map, pin } = shown.current;
    if (lat === undefined) {
      pin.remove();
      if (centre) map.setView(centre, ZOOM.city, { animate: false });
      return;
    }
    pin.setLatLng([lat, lng]).addTo(map);
    if (map.getZoom() <= ZOOM.city || !map.getBounds().contains([lat, lng]))
      map.setView([lat, lng], ZOOM.street, { animate: false });
  }, [lat, lng, centre, url, system]);

  return <div ref={element} className="pin-map" role="group" aria-label={t('Map', '地图')} />;
}
