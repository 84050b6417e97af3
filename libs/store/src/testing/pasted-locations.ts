// Texts as the maps share them, with made-up names and ids. The expected values are model-labelled.

const at = (lat, lng, system) => ({ lat, lng, system });
const [shifted, baidu, gps] = ['gcj02', 'bd09', 'wgs84'].map((it) => at(30.2561, 120.1652, it));
const paris = at(48.8584, 2.2945, 'wgs84');

// prettier-ignore
export const pins = [
  ['https://uri.amap.com/marker?position=120.1652,30.2561&name=巷口面馆', shifted],
  ['https://uri.amap.com/marker?name=Corner Noodles&amp;position=120.1652,30.2561', shifted],
  ['https://uri.amap.com/marker?position=120.1652,30.2561&coordinate=wgs84', gps],
  ['https://wb.amap.com/?q=30.256100049011463%2C120.16520006467624%2C%E9%9D%A2%E9%A6%86&src=app', shifted],
  ['https://wb.amap.com/?p=B0FFG00001%2C30.2561%2C120.1652%2C%C3%E6%B9%DD%2C18%E5%8F', shifted],
  ['https://www.amap.com/regeo?lng=120.1652&lat=30.2561&name=面馆', shifted],
  ['【巷口面馆】人均¥32.50，示例路18号https://uri.amap.com/marker?position=120.1652,30.2561。快来！', shifted],
  ['看这里 URI.AMAP.COM/marker?position=120.1652，30.2561.', shifted],
  ['https://api.map.baidu.com/marker?location=30.2561,120.1652&output=html', baidu],
  ['http://api.map.baidu.com/marker?coord_type=gcj02&location=30.2561,120.1652', shifted],
  ['https://map.baidu.com/?latlng=30.2561,120.1652&title=面馆', baidu],
  ['https://apis.map.qq.com/uri/v1/marker?marker=coord:30.2561,120.1652;title:面馆', shifted],
  ['https://apis.map.qq.com/uri/v1/marker?marker=title%3Ax%3Bcoord%3A30.2561%2C120.1652&coord_type=1', gps],
  ['https://map.qq.com/?type=marker&isopeninfowin=1&pointx=120.1652&pointy=30.2561', shifted],
  ["https://www.google.com/maps/place/Joe's+(West)/@30.3,120.2,17z/data=!4m6!3m5!8m2!3d30.2561!4d120.1652!16s", shifted],
  ['https://www.google.fr/maps/place/B/data=!1m2!3d48.1!4d2.1!3m5!8m2!3d48.8584!4d2.2945', paris],
  ['https://maps.google.com/?q=48.8584, 2.2945', paris],
  ['https://www.google.com/maps/search/?api=1&query=-33.8568%2C151.2153', at(-33.8568, 151.2153, 'wgs84')],
  ['https://www.google.com/maps/search/40.6892,+-74.0445?entry=tts', at(40.6892, -74.0445, 'wgs84')],
  ['https://maps.apple.com/?address=18%20Road&ll=30.2561,120.1652&q=Noodles', shifted],
  ['https://maps.apple.com/place?coordinate=48.8584%2C2.2945&name=Tower', paris],
  ['https://www.openstreetmap.org/?mlat=30.2561&mlon=120.1652#map=17/30.3/120.2', gps],
  ['https://surl.amap.com/abc123\nhttps://uri.amap.com/marker?position=120.1652,30.2561', shifted],
];

// prettier-ignore
export const viewCentres = [
  ['https://www.google.com/maps/@48.8584,2.2945,17z', paris],
  ['https://www.google.com/maps/embed?pb=!1m18!1d2624.99!2d2.2945!3d48.8584!2m3', paris],
  ['https://maps.apple.com/frame?center=48.8584,2.2945&span=0.01,0.01', paris],
  ['https://www.openstreetmap.org/#map=17/30.2561/120.1652', gps],
];

