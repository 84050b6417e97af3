export { cityKey, findCity, suggestCities } from './cities';
export { findCityArea } from './city-areas';
