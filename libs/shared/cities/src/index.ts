export { type City, cityKey, findCity, suggestCities } from './cities';