// prettier-ignore
export const pairs = [
  ['30.2561,120.1652', shifted],
  ['120.1652 30.2561', shifted],
  ['（１２０．１６５２，３０．２５６１）', shifted],
  ['\u200e30。2561、120。1652', shifted],
  ['120.1652\t30.2561\n', shifted],
  ['30,2561; 120,1652', shifted],
  ['30.25, 120.16', at(30.25, 120.16, 'gcj02')],
  ['经度：120.1652 纬度：30.2561', shifted],
  ['经纬度：120.1652,30.2561', shifted],
  ['示例路18号 人均32.5 北纬30.2561度，东经120.1652度', shifted],
  ['{"lng": 2.2945, "lat": 48.8584}', paris],
  ['百度坐标 120.1652,30.2561', baidu],
  ['30.2561, 120.1652 (WGS-84)', gps],
  ['geo:30.2561,120.1652?z=17', gps],
  ['75.9898, 39.4704', at(39.4704, 75.9898, 'gcj02')],
  ['48.8584, 2.2945', paris],
  ['\u221233.8568 151.2153', at(-33.8568, 151.2153, 'wgs84')],
  ['74.0445° W, 40.6892° N', at(40.6892, -74.0445, 'wgs84')],
  ['S33.8568 W70.6483', at(-33.8568, -70.6483, 'wgs84')],
  ['30°15\'21.96"N 120°09\'54.72"E', gps],
  ['30°15′21.96″ 北 120°9′54.72″ 东', gps],
  ['东经120度9分54.72秒 北纬30度15分21.96秒', gps],
  ['https://surl.amap.com/abc123 120.1652,30.2561', shifted],
];

// prettier-ignore
export const refused = [
  ['巷口面馆 示例路18号 https://surl.amap.com/abc123', 'short_map_link'],
  ['https://j.map.baidu.com/4f/AbCd', 'short_map_link'],
  ['https://maps.app.goo.gl/AbCd123', 'short_map_link'],
  ['https://maps.apple/p/AbCd.123', 'short_map_link'],
  ['https://url.cn/AbCd', 'short_map_link'],
  ['https://www.amap.com/place/B0FFG00001', 'map_link_without_coordinates'],
  ['https://map.baidu.com/?shareurl=1&poiShareUid=0123456789abcdef', 'map_link_without_coordinates'],
  ['https://maps.apple.com/place?place-id=I0123456789', 'map_link_without_coordinates'],
  ['https://maps.google.com/?cid=1234567890', 'map_link_without_coordinates'],
  ['https://www.google.com/maps/dir/Paris/Lyon/@47.3,3.5,8z', 'route_link'],
  ['https://map.baidu.com/dir/甲/乙/@13376000,3515000,13z', 'route_link'],
  ['https://example.com/?q=30.2561,120.1652', 'unrecognised_map_link'],
  ['https://amap.com.example.com/?q=30.2561,120.1652', 'unrecognised_map_link'],
  ['https://maps.google.com/?q=48.8584,2.2945 https://maps.google.com/?q=45.76,4.83', 'several_locations'],
  ['30.2561,120.1652\n31.2304,121.4737', 'several_locations'],
  ['', 'no_location'],
  ['杭州市示例路18号', 'no_location'],
  ['人均 88.5，评分 4.8', 'no_location'],
  ['120.1652', 'no_location'],
  ['30,120', 'no_location'],
  ['纬度 30.2561 纬度 31.2304', 'no_location'],
  ['13376000.25, 3515000.75', 'no_location'],
  ['120.1652, 130.2561', 'invalid_location'],
  ['纬度 120.1652 经度 30.2561', 'swapped_coordinates'],
  ['https://uri.amap.com/marker?position=30.2561,120.1652', 'swapped_coordinates'],
  ['0.0, 0.0', 'empty_location'],
];

export const inBaiduMetres = [
  'https://map.baidu.com/poi/巷口面馆（湖滨 店）/@13502918.375,3315902.22,16z?uid=0123',
  'https://map.baidu.com/mobile/webapp/place/detail/qt=inf&uid=0123/vt=map&sharegeo=13502918.375%2C3315902.22',
];
