export { type City, cityKey, findCity, suggestCities } from './cities';
export { findCityArea } from './city-areas';
