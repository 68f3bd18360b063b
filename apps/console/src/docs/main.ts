// Shows the edge's OpenAPI document with Swagger UI.
import 'swagger-ui-dist/swagger-ui.css';
import SwaggerUI from 'swagger-ui-dist/swagger-ui-bundle.js';

// Without `validatorUrl: null`, Swagger UI may send the document's address to an online validator.
SwaggerUI({ url: '/openapi.json', dom_id: 'main', deepLinking: true, validatorUrl: null });
