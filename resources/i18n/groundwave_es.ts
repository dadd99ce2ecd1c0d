<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<extra-origin>Made by a language model; no person has reviewed it. Hecha por un modelo de lenguaje; ninguna persona la ha revisado.</extra-origin>
<context>
<name>GroundWave</name>
<message>
<source>Directional antenna pattern</source>
<translation>Diagrama de antena directiva</translation>
</message>
<message>
<source>RMS of the theoretical pattern, mV/m at 1 km</source>
<translation>RMS del diagrama teórico, mV/m a 1 km</translation>
</message>
<message>
<source>RMS of the standard pattern, mV/m at 1 km</source>
<translation>RMS del diagrama normalizado, mV/m a 1 km</translation>
</message>
<message>
<source>For the station's layer, and for towers given in metres or feet.</source>
<translation>Para la capa de la estación, y para torres dadas en metros o pies.</translation>
</message>
<message>
<source>For the whole power. Unset: from the power, with one ohm of loss in each tower.</source>
<translation>Para toda la potencia. Sin definir: a partir de la potencia, con un ohmio de pérdidas en cada torre.</translation>
</message>
<message>
<source>Power into the array (kW)</source>
<translation>Potencia entregada al sistema (kW)</translation>
</message>
<message>
<source>Theoretical RMS (mV/m at 1 km)</source>
<translation>RMS teórico (mV/m a 1 km)</translation>
</message>
<message>
<source>Augmentations</source>
<translation>Aumentos</translation>
</message>
<message>
<source>azimuth/span/mV/m, such as 110/40/1300; 240/50/52.</source>
<translation>acimut/amplitud/mV/m, como 110/40/1300; 240/50/52.</translation>
</message>
<message>
<source>Elevations (degrees)</source>
<translation>Elevaciones (grados)</translation>
</message>
<message>
<source>Such as 0; 30; 60.</source>
<translation>Como 0; 30; 60.</translation>
</message>
<message>
<source>Transmitter's location</source>
<translation>Ubicación del transmisor</translation>
</message>
<message>
<source>Frequency (kHz)</source>
<translation>Frecuencia (kHz)</translation>
</message>
<message>
<source>Azimuth step (degrees)</source>
<translation>Paso de acimut (grados)</translation>
</message>
<message>
<source>Pattern</source>
<translation>Diagrama</translation>
</message>
<message>
<source>Station</source>
<translation>Estación</translation>
</message>
<message>
<source>Elevation</source>
<translation>Elevación</translation>
</message>
<message>
<source>For a layer's field named towers: {text}</source>
<translation>Para un campo de capa llamado towers: {text}</translation>
</message>
<message>
<source>transmitter</source>
<translation>transmisor</translation>
</message>
<message>
<source>STATION is not written, since LOCATION is not given.</source>
<translation>No se escribe STATION, porque no se indica LOCATION.</translation>
</message>
<message>
<source>Compare models</source>
<translation>Comparar modelos</translation>
</message>
<message>
<source>Models compared</source>
<translation>Modelos comparados</translation>
</message>
<message>
<source>GROUNDS is for the legs of a line. For uniform ground, set GROUND.</source>
<translation>GROUNDS es para los tramos de una línea. Para un suelo uniforme, use GROUND.</translation>
</message>
<message>
<source>Service contours</source>
<translation>Contornos de servicio</translation>
</message>
<message>
<source>Levels, dB(µV/m)</source>
<translation>Niveles, dB(µV/m)</translation>
</message>
<message>
<source>A level may have its own unit: 54; 2 mV/m; 70 µV/m. Clear it to take the service's own levels.</source>
<translation>Un nivel puede llevar su unidad: 54; 2 mV/m; 70 µV/m. Déjelo vacío para tomar los niveles del servicio.</translation>
</message>
<message>
<source>Number of radials</source>
<translation>Número de radiales</translation>
</message>
<message>
<source>Farthest distance (km)</source>
<translation>Distancia máxima (km)</translation>
</message>
<message>
<source>The search ends here.</source>
<translation>La búsqueda termina aquí.</translation>
</message>
<message>
<source>Service areas</source>
<translation>Zonas de servicio</translation>
</message>
<message>
<source>Distances to the levels</source>
<translation>Distancias a los niveles</translation>
</message>
<message>
<source>Coverage map</source>
<translation>Mapa de cobertura</translation>
</message>
<message>
<source>Field strength</source>
<translation>Intensidad de campo</translation>
</message>
<message>
<source>Best server</source>
<translation>Mejor servidor</translation>
</message>
<message>
<source>Signal to interference</source>
<translation>Relación señal/interferencia</translation>
</message>
<message>
<source>Additional secondary factor</source>
<translation>Factor secundario adicional</translation>
</message>
<message>
<source>Propagation curves (P.368)</source>
<translation>Curvas de propagación (P.368)</translation>
</message>
<message>
<source>Frequencies (kHz)</source>
<translation>Frecuencias (kHz)</translation>
</message>
<message>
<source>Such as 198;693;5000.</source>
<translation>Por ejemplo, 198;693;5000.</translation>
</message>
<message>
<source>Or several grounds</source>
<translation>O varios suelos</translation>
</message>
<message>
<source>Such as sea;land;0.002/15. {ground_in_text}</source>
<translation>Por ejemplo, sea;land;0.002/15. {ground_in_text}</translation>
</message>
<message>
<source>Curves</source>
<translation>Curvas</translation>
</message>
<message>
<source>Frequency</source>
<translation>Frecuencia</translation>
</message>
<message>
<source>Compare distance formulas</source>
<translation>Comparar fórmulas de distancia</translation>
</message>
<message>
<source>Lines</source>
<translation>Líneas</translation>
</message>
<message>
<source>Distances</source>
<translation>Distancias</translation>
</message>
<message>
<source>feature</source>
<translation>objeto</translation>
</message>
<message>
<source>Fit conductivity to measurements</source>
<translation>Ajustar la conductividad a las mediciones</translation>
</message>
<message>
<source>Best single conductivity of the land (S/m)</source>
<translation>Mejor conductividad única de la tierra (S/m)</translation>
</message>
<message>
<source>Radiated power (kW)</source>
<translation>Potencia radiada (kW)</translation>
</message>
<message>
<source>RMS residual, less outliers (dB)</source>
<translation>Residuo cuadrático medio, sin valores atípicos (dB)</translation>
</message>
<message>
<source>Measured points</source>
<translation>Puntos medidos</translation>
</message>
<message>
<source>Fit the radiated power too</source>
<translation>Ajustar también la potencia radiada</translation>
</message>
<message>
<source>This needs points near the transmitter.</source>
<translation>Requiere puntos cercanos al transmisor.</translation>
</message>
<message>
<source>Widest sector (degrees)</source>
<translation>Sector máximo (grados)</translation>
</message>
<message>
<source>A wider spread is divided.</source>
<translation>Un abanico más ancho se divide.</translation>
</message>
<message>
<source>Fitted ground</source>
<translation>Suelo ajustado</translation>
</message>
<message>
<source>Residuals</source>
<translation>Residuos</translation>
</message>
<message>
<source>There are {count} transmitters: select the one that was measured.</source>
<translation>Hay {count} transmisores: seleccione el que se midió.</translation>
</message>
<message>
<source>measurement</source>
<translation>medición</translation>
</message>
<message>
<source>Paths</source>
<translation>Trayectos</translation>
</message>
<message>
<source>Curves and tables</source>
<translation>Curvas y tablas</translation>
</message>
<message>
<source>Ground</source>
<translation>Suelo</translation>
</message>
<message>
<source>Coverage</source>
<translation>Cobertura</translation>
</message>
<message>
<source>Measurements</source>
<translation>Mediciones</translation>
</message>
<message>
<source>Terrain</source>
<translation>Terreno</translation>
</message>
<message>
<source>Sky wave</source>
<translation>Onda ionosférica</translation>
</message>
<message>
<source>radio,propagation,field strength,{tags}</source>
<translation>radio,propagación,intensidad de campo,onda de superficie,{tags}</translation>
</message>
<message>
<source>Plot</source>
<translation>Gráfico</translation>
</message>
<message>
<source>Cancelled: nothing was written.</source>
<translation>Cancelado: no se escribió nada.</translation>
</message>
<message>
<source>{count} skipped: see above.</source>
<translation>Omitidos: {count}; véase más arriba.</translation>
</message>
<message>
<source>{label} write '{value}' with a decimal point, as {number:g}.</source>
<translation>{label} escriba '{value}' con punto decimal, como {number:g}.</translation>
</message>
<message>
<source>{label} '{value}' is not the number of an option: {listed}.</source>
<translation>{label} '{value}' no es el número de una opción: {listed}.</translation>
</message>
<message>
<source>an input</source>
<translation>una entrada</translation>
</message>
<message>
<source>that table is {taken}.</source>
<translation>esa tabla es {taken}.</translation>
</message>
<message>
<source>that file is {taken}.</source>
<translation>ese archivo es {taken}.</translation>
</message>
<message>
<source>{name} cannot be written to {destination}: {reason}</source>
<translation>No se puede escribir {name} en {destination}: {reason}</translation>
</message>
<message>
<source>also {definition}</source>
<translation>también {definition}</translation>
</message>
<message>
<source>that format cannot hold it. A GeoPackage (.gpkg) can.</source>
<translation>ese formato no lo admite. Un GeoPackage (.gpkg) sí.</translation>
</message>
<message>
<source>the folder does not exist.</source>
<translation>la carpeta no existe.</translation>
</message>
<message>
<source>the file is read-only.</source>
<translation>el archivo es de solo lectura.</translation>
</message>
<message>
<source>it must be a file in a folder that you may write to.</source>
<translation>debe ser un archivo de una carpeta en la que pueda escribir.</translation>
</message>
<message>
<source>{name} is '{label}', under Advanced Parameters</source>
<translation>{name} es '{label}', en Parámetros avanzados</translation>
</message>
<message>
<source>{name} is '{label}'</source>
<translation>{name} es '{label}'</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Todos los archivos (*)</translation>
</message>
<message>
<source>CRS {crs} is not a map of the earth.</source>
<translation>El SRC {crs} no es un mapa de la Tierra.</translation>
</message>
<message>
<source>{parameter} '{crs}' cannot hold a map. It must be a geographic or a projected CRS of the earth, with an inverse, and not a geocentric, vertical or local one.</source>
<translation>{parameter} '{crs}' no puede contener un mapa. Debe ser un SRC geográfico o proyectado de la Tierra, con inversa, y no uno geocéntrico, vertical o local.</translation>
</message>
<message>
<source>warnings</source>
<translation>avisos</translation>
</message>
<message>
<source>skipped features</source>
<translation>objetos omitidos</translation>
</message>
<message>
<source>Further {kind} are not logged.</source>
<translation>No se registran más {kind}.</translation>
</message>
<message>
<source>Ground along a path</source>
<translation>Suelo a lo largo de un trayecto</translation>
</message>
<message>
<source>Weighted land conductivity of the first path (S/m)</source>
<translation>Conductividad ponderada de la tierra del primer trayecto (S/m)</translation>
</message>
<message>
<source>Paths (lines)</source>
<translation>Trayectos (líneas)</translation>
</message>
<message>
<source>Each feature is a path.</source>
<translation>Cada objeto es un trayecto.</translation>
</message>
<message>
<source>Sections</source>
<translation>Secciones</translation>
</message>
<message>
<source>path</source>
<translation>trayecto</translation>
</message>
<message>
<source>Ground constants</source>
<translation>Constantes del suelo</translation>
</message>
<message>
<source>Salinity (g/l)</source>
<translation>Salinidad (g/l)</translation>
</message>
<message>
<source>The ocean has 35, and the Baltic about 7.</source>
<translation>El océano tiene 35, y el Báltico unos 7.</translation>
</message>
<message>
<source>Water temperature (°C)</source>
<translation>Temperatura del agua (°C)</translation>
</message>
<message>
<source>Measured wave tilt (degrees)</source>
<translation>Inclinación medida de la onda (grados)</translation>
</message>
<message>
<source>Of the electric field's major axis, forward from the vertical.</source>
<translation>Del eje mayor del campo eléctrico, hacia delante desde la vertical.</translation>
</message>
<message>
<source>Measured axial ratio</source>
<translation>Relación axial medida</translation>
</message>
<message>
<source>The minor axis over the major.</source>
<translation>El eje menor dividido por el mayor.</translation>
</message>
<message>
<source>Give TILT_DEG and AXIAL_RATIO together.</source>
<translation>Indique TILT_DEG y AXIAL_RATIO juntos.</translation>
</message>
<message>
<source>Run a GRWAVE input file</source>
<translation>Ejecutar un archivo de entrada de GRWAVE</translation>
</message>
<message>
<source>GRWAVE input file</source>
<translation>Archivo de entrada de GRWAVE</translation>
</message>
<message>
<source>GRWAVE cases</source>
<translation>Casos de GRWAVE</translation>
</message>
<message>
<source>Listing</source>
<translation>Listado</translation>
</message>
<message>
<source>Text files (*.txt *.out)</source>
<translation>Archivos de texto (*.txt *.out)</translation>
</message>
<message>
<source>Import the FCC's ground map</source>
<translation>Importar el mapa de suelos de la FCC</translation>
</message>
<message>
<source>The FCC's m3.seq or r2.seq</source>
<translation>El m3.seq o el r2.seq de la FCC</translation>
</message>
<message>
<source>Ground map</source>
<translation>Mapa de suelos</translation>
</message>
<message>
<source>Import a station list</source>
<translation>Importar una lista de estaciones</translation>
</message>
<message>
<source>Station list</source>
<translation>Lista de estaciones</translation>
</message>
<message>
<source>CSV or other delimited text, XLSX, ODS, JSON, GeoJSON or XML.</source>
<translation>CSV u otro texto delimitado, XLSX, ODS, JSON, GeoJSON o XML.</translation>
</message>
<message>
<source>The FCC's antenna files</source>
<translation>Archivos de antenas de la FCC</translation>
</message>
<message>
<source>For the text of AM Query: their archive, their folder, or any file in it.</source>
<translation>Para el texto de AM Query: su archivo comprimido, su carpeta o cualquier archivo de ella.</translation>
</message>
<message>
<source>Stations</source>
<translation>Estaciones</translation>
</message>
<message>
<source>Skipped rows</source>
<translation>Filas omitidas</translation>
</message>
<message>
<source>Elevation model (m)</source>
<translation>Modelo de elevaciones (m)</translation>
</message>
<message>
<source>Heights above sea level in any CRS: metres, unless its band or its vertical CRS says otherwise.</source>
<translation>Alturas sobre el nivel del mar en cualquier SRC: en metros, salvo que su banda o su SRC vertical indiquen otra unidad.</translation>
</message>
<message>
<source>The DEM says that its values are not heights in metres: they are multiplied by {factor:.6g}.</source>
<translation>El MDE indica que sus valores no son alturas en metros: se multiplican por {factor:.6g}.</translation>
</message>
<message>
<source>The DEM is exactly 0 m along the whole path, though not elsewhere. A tile may be missing.</source>
<translation>El MDE vale exactamente 0 m en todo el trayecto, aunque no en otros lugares. Puede faltar una tesela.</translation>
</message>
<message>
<source>Its values are in {unit}.</source>
<translation>Sus valores están en {unit}.</translation>
</message>
<message>
<source>The DEM's band is in {unit}, which is used, but its vertical CRS has another unit.</source>
<translation>La banda del MDE está en {unit}, que es la unidad usada, pero su SRC vertical tiene otra.</translation>
</message>
<message>
<source>The DEM's unit, '{unit}', is not known: its heights are taken as metres.</source>
<translation>La unidad del MDE, '{unit}', es desconocida: sus alturas se toman como metros.</translation>
</message>
<message>
<source>The DEM has 8-bit values, as a picture has: they are taken as metres.</source>
<translation>El MDE tiene valores de 8 bits, como una imagen: se toman como metros.</translation>
</message>
<message>
<source>The DEM's CRS is in feet, but nothing says what its heights are in: they are taken as metres. If they are feet, multiply them by 0.3048 with the raster calculator.</source>
<translation>El SRC del MDE está en pies, pero nada indica la unidad de sus alturas: se toman como metros. Si son pies, multiplíquelas por 0.3048 con la calculadora ráster.</translation>
</message>
<message>
<source>Distances (km)</source>
<translation>Distancias (km)</translation>
</message>
<message>
<source>Such as 10;50;100. Unset: 1 to 10 000 km.</source>
<translation>Por ejemplo, 10;50;100. Sin valor: de 1 a 10 000 km.</translation>
</message>
<message>
<source>Distance</source>
<translation>Distancia</translation>
</message>
<message>
<source>names of categories</source>
<translation>nombres de categorías</translation>
</message>
<message>
<source>an attribute table</source>
<translation>una tabla de atributos</translation>
</message>
<message>
<source>a colour table</source>
<translation>una tabla de colores</translation>
</message>
<message>
<source>{title} is damaged, and cannot be read whole: {cause}. Copy or download it again.</source>
<translation>{title} tiene daños y no se puede leer por completo: {cause}. Vuelva a copiar o descargar el archivo.</translation>
</message>
<message>
<source>{name} is cut short, at {size} bytes of at least {needed}</source>
<translation>{name} está truncado: tiene {size} bytes de al menos {needed}</translation>
</message>
<message>
<source>{name} ({parameter}) cannot be opened: it is damaged, or in a format that QGIS does not read. GDAL says: {cause}</source>
<translation>{name} ({parameter}) no se puede abrir: está dañado, o en un formato que QGIS no lee. GDAL dice: {cause}</translation>
</message>
<message>
<source>none</source>
<translation>ninguno</translation>
</message>
<message>
<source>{name} has neither a WKT column nor columns for latitude and longitude.</source>
<translation>{name} no tiene una columna WKT ni columnas de latitud y longitud.</translation>
</message>
<message>
<source>{name} has several columns headed '{heading}'; the first is used.</source>
<translation>{name} tiene varias columnas con el encabezado '{heading}'; se usa la primera.</translation>
</message>
<message>
<source>{name}, line {number}: {error}</source>
<translation>{name}, línea {number}: {error}</translation>
</message>
<message>
<source>{name}: its coordinates are read from {items}, as degrees on WGS 84.</source>
<translation>{name}: sus coordenadas se leen de {items}, como grados en WGS 84.</translation>
</message>
<message>
<source>{message} It has other coordinates too, which are not used.</source>
<translation>{message} Tiene además otras coordenadas, que no se usan.</translation>
</message>
<message>
<source>'{text}' is not WKT with decimal points, such as {example}.</source>
<translation>'{text}' no es WKT con puntos decimales, como {example}.</translation>
</message>
<message>
<source>{name} cannot be read: it is damaged, or is not KML, KMZ or GPX.</source>
<translation>No se puede leer {name}: está dañado, o no es KML, KMZ ni GPX.</translation>
</message>
<message>
<source>the database has a bad page ({fault})</source>
<translation>la base de datos tiene una página dañada ({fault})</translation>
</message>
<message>
<source>it ends before the last of its {count} features</source>
<translation>termina antes del último de sus {count} objetos</translation>
</message>
<message>
<source>{name} has no .dbf beside it, and so no attributes.</source>
<translation>{name} no tiene un .dbf a su lado, y por tanto no tiene atributos.</translation>
</message>
<message>
<source>{name} has {rows} rows for {shapes} shapes</source>
<translation>{name} tiene {rows} filas para {shapes} geometrías</translation>
</message>
<message>
<source>{name} has a block of zeros at byte {offset}</source>
<translation>{name} tiene un bloque de ceros en el byte {offset}</translation>
</message>
<message>
<source>{title} is empty: it has no features.</source>
<translation>{title} está vacía: no tiene objetos.</translation>
</message>
<message>
<source>{title} has no CRS, or one that is geocentric or not tied to the earth. Assign one (Assign projection), and run again.</source>
<translation>{title} no tiene SRC, o tiene uno geocéntrico o que no está ligado a la Tierra. Asígnele uno (Asignar proyección) y vuelva a ejecutar.</translation>
</message>
<message>
<source>{title} has no field '{name}' ({parameter}). Its fields are: {items}.</source>
<translation>{title} no tiene el campo '{name}' ({parameter}). Sus campos son: {items}.</translation>
</message>
<message>
<source>{title} lacks the column(s) {items}.</source>
<translation>{title} carece de la(s) columna(s) {items}.</translation>
</message>
<message>
<source>{title}: these columns are not used: {items}.</source>
<translation>{title}: no se usan estas columnas: {items}.</translation>
</message>
<message>
<source>{title} has a field '{usual}', which is not used unless {parameter} names it.</source>
<translation>{title} tiene un campo '{usual}', que solo se usa si se indica en {parameter}.</translation>
</message>
<message>
<source>{name} is empty.</source>
<translation>{name} está vacío.</translation>
</message>
<message>
<source>In {label}: {error}</source>
<translation>En {label}: {error}</translation>
</message>
<message>
<source>Order</source>
<translation>Orden</translation>
</message>
<message>
<source>Its order field is empty.</source>
<translation>Su campo de orden está vacío.</translation>
</message>
<message>
<source>It has {count} points, and should have one.</source>
<translation>Tiene {count} puntos, y debería tener uno.</translation>
</message>
<message>
<source>a point</source>
<translation>un punto</translation>
</message>
<message>
<source>a line</source>
<translation>una línea</translation>
</message>
<message>
<source>Its line has no length: the receiver is on the transmitter.</source>
<translation>Su línea no tiene longitud: el receptor está sobre el transmisor.</translation>
</message>
<message>
<source>Its geometry is {geometry}.</source>
<translation>Su geometría es {geometry}.</translation>
</message>
<message>
<source>empty</source>
<translation>vacía</translation>
</message>
<message>
<source>Its coordinates lie outside the layer's CRS, {crs}.</source>
<translation>Sus coordenadas caen fuera del SRC de la capa, {crs}.</translation>
</message>
<message>
<source>Its geometry is a {geometry}, not {wanted}.</source>
<translation>Su geometría es de tipo {geometry}, y no {wanted}.</translation>
</message>
<message>
<source>{parameter} cannot be opened: it must be a raster file that GDAL reads.</source>
<translation>No se puede abrir {parameter}: debe ser un archivo ráster que GDAL pueda leer.</translation>
</message>
<message>
<source>Raster '{name}' ({parameter}) has no CRS. Assign one, and run again.</source>
<translation>El ráster '{name}' ({parameter}) no tiene SRC. Asígnele uno y vuelva a ejecutar.</translation>
</message>
<message>
<source>Raster '{name}' cannot be used as {parameter}. {reason}</source>
<translation>El ráster '{name}' no se puede usar como {parameter}. {reason}</translation>
</message>
<message>
<source>Raster '{name}' is marked as classes ({mark}), but its values are taken as figures. If they number classes, the result is wrong: reclassify it first.</source>
<translation>El ráster '{name}' está marcado como clases ({mark}), pero sus valores se toman como magnitudes. Si numeran clases, el resultado es erróneo: reclasifíquelo antes.</translation>
</message>
<message>
<source>Raster '{name}' has {items} in its metadata only, and that is not applied. If it should be, apply it with the raster calculator.</source>
<translation>El ráster '{name}' tiene {items} solo en sus metadatos, y eso no se aplica. Si debe aplicarse, hágalo con la calculadora ráster.</translation>
</message>
<message>
<source>Nothing says where its cells lie: georeference it.</source>
<translation>Nada indica dónde están sus celdas: georreferéncielo.</translation>
</message>
<message>
<source>Its values are complex numbers.</source>
<translation>Sus valores son números complejos.</translation>
</message>
<message>
<source>It is a colour picture. If its colours are a code for numbers, decode them into one band with the raster calculator.</source>
<translation>Es una imagen en color. Si sus colores codifican números, descodifíquelos en una banda con la calculadora ráster.</translation>
</message>
<message>
<source>If its values are the real figures, save it as Float32 (Raster &gt; Conversion &gt; Translate).</source>
<translation>Si sus valores son las cifras reales, guárdelo como Float32 (Ráster &gt; Conversión &gt; Traducir).</translation>
</message>
<message>
<source>It is a picture, whose values number the colours of a palette.</source>
<translation>Es una imagen cuyos valores numeran los colores de una paleta.</translation>
</message>
<message>
<source>Its 8-bit values look like a hillshade's shades of grey.</source>
<translation>Sus valores de 8 bits parecen los grises de un sombreado del relieve.</translation>
</message>
<message>
<source>Its name, and its values from 0 to 255, are a hillshade's. If it is not one, rename the layer.</source>
<translation>Su nombre y sus valores de 0 a 255 son los de un sombreado del relieve. Si no lo es, cambie el nombre de la capa.</translation>
</message>
<message>
<source>Raster '{name}' cannot be read: its file is damaged, or one of its tiles is missing.</source>
<translation>No se puede leer el ráster '{name}': su archivo está dañado o falta una de sus teselas.</translation>
</message>
<message>
<source>points</source>
<translation>puntos</translation>
</message>
<message>
<source>lines</source>
<translation>líneas</translation>
</message>
<message>
<source>polygons</source>
<translation>polígonos</translation>
</message>
<message>
<source>Layer '{source}' ({parameter})</source>
<translation>La capa '{source}' ({parameter})</translation>
</message>
<message>
<source>{title} has {count} features; the limit is {max_features}.</source>
<translation>{title} tiene {count} objetos; el límite es {max_features}.</translation>
</message>
<message>
<source>The layer for {parameter} cannot be opened.</source>
<translation>No se puede abrir la capa de {parameter}.</translation>
</message>
<message>
<source>{value} ({parameter}) has no {shapes} in any of its folders.</source>
<translation>{value} ({parameter}) no tiene {shapes} en ninguna de sus carpetas.</translation>
</message>
<message>
<source>{name}: {count} {shapes}, from all its folders.</source>
<translation>{name}: {count} {shapes}, de todas sus carpetas.</translation>
</message>
<message>
<source>{title} has names that are not in the encoding that QGIS assumed, usually UTF-8. Set the layer's encoding in its properties.</source>
<translation>{title} tiene nombres que no están en la codificación que supuso QGIS, normalmente UTF-8. Indique la codificación en las propiedades de la capa.</translation>
</message>
<message>
<source>{name} cannot be read as a spreadsheet.</source>
<translation>No se puede leer {name} como hoja de cálculo.</translation>
</message>
<message>
<source>Only the sheet '{sheet}' of {name} is read.</source>
<translation>Solo se lee la hoja '{sheet}' de {name}.</translation>
</message>
<message>
<source>Only the first sheet of {name}, '{sheet}', is read.</source>
<translation>Solo se lee la primera hoja de {name}, '{sheet}'.</translation>
</message>
<message>
<source>A ground is sigma/eps with sigma in S/m, a surface impedance such as 20+35j ohm, or one of: {items}.</source>
<translation>Un suelo es sigma/eps con sigma en S/m, una impedancia de superficie como 20+35j ohm, o uno de estos: {items}.</translation>
</message>
<message>
<source>The types of P.368. Conductivity matters most, and what counts is the ground down to tens of metres. If in doubt, try the types on either side and see how much the field moves.</source>
<translation>Los tipos de la P.368. Lo que más influye es la conductividad, y cuenta el suelo hasta decenas de metros de profundidad. Si duda, pruebe los tipos vecinos y vea cuánto cambia el campo.</translation>
</message>
<message>
<source>Conductivity (S/m)</source>
<translation>Conductividad (S/m)</translation>
</message>
<message>
<source>Overrides the type's. 3 mS/m is 0.003.</source>
<translation>Sustituye a la del tipo. 3 mS/m es 0.003.</translation>
</message>
<message>
<source>Relative permittivity</source>
<translation>Permitividad relativa</translation>
</message>
<message>
<source>Overrides the type's.</source>
<translation>Sustituye a la del tipo.</translation>
</message>
<message>
<source>Judge by the values</source>
<translation>Deducirla de los valores</translation>
</message>
<message>
<source>Unit of the conductivity</source>
<translation>Unidad de la conductividad</translation>
</message>
<message>
<source>Ground field</source>
<translation>Campo de suelo</translation>
</message>
<message>
<source>Conductivity field</source>
<translation>Campo de conductividad</translation>
</message>
<message>
<source>Instead of a ground field.</source>
<translation>En lugar de un campo de suelo.</translation>
</message>
<message>
<source>Permittivity field</source>
<translation>Campo de permitividad</translation>
</message>
<message>
<source>Where it is missing, permittivity follows from conductivity as in the types.</source>
<translation>Donde falta, la permitividad se deduce de la conductividad como en los tipos.</translation>
</message>
<message>
<source>The ground map states no unit. From its values it is taken to be in {unit}: set CONDUCTIVITY_UNIT if that is wrong.</source>
<translation>El mapa de suelos no indica su unidad. Por sus valores se toma en {unit}: fije CONDUCTIVITY_UNIT si no es así.</translation>
</message>
<message>
<source>PERMITTIVITY_FIELD needs a CONDUCTIVITY_FIELD to go with it.</source>
<translation>PERMITTIVITY_FIELD necesita un CONDUCTIVITY_FIELD que lo acompañe.</translation>
</message>
<message>
<source>The conductivity in '{heading}' must be in S/m or in mS/m.</source>
<translation>La conductividad de '{heading}' debe estar en S/m o en mS/m.</translation>
</message>
<message>
<source>'{heading}' states its unit, so CONDUCTIVITY_UNIT does not apply to it.</source>
<translation>'{heading}' indica su unidad, así que CONDUCTIVITY_UNIT no se le aplica.</translation>
</message>
<message>
<source>the unit of {column}</source>
<translation>la unidad de {column}</translation>
</message>
<message>
<source>ground</source>
<translation>suelo</translation>
</message>
<message>
<source>conductivity</source>
<translation>conductividad</translation>
</message>
<message>
<source>permittivity</source>
<translation>permitividad</translation>
</message>
<message>
<source>a constant of the ground</source>
<translation>una constante del suelo</translation>
</message>
<message>
<source>Permittivity</source>
<translation>Permitividad</translation>
</message>
<message>
<source>In {label}, ground '{name}' is used, and the conductivity and permittivity fields, which say otherwise, are not.</source>
<translation>En {label} se usa el suelo '{name}', y no los campos de conductividad y permitividad, que dicen otra cosa.</translation>
</message>
<message>
<source>Conductivity</source>
<translation>Conductividad</translation>
</message>
<message>
<source>Ground where no map says otherwise</source>
<translation>Suelo donde ningún mapa indique otro</translation>
</message>
<message>
<source>Take the sea, lakes and ice sheets from the world map</source>
<translation>Tomar del mapamundi el mar, los lagos y los casquetes de hielo</translation>
</message>
<message>
<source>Its coast is good to a few km.</source>
<translation>Su costa tiene una precisión de pocos km.</translation>
</message>
<message>
<source>Ground map (polygons)</source>
<translation>Mapa de suelos (polígonos)</translation>
</message>
<message>
<source>A field named ground, sigma or gnd_cond (the ITU's P.832 atlas) needs no choosing.</source>
<translation>No hace falta elegir un campo llamado ground, sigma o gnd_cond (el atlas P.832 de la UIT).</translation>
</message>
<message>
<source>Ground map (raster)</source>
<translation>Mapa de suelos (ráster)</translation>
</message>
<message>
<source>Band 1 is conductivity; band 2, if any, permittivity.</source>
<translation>La banda 1 es la conductividad; la banda 2, si existe, la permitividad.</translation>
</message>
<message>
<source>ground polygon</source>
<translation>polígono de suelo</translation>
</message>
<message>
<source>polygons '{source}'</source>
<translation>polígonos '{source}'</translation>
</message>
<message>
<source>raster '{name}'</source>
<translation>ráster '{name}'</translation>
</message>
<message>
<source>Its band is marked as classes ({mark}), whose numbers are not conductivities. Give each class its conductivity with Reclassify by table. If the values are conductivities already, copy them with the raster calculator.</source>
<translation>Su banda está marcada como clases ({mark}), cuyos números no son conductividades. Dé a cada clase su conductividad con Reclasificar por tabla. Si los valores ya son conductividades, cópielos con la calculadora ráster.</translation>
</message>
<message>
<source>A conductivity must be in S/m or mS/m.</source>
<translation>Una conductividad debe estar en S/m o mS/m.</translation>
</message>
<message>
<source>Its band 2 is in {unit}, but must be the relative permittivity, which has no unit.</source>
<translation>Su banda 2 está en {unit}, pero debe ser la permitividad relativa, que no tiene unidad.</translation>
</message>
<message>
<source>Band 2 of raster '{name}' says that it is in {unit}, but is taken as the relative permittivity.</source>
<translation>La banda 2 del ráster '{name}' dice estar en {unit}, pero se toma como la permitividad relativa.</translation>
</message>
<message>
<source>Raster '{name}' says that it is in {unit}, so CONDUCTIVITY_UNIT does not apply to it.</source>
<translation>El ráster '{name}' indica que está en {unit}, así que no se le aplica CONDUCTIVITY_UNIT.</translation>
</message>
<message>
<source>{title} has no field named ground, sigma or gnd_cond: set GROUND_FIELD or CONDUCTIVITY_FIELD.</source>
<translation>{title} no tiene ningún campo llamado ground, sigma o gnd_cond: indique GROUND_FIELD o CONDUCTIVITY_FIELD.</translation>
</message>
<message>
<source>Its ground is empty.</source>
<translation>Su suelo está vacío.</translation>
</message>
<message>
<source>Its coordinates lie outside the layer's CRS.</source>
<translation>Sus coordenadas caen fuera del SRC de la capa.</translation>
</message>
<message>
<source>Its geometry is not a polygon with an area.</source>
<translation>Su geometría no es un polígono con área.</translation>
</message>
<message>
<source>Unset, it comes from the provider's settings.</source>
<translation>Sin valor, se toma de la configuración del proveedor.</translation>
</message>
<message>
<source>GRWAVE time-out (s)</source>
<translation>Tiempo de espera de GRWAVE (s)</translation>
</message>
<message>
<source>How long GRWAVE may print nothing before it is taken to have hung.</source>
<translation>Cuánto puede estar GRWAVE sin escribir nada antes de darlo por bloqueado.</translation>
</message>
<message>
<source>GRWAVE time-out</source>
<translation>Tiempo de espera de GRWAVE</translation>
</message>
<message>
<source>Vertical</source>
<translation>Vertical</translation>
</message>
<message>
<source>Across the path</source>
<translation>Transversal al trayecto</translation>
</message>
<message>
<source>Along the path</source>
<translation>A lo largo del trayecto</translation>
</message>
<message>
<source>β by day (per km)</source>
<translation>β de día (por km)</translation>
</message>
<message>
<source>P.684's annex 2 has 0.5 for summer and 0.3 for winter.</source>
<translation>El anexo 2 de la P.684 da 0,5 para el verano y 0,3 para el invierno.</translation>
</message>
<message>
<source>H′ by day (km)</source>
<translation>H′ de día (km)</translation>
</message>
<message>
<source>P.684's annex 2 has 70 for summer and 72 for winter.</source>
<translation>El anexo 2 de la P.684 da 70 para el verano y 72 para el invierno.</translation>
</message>
<message>
<source>Or a table of ionospheric profiles</source>
<translation>O una tabla de perfiles ionosféricos</translation>
</message>
<message>
<source>The help of the waveguide lists its columns.</source>
<translation>La ayuda del guiaondas enumera sus columnas.</translation>
</message>
<message>
<source>Dipole's inclination (degrees)</source>
<translation>Inclinación del dipolo (grados)</translation>
</message>
<message>
<source>0 is vertical, and 90 horizontal.</source>
<translation>0 es vertical, y 90 horizontal.</translation>
</message>
<message>
<source>Dipole's heading (degrees)</source>
<translation>Rumbo del dipolo (grados)</translation>
</message>
<message>
<source>Where its top leans: clockwise from true north. With SEGMENTS it is P.684's φ, as LWPC has it: from the path's direction, toward its left.</source>
<translation>Hacia dónde se inclina su extremo superior: en sentido horario desde el norte verdadero. Con SEGMENTS es el φ de la P.684, como en LWPC: desde la dirección del trayecto, hacia su izquierda.</translation>
</message>
<message>
<source>Component of the field</source>
<translation>Componente del campo</translation>
</message>
<message>
<source>DAY_BETA and DAY_HPRIME_KM are not used, since IONOSPHERE is given.</source>
<translation>No se usan DAY_BETA ni DAY_HPRIME_KM, porque se ha indicado IONOSPHERE.</translation>
</message>
<message>
<source>row</source>
<translation>fila</translation>
</message>
<message>
<source>Period '{text}' is neither day nor night.</source>
<translation>El periodo '{text}' no es ni día ni noche.</translation>
</message>
<message>
<source>{title} has one profile, which is used by day and by night.</source>
<translation>{title} tiene un solo perfil, que se usa de día y de noche.</translation>
</message>
<message>
<source>Night sky wave</source>
<translation>Onda ionosférica nocturna</translation>
</message>
<message>
<source>P.1147's sky wave is strongest at 0, the solar minimum.</source>
<translation>La onda ionosférica de la P.1147 es más fuerte con 0, el mínimo solar.</translation>
</message>
<message>
<source>Sunspot number</source>
<translation>Número de manchas solares</translation>
</message>
<message>
<source>Unset: the service's.</source>
<translation>Sin fijar: el valor del servicio.</translation>
</message>
<message>
<source>Interfering stations</source>
<translation>Estaciones interferentes</translation>
</message>
<message>
<source>How interferers add</source>
<translation>Cómo se suman las interferentes</translation>
</message>
<message>
<source>Protection on the channel (dB)</source>
<translation>Protección en el mismo canal (dB)</translation>
</message>
<message>
<source>Protection on the next channel (dB)</source>
<translation>Protección en el canal adyacente (dB)</translation>
</message>
<message>
<source>Channel spacing (kHz)</source>
<translation>Separación de canales (kHz)</translation>
</message>
<message>
<source>interferer</source>
<translation>interferente</translation>
</message>
<message>
<source>Click the map, or type degrees with their hemispheres (40.42N 3.70W, or 40°25'N 3°42'W), or x,y and a CRS (-3.70,40.42 [EPSG:4326]).</source>
<translation>Haga clic en el mapa, o escriba grados con sus hemisferios (40.42N 3.70W, o 40°25'N 3°42'W), o x,y y un SRC (-3.70,40.42 [EPSG:4326]).</translation>
</message>
<message>
<source>The {noun} is at {position}: {place}.</source>
<translation>El {noun} está en {position}: {place}.</translation>
</message>
<message>
<source>Both {point} and {layer} are given: clear one.</source>
<translation>Se indican {point} y {layer}: borre uno.</translation>
</message>
<message>
<source>{point} is not given.</source>
<translation>No se indica {point}.</translation>
</message>
<message>
<source>Say where: click or type a point as {point}, or choose a layer as {layer}.</source>
<translation>Diga dónde: marque o escriba un punto en {point}, o elija una capa en {layer}.</translation>
</message>
<message>
<source>Point layers in the project: {names}.</source>
<translation>Capas de puntos del proyecto: {names}.</translation>
</message>
<message>
<source>The geometry is not a single point.</source>
<translation>La geometría no es un solo punto.</translation>
</message>
<message>
<source>'{crs}' is not a CRS that QGIS knows.</source>
<translation>'{crs}' no es un SRC que QGIS conozca.</translation>
</message>
<message>
<source>It is 0,0, which a dialog also shows for a point that it could not read.</source>
<translation>Es 0,0, que un diálogo muestra también cuando no ha podido leer el punto.</translation>
</message>
<message>
<source>'{text}' is not a point.</source>
<translation>'{text}' no es un punto.</translation>
</message>
<message>
<source>{x:.10g},{y:.10g} look like degrees, but {crs} is not in degrees.</source>
<translation>{x:.10g},{y:.10g} parecen grados, pero {crs} no está en grados.</translation>
</message>
<message>
<source>It has no CRS or hemispheres, and is taken as longitude {x:.10g} and latitude {y:.10g}, in that order, on {crs}.</source>
<translation>No tiene SRC ni hemisferios, y se toma como longitud {x:.10g} y latitud {y:.10g}, en ese orden, en {crs}.</translation>
</message>
<message>
<source>It has no CRS, and is taken in the project's, {crs}.</source>
<translation>No tiene SRC, y se toma en el del proyecto, {crs}.</translation>
</message>
<message>
<source>{x:.10g},{y:.10g} lies outside {crs}.</source>
<translation>{x:.10g},{y:.10g} queda fuera de {crs}.</translation>
</message>
<message>
<source>Unset: azimuthal equidistant, about the transmitters.</source>
<translation>Sin valor: acimutal equidistante, centrado en los transmisores.</translation>
</message>
<message>
<source>Radius (km)</source>
<translation>Radio (km)</translation>
</message>
<message>
<source>Around each transmitter.</source>
<translation>Alrededor de cada transmisor.</translation>
</message>
<message>
<source>Cell size (km)</source>
<translation>Tamaño de celda (km)</translation>
</message>
<message>
<source>Target CRS</source>
<translation>SRC de destino</translation>
</message>
<message>
<source>TARGET_CRS '{text}' is not a CRS that QGIS knows as geographic or projected.</source>
<translation>TARGET_CRS '{text}' no es un SRC que QGIS conozca como geográfico o proyectado.</translation>
</message>
<message>
<source>Measured field</source>
<translation>Campo con la medición</translation>
</message>
<message>
<source>Unit of the measurements</source>
<translation>Unidad de las mediciones</translation>
</message>
<message>
<source>A unit in the field's heading or in its cells is obeyed.</source>
<translation>Se respeta la unidad que indiquen el encabezado del campo o sus celdas.</translation>
</message>
<message>
<source>Path (lines)</source>
<translation>Trayecto (líneas)</translation>
</message>
<message>
<source>One feature for each section.</source>
<translation>Un objeto para cada sección.</translation>
</message>
<message>
<source>Or a ground for each leg of the line</source>
<translation>O un suelo para cada tramo de la línea</translation>
</message>
<message>
<source>From the transmitter on, such as good-land;sea;good-land. {ground_in_text}</source>
<translation>Desde el transmisor; por ejemplo, good-land;sea;good-land. {ground_in_text}</translation>
</message>
<message>
<source>Order field</source>
<translation>Campo de orden</translation>
</message>
<message>
<source>Numbers the sections from the transmitter. Unset, they join where their ends meet.</source>
<translation>Numera las secciones desde el transmisor. Sin valor, se unen donde coinciden sus extremos.</translation>
</message>
<message>
<source>Path field</source>
<translation>Campo de trayecto</translation>
</message>
<message>
<source>Tells the paths of one layer apart.</source>
<translation>Distingue los trayectos de una misma capa.</translation>
</message>
<message>
<source>path {path_id}</source>
<translation>trayecto {path_id}</translation>
</message>
<message>
<source>It has more than the limit of {max_sections} sections.</source>
<translation>Supera el límite de {max_sections} secciones.</translation>
</message>
<message>
<source>Its length</source>
<translation>Su longitud</translation>
</message>
<message>
<source>The path lacks {label}, which has no usable line.</source>
<translation>Al trayecto le falta {label}, que no tiene una línea utilizable.</translation>
</message>
<message>
<source>No ground is given for {items}: it comes from the map.</source>
<translation>No se indica suelo para {items}: se toma del mapa.</translation>
</message>
<message>
<source>{found}, so each line is taken as a path of its own.</source>
<translation>{found}, así que cada línea se toma como un trayecto aparte.</translation>
</message>
<message>
<source>Lines leave from one point, so each is taken as a path of its own.</source>
<translation>Las líneas salen de un mismo punto, así que cada una se toma como un trayecto aparte.</translation>
</message>
<message>
<source>Its number of sections</source>
<translation>Su número de secciones</translation>
</message>
<message>
<source>Unset: found by its heading.</source>
<translation>Sin valor: se busca por su encabezado.</translation>
</message>
<message>
<source>Places to check</source>
<translation>Lugares que comprobar</translation>
</message>
<message>
<source>Towns, ports or airfields.</source>
<translation>Poblaciones, puertos o aeródromos.</translation>
</message>
<message>
<source>Population field</source>
<translation>Campo de población</translation>
</message>
<message>
<source>Place name field</source>
<translation>Campo del nombre del lugar</translation>
</message>
<message>
<source>place</source>
<translation>lugar</translation>
</message>
<message>
<source>Above the ground, from 0 to 3000 m. A mast that itself radiates has height 0.</source>
<translation>Sobre el suelo, de 0 a 3000 m. Un mástil radiante tiene altura 0.</translation>
</message>
<message>
<source>From 10 to 30 000 kHz: 5 MHz is 5000.</source>
<translation>De 10 a 30 000 kHz: 5 MHz es 5000.</translation>
</message>
<message>
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<source>The first two are the ITU's, and part by up to 11 dB far out at LF. The next four take the earth as flat. The last runs your own copy of GRWAVE.</source>
<translation>Los dos primeros son los de la UIT, y difieren hasta 11 dB a gran distancia en LF. Los cuatro siguientes suponen la tierra plana. El último ejecuta la copia que usted tenga de GRWAVE.</translation>
</message>
<message>
<source>With the default antenna gain, the e.m.r.p.</source>
<translation>Con la ganancia de antena predeterminada, la p.r.a.v.</translation>
</message>
<message>
<source>Antenna gain (dBi)</source>
<translation>Ganancia de la antena (dBi)</translation>
</message>
<message>
<source>4.77 is the short monopole of P.368, and 5.16 a quarter-wave one.</source>
<translation>4.77 es el monopolo corto de la P.368, y 5.16 uno de cuarto de onda.</translation>
</message>
<message>
<source>Height of the radiating mast (m)</source>
<translation>Altura del mástil radiante (m)</translation>
</message>
<message>
<source>It gives the gain, with no losses, and the vertical pattern. Unset: a short monopole.</source>
<translation>Da la ganancia, sin pérdidas, y el diagrama vertical. Sin definir: un monopolo corto.</translation>
</message>
<message>
<source>Transmitter height (m)</source>
<translation>Altura del transmisor (m)</translation>
</message>
<message>
<source>Receiver height (m)</source>
<translation>Altura del receptor (m)</translation>
</message>
<message>
<source>Polarisation</source>
<translation>Polarización</translation>
</message>
<message>
<source>Horizontal</source>
<translation>Horizontal</translation>
</message>
<message>
<source>Surface refractivity (N-units)</source>
<translation>Refractividad en la superficie (unidades N)</translation>
</message>
<message>
<source>Mostly 250 to 400.</source>
<translation>Por lo común, de 250 a 400.</translation>
</message>
<message>
<source>Scale height of refractivity (km)</source>
<translation>Altura de escala de la refractividad (km)</translation>
</message>
<message>
<source>The height at which refractivity has fallen to 1/e. LFMF does not use it.</source>
<translation>La altura a la que la refractividad ha caído a 1/e. LFMF no la usa.</translation>
</message>
<message>
<source>Add the near field</source>
<translation>Añadir el campo cercano</translation>
</message>
<message>
<source>The induction and static terms, which matter within two wavelengths.</source>
<translation>Los términos de inducción y estático, que cuentan a menos de dos longitudes de onda.</translation>
</message>
<message>
<source>Mixed-path method</source>
<translation>Método para trayectos mixtos</translation>
</message>
<message>
<source>vertical</source>
<translation>vertical</translation>
</message>
<message>
<source>horizontal</source>
<translation>horizontal</translation>
</message>
<message>
<source>{power_kw:g} kW, {antenna_gain_dbi:g} dBi, {polarisation} polarisation, antennas at {tx_height_m:g} m and {rx_height_m:g} m, N = {refractivity:g}</source>
<translation>{power_kw:g} kW, {antenna_gain_dbi:g} dBi, polarización {polarisation}, antenas a {tx_height_m:g} m y {rx_height_m:g} m, N = {refractivity:g}</translation>
</message>
<message>
<source>street</source>
<translation>calle</translation>
</message>
<message>
<source>indoors</source>
<translation>interiores</translation>
</message>
<message>
<source>{locations_percent:g}% of locations</source>
<translation>{locations_percent:g}% de las ubicaciones</translation>
</message>
<message>
<source>season, at most</source>
<translation>estación del año, como máximo</translation>
</message>
<message>
<source>sea roughened by a wind of {wind_speed_ms:g} m/s</source>
<translation>mar agitado por un viento de {wind_speed_ms:g} m/s</translation>
</message>
<message>
<source>Reception: {items}.</source>
<translation>Recepción: {items}.</translation>
</message>
<message>
<source>Receiver's location</source>
<translation>Ubicación del receptor</translation>
</message>
<message>
<source>Receivers (instead of a location)</source>
<translation>Receptores (en lugar de una ubicación)</translation>
</message>
<message>
<source>receiver</source>
<translation>receptor</translation>
</message>
<message>
<source>In the open</source>
<translation>En campo abierto</translation>
</message>
<message>
<source>In a medium-width street</source>
<translation>En una calle de anchura media</translation>
</message>
<message>
<source>In a narrow street</source>
<translation>En una calle estrecha</translation>
</message>
<message>
<source>Indoors</source>
<translation>En interiores</translation>
</message>
<message>
<source>Reception</source>
<translation>Recepción</translation>
</message>
<message>
<source>Streets and buildings were measured at MF.</source>
<translation>Las calles y los edificios se midieron en MF.</translation>
</message>
<message>
<source>Streets like those of</source>
<translation>Calles como las de</translation>
</message>
<message>
<source>Madrid</source>
<translation>Madrid</translation>
</message>
<message>
<source>Mexico City</source>
<translation>Ciudad de México</translation>
</message>
<message>
<source>Delhi</source>
<translation>Delhi</translation>
</message>
<message>
<source>Madrid's lose the most.</source>
<translation>Las de Madrid son las que más atenúan.</translation>
</message>
<message>
<source>Locations (%)</source>
<translation>Ubicaciones (%)</translation>
</message>
<message>
<source>The field is exceeded at this share of places.</source>
<translation>El campo se supera en esta proporción de los lugares.</translation>
</message>
<message>
<source>Season</source>
<translation>Estación del año</translation>
</message>
<message>
<source>Annual mean</source>
<translation>Media anual</translation>
</message>
<message>
<source>Winter</source>
<translation>Invierno</translation>
</message>
<message>
<source>Summer</source>
<translation>Verano</translation>
</message>
<message>
<source>Mean January temperature (°C)</source>
<translation>Temperatura media de enero (°C)</translation>
</message>
<message>
<source>For winter and summer. In the south, July's.</source>
<translation>Para invierno y verano. En el hemisferio sur, la de julio.</translation>
</message>
<message>
<source>Wind speed at sea (m/s)</source>
<translation>Velocidad del viento en el mar (m/s)</translation>
</message>
<message>
<source>0 is a calm sea. It matters above 2 MHz.</source>
<translation>0 es mar en calma. Influye por encima de 2 MHz.</translation>
</message>
<message>
<source>The help lists its columns.</source>
<translation>La ayuda enumera sus columnas.</translation>
</message>
<message>
<source>Unset: 1000 to 6000 km, every 50.</source>
<translation>Sin valor: de 1000 a 6000 km, cada 50.</translation>
</message>
<message>
<source>Or a table of segments</source>
<translation>O una tabla de segmentos</translation>
</message>
<message>
<source>Distances for that table (km)</source>
<translation>Distancias para esa tabla (km)</translation>
</message>
<message>
<source>segment</source>
<translation>segmento</translation>
</message>
<message>
<source>DAY_BETA and DAY_HPRIME_KM are not used: the segments have their own.</source>
<translation>No se usan DAY_BETA ni DAY_HPRIME_KM: los segmentos tienen los suyos.</translation>
</message>
<message>
<source>The table says {listed_khz:g} kHz, but FREQUENCY_KHZ, {frequency_khz:g}, is what is used.</source>
<translation>La tabla indica {listed_khz:g} kHz, pero se usa FREQUENCY_KHZ, {frequency_khz:g}.</translation>
</message>
<message>
<source>The modes that start at {start_km:g} km do not agree on their segment. Keep one path, and edit all of a segment's rows, or keep only those of mode 1.</source>
<translation>Los modos que empiezan en {start_km:g} km no coinciden en su segmento. Conserve un solo trayecto, y edite todas las filas de un segmento o conserve solo las del modo 1.</translation>
</message>
<message>
<source>It chooses the criterion, the model, the ground's constants, the sky wave and the protection.</source>
<translation>Elige el criterio, el modelo, las constantes del suelo, la onda ionosférica y la protección.</translation>
</message>
<message>
<source>Day or night</source>
<translation>Día o noche</translation>
</message>
<message>
<source>Service</source>
<translation>Servicio</translation>
</message>
<message>
<source>For a service that goes by the noise. Unset: the service's.</source>
<translation>Para un servicio que depende del ruido. Sin fijar: el valor del servicio.</translation>
</message>
<message>
<source>Your own level</source>
<translation>Su propio nivel</translation>
</message>
<message>
<source>Such as 0.5 mV/m, 70 µV/m or 54 dB(µV/m). Part several with ';'.</source>
<translation>Como 0.5 mV/m, 70 µV/m o 54 dB(µV/m). Separe varios con ';'.</translation>
</message>
<message>
<source>Signal-to-noise ratio (dB)</source>
<translation>Relación señal/ruido (dB)</translation>
</message>
<message>
<source>Bandwidth (Hz)</source>
<translation>Anchura de banda (Hz)</translation>
</message>
<message>
<source>Share of the time (%)</source>
<translation>Porcentaje del tiempo (%)</translation>
</message>
<message>
<source>Man-made noise</source>
<translation>Ruido artificial</translation>
</message>
<message>
<source>Margin against fading (dB)</source>
<translation>Margen frente al desvanecimiento (dB)</translation>
</message>
<message>
<source>Of the ground wave over the station's own sky wave, by night. Unset: the service's.</source>
<translation>De la onda de superficie sobre la onda ionosférica de la propia estación, de noche. Sin fijar: el valor del servicio.</translation>
</message>
<message>
<source>Unset: the service's, or else {usual}.</source>
<translation>Sin fijar: el valor del servicio o, si no lo tiene, {usual}.</translation>
</message>
<message>
<source>GRWAVE program (for model 6)</source>
<translation>Programa GRWAVE (para el modelo 6)</translation>
</message>
<message>
<source>DOSBox program (for a DOS GRWAVE)</source>
<translation>Programa DOSBox (para un GRWAVE de DOS)</translation>
</message>
<message>
<source>Ground map that the dialogs open with</source>
<translation>Mapa de suelos con que se abren los diálogos</translation>
</message>
<message>
<source>That ground map is in mS/m</source>
<translation>Ese mapa de suelos está en mS/m</translation>
</message>
<message>
<source>Names the transmitter's location in layers and reports, and becomes tx_id.</source>
<translation>Da nombre a la ubicación del transmisor en capas e informes, y pasa a ser tx_id.</translation>
</message>
<message>
<source>Name of the site</source>
<translation>Nombre del emplazamiento</translation>
</message>
<message>
<source>{name} is not used: LOCATION has no fields.</source>
<translation>No se usa {name}: LOCATION no tiene campos.</translation>
</message>
<message>
<source>No frequency is given, so it is the default of {khz:g} kHz.</source>
<translation>No se indica la frecuencia, así que es la predeterminada, {khz:g} kHz.</translation>
</message>
<message>
<source>No power is given, so it is the default of {kw:g} kW.</source>
<translation>No se indica la potencia, así que es la predeterminada, {kw:g} kW.</translation>
</message>
<message>
<source>As the list says</source>
<translation>La que indique la lista</translation>
</message>
<message>
<source>Column of the names</source>
<translation>Columna de los nombres</translation>
</message>
<message>
<source>Column of the sites</source>
<translation>Columna de los emplazamientos</translation>
</message>
<message>
<source>Column of the latitudes</source>
<translation>Columna de las latitudes</translation>
</message>
<message>
<source>Column of the longitudes</source>
<translation>Columna de las longitudes</translation>
</message>
<message>
<source>Column of the frequencies</source>
<translation>Columna de las frecuencias</translation>
</message>
<message>
<source>Column of the powers</source>
<translation>Columna de las potencias</translation>
</message>
<message>
<source>Column of the powers by night</source>
<translation>Columna de las potencias nocturnas</translation>
</message>
<message>
<source>Column of the patterns</source>
<translation>Columna de los diagramas</translation>
</message>
<message>
<source>Column of whole positions</source>
<translation>Columna de las posiciones completas</translation>
</message>
<message>
<source>Column of the statuses</source>
<translation>Columna de los estados</translation>
</message>
<message>
<source>Column of the classes</source>
<translation>Columna de las clases</translation>
</message>
<message>
<source>Column of NAVTEX's slots</source>
<translation>Columna de los turnos de NAVTEX</translation>
</message>
<message>
<source>Column of the synchronised groups</source>
<translation>Columna de los grupos sincronizados</translation>
</message>
<message>
<source>Column of the nominal ranges</source>
<translation>Columna de los alcances nominales</translation>
</message>
<message>
<source>Column of the levels at those ranges</source>
<translation>Columna de los niveles a esos alcances</translation>
</message>
<message>
<source>Column of the antennas' efficiencies</source>
<translation>Columna de los rendimientos de las antenas</translation>
</message>
<message>
<source>Column of the RMS fields</source>
<translation>Columna de los campos RMS</translation>
</message>
<message>
<source>For a column whose heading gives no unit.</source>
<translation>Para una columna cuyo encabezado no indica la unidad.</translation>
</message>
<message>
<source>Its heading, or its number from 1. Unset: found by its heading.</source>
<translation>Su encabezado, o su número desde 1. Sin valor: se busca por el encabezado.</translation>
</message>
<message>
<source>Unit of the frequencies</source>
<translation>Unidad de las frecuencias</translation>
</message>
<message>
<source>Unit of the powers</source>
<translation>Unidad de las potencias</translation>
</message>
<message>
<source>Level at the nominal range</source>
<translation>Nivel al alcance nominal</translation>
</message>
<message>
<source>For rows that have a range and no level: 34, 50 µV/m or 0.1 mV/m.</source>
<translation>Para las filas con alcance y sin nivel: 34, 50 µV/m o 0.1 mV/m.</translation>
</message>
<message>
<source>Antenna's efficiency (%)</source>
<translation>Rendimiento de la antena (%)</translation>
</message>
<message>
<source>For rows that have none. Their power is then the transmitter's.</source>
<translation>Para las filas que no lo tienen. Su potencia es entonces la del transmisor.</translation>
</message>
<message>
<source>RANGE_LEVEL takes one level.</source>
<translation>RANGE_LEVEL admite un solo nivel.</translation>
</message>
<message>
<source>Date and time (UTC)</source>
<translation>Fecha y hora (UTC)</translation>
</message>
<message>
<source>Such as 2026-03-20T12:00:00. Unset: now.</source>
<translation>Por ejemplo, 2026-03-20T12:00:00. Sin valor: ahora.</translation>
</message>
<message>
<source>The year</source>
<translation>El año</translation>
</message>
<message>
<source>The time is {time:%Y-%m-%d %H:%M} UTC.</source>
<translation>La fecha y hora es {time:%Y-%m-%d %H:%M} UTC.</translation>
</message>
<message>
<source>DATETIME '{given}' is not a time such as 2026-03-20T12:00:00.</source>
<translation>DATETIME '{given}' no es una fecha y hora como 2026-03-20T12:00:00.</translation>
</message>
<message>
<source>Column of the field ratios</source>
<translation>Columna de las relaciones de campo</translation>
</message>
<message>
<source>Column of the phases</source>
<translation>Columna de las fases</translation>
</message>
<message>
<source>Column of the spacings</source>
<translation>Columna de las separaciones</translation>
</message>
<message>
<source>Column of the orientations</source>
<translation>Columna de las orientaciones</translation>
</message>
<message>
<source>Column of the heights</source>
<translation>Columna de las alturas</translation>
</message>
<message>
<source>A row for each tower. The help lists its columns.</source>
<translation>Una fila por torre. La ayuda enumera sus columnas.</translation>
</message>
<message>
<source>Towers</source>
<translation>Torres</translation>
</message>
<message>
<source>tower</source>
<translation>torre</translation>
</message>
<message>
<source>Overrides the constant, except where it is empty. A unit in its heading or its cells is obeyed.</source>
<translation>Sustituye a la constante, salvo donde está vacío. Se respeta la unidad de su encabezado o de sus celdas.</translation>
</message>
<message>
<source>Transmitters (instead of a location)</source>
<translation>Transmisores (en lugar de una ubicación)</translation>
</message>
<message>
<source>Transmitter name field</source>
<translation>Campo de nombre del transmisor</translation>
</message>
<message>
<source>Becomes tx_id.</source>
<translation>Pasa a ser tx_id.</translation>
</message>
<message>
<source>Frequency field (kHz)</source>
<translation>Campo de frecuencia (kHz)</translation>
</message>
<message>
<source>Power field (kW)</source>
<translation>Campo de potencia (kW)</translation>
</message>
<message>
<source>Antenna pattern field</source>
<translation>Campo de diagrama de antena</translation>
</message>
<message>
<source>dB below the maximum: at equal steps clockwise from true north (0;3;10;3), or as azimuth:dB pairs (0:0;90:3;180:10).</source>
<translation>dB por debajo del máximo: a pasos iguales en sentido horario desde el norte geográfico (0;3;10;3), o como pares acimut:dB (0:0;90:3;180:10).</translation>
</message>
<message>
<source>Antenna pattern file</source>
<translation>Archivo del diagrama de antena</translation>
</message>
<message>
<source>SPLAT's .az or Radio Mobile's .ant, for each transmitter that has no pattern.</source>
<translation>.az de SPLAT o .ant de Radio Mobile, para cada transmisor que no tenga diagrama.</translation>
</message>
<message>
<source>Azimuth of that pattern's zero (degrees)</source>
<translation>Acimut del cero de ese diagrama (grados)</translation>
</message>
<message>
<source>Towers field</source>
<translation>Campo de las torres</translation>
</message>
<message>
<source>A directional array, as Directional antenna pattern writes it. A field named towers needs no choosing.</source>
<translation>Un sistema directivo, tal como lo escribe Diagrama de antena directiva. Un campo llamado towers no hace falta elegirlo.</translation>
</message>
<message>
<source>dB below the maximum</source>
<translation>dB por debajo del máximo</translation>
</message>
<message>
<source>Relative field, from 0 to 1</source>
<translation>Campo relativo, de 0 a 1</translation>
</message>
<message>
<source>Unit of the pattern</source>
<translation>Unidad del diagrama</translation>
</message>
<message>
<source>Unset: each transmitter's own, or {default:g} if the layer has none.</source>
<translation>Sin valor: la de cada transmisor, o {default:g} si la capa no la tiene.</translation>
</message>
<message>
<source>SITE_NAME is not used: it names a LOCATION, and a layer is given.</source>
<translation>No se usa SITE_NAME: da nombre a LOCATION, y se indica una capa.</translation>
</message>
<message>
<source>PATTERN_AZIMUTH_DEG is not used: it turns the pattern of PATTERN_FILE.</source>
<translation>PATTERN_AZIMUTH_DEG no se usa: gira el diagrama de PATTERN_FILE.</translation>
</message>
<message>
<source>Interference: who interferes?</source>
<translation>Interferencia: ¿quién interfiere?</translation>
</message>
<message>
<source>Usable field of the first row, dB(µV/m)</source>
<translation>Campo utilizable de la primera fila, dB(µV/m)</translation>
</message>
<message>
<source>Unset: the transmitters interfere with each other.</source>
<translation>Sin definir: los transmisores se interfieren entre sí.</translation>
</message>
<message>
<source>Usable field</source>
<translation>Campo utilizable</translation>
</message>
<message>
<source>Interferers</source>
<translation>Interferentes</translation>
</message>
<message>
<source>Link profile (30 MHz to 3 GHz)</source>
<translation>Perfil de enlace (30 MHz a 3 GHz)</translation>
</message>
<message>
<source>By the geometry</source>
<translation>Según la geometría</translation>
</message>
<message>
<source>The general method (delta-Bullington)</source>
<translation>El método general (delta-Bullington)</translation>
</message>
<message>
<source>The general method changes smoothly from one site to the next.</source>
<translation>El método general varía con suavidad de un emplazamiento al siguiente.</translation>
</message>
<message>
<source>At sea level. It sets the loss by troposcatter.</source>
<translation>Al nivel del mar. Determina la pérdida por dispersión troposférica.</translation>
</message>
<message>
<source>Links (lines)</source>
<translation>Enlaces (líneas)</translation>
</message>
<message>
<source>Each runs from its first point to its last.</source>
<translation>Cada uno va de su primer punto al último.</translation>
</message>
<message>
<source>Frequency (MHz)</source>
<translation>Frecuencia (MHz)</translation>
</message>
<message>
<source>From 30 to 3000 MHz.</source>
<translation>De 30 a 3000 MHz.</translation>
</message>
<message>
<source>Above the ground.</source>
<translation>Sobre el suelo.</translation>
</message>
<message>
<source>Earth radius factor k</source>
<translation>Factor k del radio terrestre</translation>
</message>
<message>
<source>4/3 is the standard atmosphere.</source>
<translation>4/3 es la atmósfera normal.</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Links</source>
<translation>Enlaces</translation>
</message>
<message>
<source>Profile</source>
<translation>Perfil</translation>
</message>
<message>
<source>link</source>
<translation>enlace</translation>
</message>
<message>
<source>Local means along a route</source>
<translation>Medias locales a lo largo de una ruta</translation>
</message>
<message>
<source>Points along a route</source>
<translation>Puntos a lo largo de una ruta</translation>
</message>
<message>
<source>Environment</source>
<translation>Entorno</translation>
</message>
<message>
<source>Rural</source>
<translation>Rural</translation>
</message>
<message>
<source>Suburban</source>
<translation>Suburbano</translation>
</message>
<message>
<source>Urban</source>
<translation>Urbano</translation>
</message>
<message>
<source>A number, a date or a time. Unset: the layer's order.</source>
<translation>Un número, una fecha o una hora. Sin valor: el orden de la capa.</translation>
</message>
<message>
<source>Route field</source>
<translation>Campo de ruta</translation>
</message>
<message>
<source>Tells the routes of one layer apart.</source>
<translation>Distingue las rutas de una misma capa.</translation>
</message>
<message>
<source>Local means</source>
<translation>Medias locales</translation>
</message>
<message>
<source>point</source>
<translation>punto</translation>
</message>
<message>
<source>order</source>
<translation>orden</translation>
</message>
<message>
<source>route</source>
<translation>ruta</translation>
</message>
<message>
<source>Mixed path (Millington)</source>
<translation>Trayecto mixto (Millington)</translation>
</message>
<message>
<source>Field of the path</source>
<translation>Campo del trayecto</translation>
</message>
<message>
<source>Ground wave by Millington's method</source>
<translation>Onda de superficie por el método de Millington</translation>
</message>
<message>
<source>Ground wave by the FCC's equivalent distance</source>
<translation>Onda de superficie por la distancia equivalente de la FCC</translation>
</message>
<message>
<source>Night sky wave (LF and MF)</source>
<translation>Onda ionosférica nocturna (LF y MF)</translation>
</message>
<message>
<source>Field at the receivers</source>
<translation>Campo en los receptores</translation>
</message>
<message>
<source>Radio noise (P.372)</source>
<translation>Ruido radioeléctrico (P.372)</translation>
</message>
<message>
<source>Receiving place</source>
<translation>Lugar de recepción</translation>
</message>
<message>
<source>Or a layer of places</source>
<translation>O una capa de lugares</translation>
</message>
<message>
<source>Month</source>
<translation>Mes</translation>
</message>
<message>
<source>From 1 to 12.</source>
<translation>De 1 a 12.</translation>
</message>
<message>
<source>Local hour</source>
<translation>Hora local</translation>
</message>
<message>
<source>From 0 to 24, in mean solar time at each place: 18.5 is 18:30.</source>
<translation>De 0 a 24, en hora solar media de cada lugar: 18.5 son las 18:30.</translation>
</message>
<message>
<source>Noise environment</source>
<translation>Entorno de ruido</translation>
</message>
<message>
<source>The receiver's. It changes the noise field, and not the noise factors.</source>
<translation>La del receptor. Cambia el campo de ruido, y no los factores de ruido.</translation>
</message>
<message>
<source>Noise</source>
<translation>Ruido</translation>
</message>
<message>
<source>{path} cannot be written: {strerror}.</source>
<translation>No se puede escribir {path}: {strerror}.</translation>
</message>
<message>
<source>another program is writing to it</source>
<translation>otro programa está escribiendo en él</translation>
</message>
<message>
<source>another program changed it meanwhile, and its changes are kept</source>
<translation>otro programa lo ha modificado entretanto, y sus cambios se conservan</translation>
</message>
<message>
<source>Longitude</source>
<translation>Longitud</translation>
</message>
<message>
<source>Latitude</source>
<translation>Latitud</translation>
</message>
<message>
<source>A Shapefile cuts the field '{column}' at {shapefile_text} bytes. Use a GeoPackage.</source>
<translation>Un Shapefile corta el campo '{column}' a {shapefile_text} bytes. Use un GeoPackage.</translation>
</message>
<message>
<source>{low:g} to {high:g}</source>
<translation>{low:g} a {high:g}</translation>
</message>
<message>
<source>yes</source>
<translation>sí</translation>
</message>
<message>
<source>no</source>
<translation>no</translation>
</message>
<message>
<source>{name}, selected features</source>
<translation>{name}, objetos seleccionados</translation>
</message>
<message>
<source>{tx_name} to {rx_id}: {e_dbuvm:.1f} dB(µV/m)</source>
<translation>De {tx_name} a {rx_id}: {e_dbuvm:.1f} dB(µV/m)</translation>
</message>
<message>
<source>{tx_id} to {rx_id}: {e_dbuvm:.1f} dB(µV/m)</source>
<translation>De {tx_id} a {rx_id}: {e_dbuvm:.1f} dB(µV/m)</translation>
</message>
<message>
<source>Section {section}: {ground}</source>
<translation>Sección {section}: {ground}</translation>
</message>
<message>
<source>Section {section}</source>
<translation>Sección {section}</translation>
</message>
<message>
<source>{e_dbuvm:.1f} dB(µV/m) at {dist_km:.1f} km</source>
<translation>{e_dbuvm:.1f} dB(µV/m) a {dist_km:.1f} km</translation>
</message>
<message>
<source>not all of its rows reached the disk</source>
<translation>no todas sus filas llegaron al disco</translation>
</message>
<message>
<source>Waiting for another run to finish writing {path}.</source>
<translation>Esperando a que otra ejecución termine de escribir {path}.</translation>
</message>
<message>
<source>{path} cannot be written: another run has been writing it for {minutes:g} minutes. If there is none, delete {lock}.</source>
<translation>No se puede escribir {path}: otra ejecución lleva {minutes:g} minutos escribiéndolo. Si no hay ninguna, borre {lock}.</translation>
</message>
<message>
<source>Feature id of the best server</source>
<translation>Id del objeto del mejor servidor</translation>
</message>
<message>
<source>{name} '{file}' is a GeoTIFF, and must end in .tif.</source>
<translation>{name} '{file}' es un GeoTIFF, y debe terminar en .tif.</translation>
</message>
<message>
<source>{name} is a style of your own, so it is kept, and {raster} gets none.</source>
<translation>{name} es un estilo suyo, así que se conserva y no se escribe otro para {raster}.</translation>
</message>
<message>
<source>A range runs to where the field first falls below the level; the area also holds any part where it recovers. This is a prediction, and has not been checked against measurements.</source>
<translation>El alcance llega hasta donde el campo cae por primera vez bajo el nivel; la zona incluye también las partes donde se recupera. Es una predicción, y no se ha contrastado con mediciones.</translation>
</message>
<message>
<source>Service area: {subject}</source>
<translation>Zona de servicio: {subject}</translation>
</message>
<message>
<source>Service contours: {subject}</source>
<translation>Contornos de servicio: {subject}</translation>
</message>
<message>
<source>Coverage: {subject}</source>
<translation>Cobertura: {subject}</translation>
</message>
<message>
<source>The map shows the field, and has no criterion. The ranges are to the usual levels of 0.5, 2 and 5 mV/m. Service area gives those of a service.</source>
<translation>El mapa muestra el campo, y no tiene criterio. Los alcances son hasta los niveles habituales de 0.5, 2 y 5 mV/m. Zona de servicio da los de un servicio.</translation>
</message>
<message>
<source>Map</source>
<translation>Mapa</translation>
</message>
<message>
<source>Criterion</source>
<translation>Criterio</translation>
</message>
<message>
<source>Of the {count} stations, the first {shown} are described below.</source>
<translation>De las {count} estaciones, se describen abajo las {shown} primeras.</translation>
</message>
<message>
<source>Places served</source>
<translation>Lugares servidos</translation>
</message>
<message>
<source>Places served: {count}.</source>
<translation>Lugares servidos: {count}.</translation>
</message>
<message>
<source>Places served: {count}. Their population: {population:.0f}.</source>
<translation>Lugares servidos: {count}. Su población: {population:.0f}.</translation>
</message>
<message>
<source>Place</source>
<translation>Lugar</translation>
</message>
<message>
<source>Population</source>
<translation>Población</translation>
</message>
<message>
<source>Distance, km</source>
<translation>Distancia, km</translation>
</message>
<message>
<source>Field, dB(µV/m)</source>
<translation>Campo, dB(µV/m)</translation>
</message>
<message>
<source>Margin, dB</source>
<translation>Margen, dB</translation>
</message>
<message>
<source>The largest {shown} are listed; the layer of places served has them all.</source>
<translation>Se enumeran los {shown} mayores; la capa de lugares servidos los tiene todos.</translation>
</message>
<message>
<source>Flat-earth limit, {limit_km:.1f} km</source>
<translation>Límite de tierra plana, {limit_km:.1f} km</translation>
</message>
<message>
<source>Models at {frequency_khz} over {grounds}{more}</source>
<translation>Modelos a {frequency_khz} sobre {grounds}{more}</translation>
</message>
<message>
<source>Difference from model 0, dB</source>
<translation>Diferencia con el modelo 0, dB</translation>
</message>
<message>
<source>Ground wave over {name}: σ = {conductivity:g} S/m, ε = {permittivity:g}</source>
<translation>Onda de superficie sobre {name}: σ = {conductivity:g} S/m, ε = {permittivity:g}</translation>
</message>
<message>
<source>Ground wave over {name}</source>
<translation>Onda de superficie sobre {name}</translation>
</message>
<message>
<source>Ground wave at {label}</source>
<translation>Onda de superficie a {label}</translation>
</message>
<message>
<source>; with reception corrections</source>
<translation>; con correcciones de recepción</translation>
</message>
<message>
<source>Inverse distance</source>
<translation>Inversa de la distancia</translation>
</message>
<message>
<source>Field strength, µV/m</source>
<translation>Intensidad de campo, µV/m</translation>
</message>
<message>
<source>Field strength, dB(µV/m)</source>
<translation>Intensidad de campo, dB(µV/m)</translation>
</message>
<message>
<source>Plots and reports need matplotlib. Install it (on Debian or Ubuntu, 'sudo apt install python3-matplotlib'), or leave that output out.</source>
<translation>Los gráficos y los informes necesitan matplotlib. Instálelo (en Debian o Ubuntu, 'sudo apt install python3-matplotlib') u omita esa salida.</translation>
</message>
<message>
<source>Conductivity fitted around {label}</source>
<translation>Conductividad ajustada en torno a {label}</translation>
</message>
<message>
<source>The power is fitted, to ±{power_margin_db:.1f} dB at 95% confidence.</source>
<translation>La potencia se ha ajustado, a ±{power_margin_db:.1f} dB con un 95% de confianza.</translation>
</message>
<message>
<source>Radial {number}: azimuth {azimuth:.0f}°, {size} points</source>
<translation>Radial {number}: acimut {azimuth:.0f}°, {size} puntos</translation>
</message>
<message>
<source>Section</source>
<translation>Sección</translation>
</message>
<message>
<source>From, km</source>
<translation>Desde, km</translation>
</message>
<message>
<source>To, km</source>
<translation>Hasta, km</translation>
</message>
<message>
<source>95% interval, mS/m</source>
<translation>Intervalo del 95%, mS/m</translation>
</message>
<message>
<source>{low:.3g} to {high:.3g}</source>
<translation>{low:.3g} a {high:.3g}</translation>
</message>
<message>
<source>Measurements on the family of curves</source>
<translation>Mediciones sobre la familia de curvas</translation>
</message>
<message>
<source>Only the first {max_plotted_radials} radials are plotted.</source>
<translation>Solo se dibujan los primeros {max_plotted_radials} radiales.</translation>
</message>
<message>
<source>Fitted</source>
<translation>Ajustado</translation>
</message>
<message>
<source>Measured</source>
<translation>Medido</translation>
</message>
<message>
<source>Outliers</source>
<translation>Valores atípicos</translation>
</message>
<message>
<source>Boundary</source>
<translation>Frontera</translation>
</message>
<message>
<source>Residual, dB</source>
<translation>Residuo, dB</translation>
</message>
<message>
<source>Interference: {subject}</source>
<translation>Interferencia: {subject}</translation>
</message>
<message>
<source>The usable field is what a wanted signal needs to overcome the interference.</source>
<translation>El campo utilizable es el que necesita una señal deseada para superar la interferencia.</translation>
</message>
<message>
<source>Of the {count} rows, the worst {listed} are listed, and the worst {shown} are described. The layers have them all.</source>
<translation>De las {count} filas, se enumeran las {listed} peores y se describen las {shown} peores. Las capas las tienen todas.</translation>
</message>
<message>
<source>{station}, at receiver {rx_id}</source>
<translation>{station}, en el receptor {rx_id}</translation>
</message>
<message>
<source>Usable field, dB(µV/m)</source>
<translation>Campo utilizable, dB(µV/m)</translation>
</message>
<message>
<source>Interferers counted</source>
<translation>Interferentes contadas</translation>
</message>
<message>
<source>Worst interferer</source>
<translation>Peor interferente</translation>
</message>
<message>
<source>Interferer</source>
<translation>Interferente</translation>
</message>
<message>
<source>Departure angle, degrees</source>
<translation>Ángulo de salida, grados</translation>
</message>
<message>
<source>Nuisance, dB(µV/m)</source>
<translation>Campo perturbador, dB(µV/m)</translation>
</message>
<message>
<source>Counted</source>
<translation>Cuenta</translation>
</message>
<message>
<source>Link profiles</source>
<translation>Perfiles de enlace</translation>
</message>
<message>
<source>{megahertz:g} MHz, antennas at {tx_m:g} m and {rx_m:g} m, k = {k_factor:.3g}.</source>
<translation>{megahertz:g} MHz, antenas a {tx_m:g} m y {rx_m:g} m, k = {k_factor:.3g}.</translation>
</message>
<message>
<source>Link {path_id}: {loss_db:.1f} dB over {dist_km:.2f} km</source>
<translation>Enlace {path_id}: {loss_db:.1f} dB en {dist_km:.2f} km</translation>
</message>
<message>
<source>Least clearance (at {tightest_km:.2f} km), m</source>
<translation>Despejamiento mínimo (a {tightest_km:.2f} km), m</translation>
</message>
<message>
<source>Free-space loss, dB</source>
<translation>Pérdida en espacio libre, dB</translation>
</message>
<message>
<source>Diffraction loss, dB</source>
<translation>Pérdida por difracción, dB</translation>
</message>
<message>
<source>The same by P.526's general method, dB</source>
<translation>La misma por el método general de la P.526, dB</translation>
</message>
<message>
<source>Loss by free space and diffraction, dB</source>
<translation>Pérdida por espacio libre y difracción, dB</translation>
</message>
<message>
<source>Loss by troposcatter, dB</source>
<translation>Pérdida por dispersión troposférica, dB</translation>
</message>
<message>
<source>The same, in first Fresnel radii</source>
<translation>El mismo, en radios de la primera zona de Fresnel</translation>
</message>
<message>
<source>Radio horizon over a smooth earth, km</source>
<translation>Horizonte radioeléctrico sobre tierra lisa, km</translation>
</message>
<message>
<source>Loss with a reflection from a flat earth, dB</source>
<translation>Pérdida con reflexión en tierra plana, dB</translation>
</message>
<message>
<source>Loss with a reflection from the curved earth, dB</source>
<translation>Pérdida con reflexión en tierra curva, dB</translation>
</message>
<message>
<source>The link's profile</source>
<translation>Perfil del enlace</translation>
</message>
<message>
<source>Obstacle</source>
<translation>Obstáculo</translation>
</message>
<message>
<source>At, km</source>
<translation>Posición, km</translation>
</message>
<message>
<source>Shape</source>
<translation>Forma</translation>
</message>
<message>
<source>Loss, dB</source>
<translation>Pérdida, dB</translation>
</message>
<message>
<source>rounded</source>
<translation>redondeado</translation>
</message>
<message>
<source>knife edge</source>
<translation>filo de cuchillo</translation>
</message>
<message>
<source>By day</source>
<translation>De día</translation>
</message>
<message>
<source>Edge of the service</source>
<translation>Límite del servicio</translation>
</message>
<message>
<source>Transmitter</source>
<translation>Transmisor</translation>
</message>
<message>
<source>Not counted</source>
<translation>No cuenta</translation>
</message>
<message>
<source>By night: {subject}</source>
<translation>De noche: {subject}</translation>
</message>
<message>
<source>In the fading zone, the ground wave and the median sky wave are within {db:g} dB of each other.</source>
<translation>En la zona de desvanecimiento, la onda de superficie y la mediana de la ionosférica difieren en menos de {db:g} dB.</translation>
</message>
<message>
<source>Ground wave, dB(µV/m)</source>
<translation>Onda de superficie, dB(µV/m)</translation>
</message>
<message>
<source>Sky wave, median</source>
<translation>Onda ionosférica, mediana</translation>
</message>
<message>
<source>Sky wave, 10%</source>
<translation>Onda ionosférica, 10%</translation>
</message>
<message>
<source>Fading zone, km</source>
<translation>Zona de desvanecimiento, km</translation>
</message>
<message>
<source>none on this path</source>
<translation>ninguna en este trayecto</translation>
</message>
<message>
<source>{low:.0f} to {high:.0f}</source>
<translation>{low:.0f} a {high:.0f}</translation>
</message>
<message>
<source>Ground wave</source>
<translation>Onda de superficie</translation>
</message>
<message>
<source>Fading zone</source>
<translation>Zona de desvanecimiento</translation>
</message>
<message>
<source>Distance from the transmitter, km</source>
<translation>Distancia al transmisor, km</translation>
</message>
<message>
<source>Total at {place}</source>
<translation>Total en {place}</translation>
</message>
<message>
<source>Its sources: atmospheric noise in colour</source>
<translation>Sus fuentes: el ruido atmosférico en color</translation>
</message>
<message>
<source>10% to 90% of the time, {season}</source>
<translation>Del 10% al 90% del tiempo, {season}</translation>
</message>
<message>
<source>The chosen month and hour</source>
<translation>El mes y la hora elegidos</translation>
</message>
<message>
<source>Median noise field, dB(µV/m)</source>
<translation>Campo de ruido mediano, dB(µV/m)</translation>
</message>
<message>
<source>Galactic noise</source>
<translation>Ruido galáctico</translation>
</message>
<message>
<source>Median noise factor Fa, dB</source>
<translation>Factor de ruido mediano Fa, dB</translation>
</message>
<message>
<source>Only the first {max_plotted_paths} paths are plotted.</source>
<translation>Solo se dibujan los primeros {max_plotted_paths} trayectos.</translation>
</message>
<message>
<source>Field, mV/m</source>
<translation>Campo, mV/m</translation>
</message>
<message>
<source>Basic transmission loss, dB</source>
<translation>Pérdida básica de transmisión, dB</translation>
</message>
<message>
<source>Delay, µs</source>
<translation>Retardo, µs</translation>
</message>
<message>
<source>ASF, µs</source>
<translation>ASF, µs</translation>
</message>
<message>
<source>Field strength along the path</source>
<translation>Intensidad de campo a lo largo del trayecto</translation>
</message>
<message>
<source>Length, km</source>
<translation>Longitud, km</translation>
</message>
<message>
<source>Ends at, km</source>
<translation>Termina en, km</translation>
</message>
<message>
<source>Field there, dB(µV/m)</source>
<translation>Campo allí, dB(µV/m)</translation>
</message>
<message>
<source>{power_kw:g} kW, theoretical RMS {rms:.1f}. Fields in mV/m at 1 km.</source>
<translation>{power_kw:g} kW, RMS teórico {rms:.1f}. Campos en mV/m a 1 km.</translation>
</message>
<message>
<source>Theoretical pattern</source>
<translation>Diagrama teórico</translation>
</message>
<message>
<source>Standard pattern</source>
<translation>Diagrama normalizado</translation>
</message>
<message>
<source>Augmented pattern</source>
<translation>Diagrama aumentado</translation>
</message>
<message>
<source>Elevation {angle:g}°</source>
<translation>Elevación {angle:g}°</translation>
</message>
<message>
<source>PNG files (*.png);;JPEG files (*.jpg);;SVG files (*.svg);;PDF files (*.pdf)</source>
<translation>Archivos PNG (*.png);;Archivos JPEG (*.jpg);;Archivos SVG (*.svg);;Archivos PDF (*.pdf)</translation>
</message>
<message>
<source>PLOT '{name}' must end in .png, .jpg, .svg or .pdf.</source>
<translation>PLOT '{name}' debe terminar en .png, .jpg, .svg o .pdf.</translation>
</message>
<message>
<source>{label} at {frequency_khz:g} kHz</source>
<translation>{label} a {frequency_khz:g} kHz</translation>
</message>
<message>
<source>This path</source>
<translation>Este trayecto</translation>
</message>
<message>
<source>All {name}</source>
<translation>Todo {name}</translation>
</message>
<message>
<source>Ended by: {cause}</source>
<translation>Lo limita: {cause}</translation>
</message>
<message>
<source>Range, km</source>
<translation>Alcance, km</translation>
</message>
<message>
<source>Least range, km (NM)</source>
<translation>Alcance mínimo, km (NM)</translation>
</message>
<message>
<source>Mean, km (NM)</source>
<translation>Medio, km (NM)</translation>
</message>
<message>
<source>Greatest, km (NM)</source>
<translation>Máximo, km (NM)</translation>
</message>
<message>
<source>Area, km²</source>
<translation>Área, km²</translation>
</message>
<message>
<source>{power_kw:g} kW on {frequency_khz:g} kHz, at {position} ({place}).</source>
<translation>{power_kw:g} kW en {frequency_khz:g} kHz, en {position} ({place}).</translation>
</message>
<message>
<source>{level}, varying along the edge</source>
<translation>{level}, variable a lo largo del borde</translation>
</message>
<message>
<source>Level needed</source>
<translation>Nivel necesario</translation>
</message>
<message>
<source>The land is not from a conductivity map, and is the largest doubt in these figures: see how far other land moves them.</source>
<translation>La tierra no procede de un mapa de conductividad, y es la mayor duda de estas cifras: vea cuánto las cambia otra tierra.</translation>
</message>
<message>
<source>Range by azimuth</source>
<translation>Alcance por acimut</translation>
</message>
<message>
<source>Where the ground came from</source>
<translation>De dónde procede el suelo</translation>
</message>
<message>
<source>Source</source>
<translation>Fuente</translation>
</message>
<message>
<source>Share of the area</source>
<translation>Parte del área</translation>
</message>
<message>
<source>Ended by</source>
<translation>Lo limita</translation>
</message>
<message>
<source>By night</source>
<translation>De noche</translation>
</message>
<message>
<source>Azimuth, degrees true</source>
<translation>Acimut, grados verdaderos</translation>
</message>
<message>
<source>Level at the site, dB(µV/m)</source>
<translation>Nivel en el emplazamiento, dB(µV/m)</translation>
</message>
<message>
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<source>HTML files (*.html)</source>
<translation>Archivos HTML (*.html)</translation>
</message>
<message>
<source>Model: {name}. {radio}</source>
<translation>Modelo: {name}. {radio}</translation>
</message>
<message>
<source>Transmitter {tx_id} to receiver {rx_id}: {freq_khz:g} kHz over {dist_km:.0f} km</source>
<translation>Del transmisor {tx_id} al receptor {rx_id}: {freq_khz:g} kHz a {dist_km:.0f} km</translation>
</message>
<message>
<source>{radio}. Ground: {ground}.</source>
<translation>{radio}. Suelo: {ground}.</translation>
</message>
<message>
<source>Figure</source>
<translation>Dato</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>Standing</source>
<translation>Fiabilidad</translation>
</message>
<message>
<source>Warnings</source>
<translation>Avisos</translation>
</message>
<message>
<source>There are {count} warnings in all. These are the other {rest}:</source>
<translation>Hay {count} avisos en total. Estos son los otros {rest}:</translation>
</message>
<message>
<source>Warning</source>
<translation>Advertencia</translation>
</message>
<message>
<source>There are none.</source>
<translation>No hay ninguno.</translation>
</message>
<message>
<source>Columns read</source>
<translation>Columnas leídas</translation>
</message>
<message>
<source>Columns</source>
<translation>Columnas</translation>
</message>
<message>
<source>Inputs</source>
<translation>Datos de entrada</translation>
</message>
<message>
<source>Input</source>
<translation>Entrada</translation>
</message>
<message>
<source>Made with Ground Wave {version} for QGIS, on {day}.</source>
<translation>Hecho con Ground Wave {version} para QGIS, el {day}.</translation>
</message>
<message>
<source>Prepared by</source>
<translation>Preparado por</translation>
</message>
<message>
<source>Signature and date</source>
<translation>Firma y fecha</translation>
</message>
<message>
<source>From the transmitter at {tx_lat:.4f}, {tx_lon:.4f} to the receiver at {rx_lat:.4f}, {rx_lon:.4f} (latitude, longitude), on azimuth {azimuth:.1f}°.</source>
<translation>Del transmisor en {tx_lat:.4f}, {tx_lon:.4f} al receptor en {rx_lat:.4f}, {rx_lon:.4f} (latitud, longitud), con acimut {azimuth:.1f}°.</translation>
</message>
<message>
<source>en</source>
<translation>es</translation>
</message>
<message>
<source>Night</source>
<translation>Noche</translation>
</message>
<message>
<source>Phase, degrees</source>
<translation>Fase, grados</translation>
</message>
<message>
<source>Ground wave and sky wave by ITU-R P.684</source>
<translation>Onda de superficie y onda ionosférica según la UIT-R P.684</translation>
</message>
<message>
<source>{time:%Y-%m-%d %H:%M} UTC, sunspot number {sunspots:g}. Phase is against the ground wave.</source>
<translation>{time:%Y-%m-%d %H:%M} UTC, número de manchas solares {sunspots:g}. La fase es respecto a la onda de superficie.</translation>
</message>
<message>
<source>Total, dB(µV/m)</source>
<translation>Total, dB(µV/m)</translation>
</message>
<message>
<source>Strongest sky wave: hops</source>
<translation>Onda ionosférica más fuerte: saltos</translation>
</message>
<message>
<source>Its delay, µs</source>
<translation>Su retardo, µs</translation>
</message>
<message>
<source>Over 24 hours</source>
<translation>A lo largo de 24 horas</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Field and phase</source>
<translation>Campo y fase</translation>
</message>
<message>
<source>Waveguide modes by ITU-R P.684</source>
<translation>Modos de guía de ondas según la UIT-R P.684</translation>
</message>
<message>
<source>{e_dbuvm} dB(µV/m) at {dist_km:.0f} km, for {power_kw:g} kW.</source>
<translation>{e_dbuvm} dB(µV/m) a {dist_km:.0f} km, para {power_kw:g} kW.</translation>
</message>
<message>
<source>Dip</source>
<translation>Inclinación</translation>
</message>
<message>
<source>Magnetic azimuth</source>
<translation>Acimut magnético</translation>
</message>
<message>
<source>Least attenuation, dB/Mm</source>
<translation>Atenuación mínima, dB/Mm</translation>
</message>
<message>
<source>Height, m</source>
<translation>Altura, m</translation>
</message>
<message>
<source>Over the terrain</source>
<translation>Sobre el terreno</translation>
</message>
<message>
<source>Over a smooth earth</source>
<translation>Sobre tierra lisa</translation>
</message>
<message>
<source>Earth's bulge</source>
<translation>Curvatura terrestre</translation>
</message>
<message>
<source>First Fresnel zone</source>
<translation>Primera zona de Fresnel</translation>
</message>
<message>
<source>0.6 of it</source>
<translation>0.6 de su radio</translation>
</message>
<message>
<source>Direct ray</source>
<translation>Rayo directo</translation>
</message>
<message>
<source>Diffracted ray</source>
<translation>Rayo difractado</translation>
</message>
<message>
<source>under {limit:g}</source>
<translation>menos de {limit:g}</translation>
</message>
<message>
<source>over {limit:g}</source>
<translation>más de {limit:g}</translation>
</message>
<message>
<source>Field of the first path, dB(µV/m)</source>
<translation>Campo del primer trayecto, dB(µV/m)</translation>
</message>
<message>
<source>Path from points or coordinates</source>
<translation>Trayecto a partir de puntos o coordenadas</translation>
</message>
<message>
<source>Points</source>
<translation>Puntos</translation>
</message>
<message>
<source>The first is the transmitter.</source>
<translation>El primero es el transmisor.</translation>
</message>
<message>
<source>Or coordinates (lat, lon; lat, lon; …)</source>
<translation>O coordenadas (lat, lon; lat, lon; …)</translation>
</message>
<message>
<source>Such as 48.8566, 2.3522; 50°03'45"N 1°21'29.5"E.</source>
<translation>Por ejemplo, 48.8566, 2.3522; 50°03'45"N 1°21'29.5"E.</translation>
</message>
<message>
<source>Sort by distance from the first point</source>
<translation>Ordenar por distancia al primer punto</translation>
</message>
<message>
<source>A ground for each leg</source>
<translation>Un suelo para cada tramo</translation>
</message>
<message>
<source>Such as good-land;sea;good-land. {ground_in_text}</source>
<translation>Por ejemplo, good-land;sea;good-land. {ground_in_text}</translation>
</message>
<message>
<source>Give either a point layer (INPUT) or COORDINATES, and not both.</source>
<translation>Indique una capa de puntos (INPUT) o COORDINATES, pero no ambas.</translation>
</message>
<message>
<source>Point-to-point field</source>
<translation>Campo punto a punto</translation>
</message>
<message>
<source>Service area: where am I heard?</source>
<translation>Zona de servicio: ¿dónde se me oye?</translation>
</message>
<message>
<source>Level needed at the site, dB(µV/m)</source>
<translation>Nivel necesario en el emplazamiento, dB(µV/m)</translation>
</message>
<message>
<source>Least range (km)</source>
<translation>Alcance mínimo (km)</translation>
</message>
<message>
<source>Greatest range (km)</source>
<translation>Alcance máximo (km)</translation>
</message>
<message>
<source>Area (km²)</source>
<translation>Área (km²)</translation>
</message>
<message>
<source>Population served</source>
<translation>Población servida</translation>
</message>
<message>
<source>A station list. It may hold the wanted station too.</source>
<translation>Una lista de estaciones. Puede incluir también la estación deseada.</translation>
</message>
<message>
<source>Service area</source>
<translation>Zona de servicio</translation>
</message>
<message>
<source>Field where there is service</source>
<translation>Campo donde hay servicio</translation>
</message>
<message>
<source>Wave hops (LF)</source>
<translation>Saltos de onda (LF)</translation>
</message>
<message>
<source>Waveguide modes (VLF)</source>
<translation>Modos de guiaondas (VLF)</translation>
</message>
<message>
<source>Sky-wave map</source>
<translation>Mapa de la onda ionosférica</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>Exceeded for 10% of the time</source>
<translation>Rebasado el 10% del tiempo</translation>
</message>
<message>
<source>The night's field</source>
<translation>El campo nocturno</translation>
</message>
<message>
<source>Unset: 0 by night, and 50 for wave hops.</source>
<translation>Sin definir: 0 de noche, y 50 para los saltos de onda.</translation>
</message>
<message>
<source>Unset: 360 by night, and else 72.</source>
<translation>Sin definir: 360 de noche, y si no, 72.</translation>
</message>
<message>
<source>The map is of the sky wave alone, in the middle of the night.</source>
<translation>El mapa es solo de la onda ionosférica, en plena noche.</translation>
</message>
<message>
<source>The map is of the total field at {time:%Y-%m-%d %H:%M} UTC.</source>
<translation>El mapa es del campo total el {time:%Y-%m-%d %H:%M} UTC.</translation>
</message>
<message>
<source>Integral equation</source>
<translation>Ecuación integral</translation>
</message>
<message>
<source>The Handbook's obstacle loss</source>
<translation>Pérdida por obstáculo del Manual</translation>
</message>
<message>
<source>Ground wave over terrain</source>
<translation>Onda de superficie sobre el terreno</translation>
</message>
<message>
<source>The first uses the effective earth of model 1.</source>
<translation>El primero usa la tierra efectiva del modelo 1.</translation>
</message>
<message>
<source>Step of the integral equation (m)</source>
<translation>Paso de la ecuación integral (m)</translation>
</message>
<message>
<source>Unset: it finds its own.</source>
<translation>Sin valor: se elige solo.</translation>
</message>
<message>
<source>Sky wave by waveguide modes (VLF)</source>
<translation>Onda ionosférica por modos de guía de ondas (VLF)</translation>
</message>
<message>
<source>From 3 to 150 kHz; with a table of profiles, from 0.03.</source>
<translation>De 3 a 150 kHz; con una tabla de perfiles, desde 0,03.</translation>
</message>
<message>
<source>Above the ground, from 0 to 20 000 m.</source>
<translation>Sobre el suelo, de 0 a 20 000 m.</translation>
</message>
<message>
<source>Modes</source>
<translation>Modos</translation>
</message>
<message>
<source>Give either TRANSMITTERS and RECEIVERS, or SEGMENTS. LOCATION and RX_LOCATION may stand for the first two.</source>
<translation>Indique TRANSMITTERS y RECEIVERS, o bien SEGMENTS. LOCATION y RX_LOCATION pueden sustituir a los dos primeros.</translation>
</message>
<message>
<source>DIURNAL is not written: a table of segments has no place and no sun.</source>
<translation>No se escribe DIURNAL: una tabla de segmentos no tiene lugar ni sol.</translation>
</message>
<message>
<source>Sky wave by wave hops (LF)</source>
<translation>Onda ionosférica por saltos (LF)</translation>
</message>
<message>
<source>Under 25 is solar minimum, and over 75 maximum.</source>
<translation>Menos de 25 es mínimo solar, y más de 75, máximo.</translation>
</message>
<message>
<source>Receiving antenna</source>
<translation>Antena receptora</translation>
</message>
<message>
<source>Loop</source>
<translation>De cuadro</translation>
</message>
<message>
<source>Short vertical</source>
<translation>Vertical corta</translation>
</message>
<message>
<source>Transmitter's feature id</source>
<translation>Id de objeto del transmisor</translation>
</message>
<message>
<source>Receiver</source>
<translation>Receptor</translation>
</message>
<message>
<source>Path</source>
<translation>Trayecto</translation>
</message>
<message>
<source>Power</source>
<translation>Potencia</translation>
</message>
<message>
<source>Start</source>
<translation>Inicio</translation>
</message>
<message>
<source>Azimuth</source>
<translation>Acimut</translation>
</message>
<message>
<source>Field</source>
<translation>Campo</translation>
</message>
<message>
<source>Basic transmission loss</source>
<translation>Pérdida básica de transmisión</translation>
</message>
<message>
<source>Secondary phase delay</source>
<translation>Retardo de fase secundario</translation>
</message>
<message>
<source>Margin</source>
<translation>Margen</translation>
</message>
<message>
<source>Added by the street</source>
<translation>Añadido por la calle</translation>
</message>
<message>
<source>Added indoors</source>
<translation>Añadido en interiores</translation>
</message>
<message>
<source>Added for the share of locations</source>
<translation>Añadido por el porcentaje de ubicaciones</translation>
</message>
<message>
<source>Added by the season</source>
<translation>Añadido por la estación del año</translation>
</message>
<message>
<source>Added by the rough sea</source>
<translation>Añadido por el mar agitado</translation>
</message>
<message>
<source>If it is in MHz, enter {frequency_khz:g}.</source>
<translation>Si está en MHz, escriba {frequency_khz:g}.</translation>
</message>
<message>
<source>If it is in Hz, enter {frequency_khz:g}.</source>
<translation>Si está en Hz, escriba {frequency_khz:g}.</translation>
</message>
<message>
<source>Transmitter height</source>
<translation>Altura del transmisor</translation>
</message>
<message>
<source>Receiver height</source>
<translation>Altura del receptor</translation>
</message>
<message>
<source>Refractivity</source>
<translation>Refractividad</translation>
</message>
<message>
<source>N-units</source>
<translation>unidades N</translation>
</message>
<message>
<source>Scale height</source>
<translation>Altura de escala</translation>
</message>
<message>
<source>Refractivity {refractivity:g} N-units over a scale height of {scale_height_km:g} km falls by {gradient:.0f} N-units/km, outside the range 0 to {max_gradient_n_km:g}. Such air is a duct or nearly one, which is not modelled.</source>
<translation>Una refractividad de {refractivity:g} unidades N con una altura de escala de {scale_height_km:g} km cae {gradient:.0f} unidades N/km, fuera del intervalo de 0 a {max_gradient_n_km:g}. Ese aire es un conducto, o casi, y eso no se modela.</translation>
</message>
<message>
<source>Check the CRS, and the order of the coordinates.</source>
<translation>Compruebe el SRC y el orden de las coordenadas.</translation>
</message>
<message>
<source>degrees</source>
<translation>grados</translation>
</message>
<message>
<source>The magnetic model covers 2010 to 2029, so that of {held} is used.</source>
<translation>El modelo magnético abarca de 2010 a 2029, así que se usa el de {held}.</translation>
</message>
<message>
<source>pygeomag is not installed, so the earth's field is taken as a dipole's, which can be 15° out. Install the plugin's zip, or run 'make vendor' in its folder.</source>
<translation>pygeomag no está instalado, así que el campo terrestre se toma como el de un dipolo, que puede errar en 15°. Instale el zip del complemento, o ejecute 'make vendor' en su carpeta.</translation>
</message>
<message>
<source>The path strays from the geodesic, by up to {aside_km:.1f} km: it is {length_km:.1f} km long as drawn, and its ends are {direct_km:.1f} km apart.</source>
<translation>El trayecto se aparta de la geodésica hasta {aside_km:.1f} km: mide {length_km:.1f} km tal como está dibujado, y sus extremos distan {direct_km:.1f} km.</translation>
</message>
<message>
<source>{name} {value:.10g}{unit} is outside the range {low:g} to {high:g}{unit}.</source>
<translation>{name}: {value:.10g}{unit} está fuera del intervalo de {low:g} a {high:g}{unit}.</translation>
</message>
<message>
<source>Used</source>
<translation>Se usan</translation>
</message>
<message>
<source>Not used, and may bear on the result</source>
<translation>No se usan, y pueden influir en el resultado</translation>
</message>
<message>
<source>Not understood</source>
<translation>No se entienden</translation>
</message>
<message>
<source>No bearing on the result</source>
<translation>No influyen en el resultado</translation>
</message>
<message>
<source>{thing} from {origin}</source>
<translation>{thing} de {origin}</translation>
</message>
<message>
<source>column {number}</source>
<translation>columna {number}</translation>
</message>
<message>
<source> and {count} more</source>
<translation> y {count} más</translation>
</message>
<message>
<source>'{text}' has too many digits for DD.MM. Is it DD.MMSS?</source>
<translation>'{text}' tiene demasiadas cifras para DD.MM. ¿Es DD.MMSS?</translation>
</message>
<message>
<source>X and Y are taken as longitude and latitude, in degrees on WGS 84.</source>
<translation>X e Y se toman como longitud y latitud, en grados sobre WGS 84.</translation>
</message>
<message>
<source>The column '{heading}' is not taken as the hemisphere of '{angle}'. If it is that, head it {sides}.</source>
<translation>La columna '{heading}' no se toma como el hemisferio de '{angle}'. Si lo es, póngale el encabezado {sides}.</translation>
</message>
<message>
<source>'{heading}' has values such as {value}, and the table does not say in which CRS. Load it as a layer with its CRS; or, if they are degrees, head the columns latitude and longitude.</source>
<translation>'{heading}' tiene valores como {value}, y la tabla no dice en qué SRC. Cárguela como capa con su SRC; o, si son grados, titule las columnas latitud y longitud.</translation>
</message>
<message>
<source>'{text}' has too many digits for degrees. If it has minutes too, add its form to the heading, as in (DDMM.mm).</source>
<translation>'{text}' tiene demasiadas cifras para ser grados. Si incluye minutos, añada su forma al encabezado, como en (DDMM.mm).</translation>
</message>
<message>
<source>In '{text}', minutes and seconds must be under 60.</source>
<translation>En '{text}', los minutos y los segundos deben ser menores que 60.</translation>
</message>
<message>
<source>'{text}' is not a {axis}.</source>
<translation>'{text}' no es una {axis}.</translation>
</message>
<message>
<source>'{text}' is not a latitude and a longitude, such as 48.8566, 2.3522.</source>
<translation>'{text}' no es una latitud y una longitud, como 48.8566, 2.3522.</translation>
</message>
<message>
<source>{angle}° W</source>
<translation>{angle}° O</translation>
</message>
<message>
<source>Point {number}: {error}</source>
<translation>Punto {number}: {error}</translation>
</message>
<message>
<source>'{text}' is read as latitude {latitude:g} and longitude {longitude:g}, and not as one number with a decimal comma.</source>
<translation>'{text}' se lee como latitud {latitude:g} y longitud {longitude:g}, y no como un solo número con coma decimal.</translation>
</message>
<message>
<source>{name} '{typed}' can be read two ways: write {one} or {other}.</source>
<translation>{name} '{typed}' se puede leer de dos maneras: escriba {one} o {other}.</translation>
</message>
<message>
<source>It has {count} cells, and the header {width}.</source>
<translation>Tiene {count} celdas, y el encabezado {width}.</translation>
</message>
<message>
<source>a quotation mark is never closed</source>
<translation>hay unas comillas sin cerrar</translation>
</message>
<message>
<source>Line {previous} cannot be read as a table's row: {error}.</source>
<translation>La línea {previous} no se puede leer como fila de una tabla: {error}.</translation>
</message>
<message>
<source>Its {count} records have {names} different names; the limits are {most} names, and {cells} values in all.</source>
<translation>Sus {count} registros tienen {names} nombres distintos; los límites son {most} nombres y {cells} valores en total.</translation>
</message>
<message>
<source>It is nested deeper than the limit of {most} levels.</source>
<translation>Su anidamiento supera el límite de {most} niveles.</translation>
</message>
<message>
<source>It is not whole JSON: {reason}, at line {line}.</source>
<translation>No es un JSON completo: {reason}, en la línea {line}.</translation>
</message>
<message>
<source>It declares XML entities, which are never expanded.</source>
<translation>Declara entidades XML, que nunca se expanden.</translation>
</message>
<message>
<source>It is not whole XML: {reason}, at line {line}.</source>
<translation>No es un XML completo: {reason}, en la línea {line}.</translation>
</message>
<message>
<source>It is {kind}, and not a list. A web page's table must be saved as CSV; KML and GPX can be given as a layer.</source>
<translation>Es {kind}, y no una lista. La tabla de una página web debe guardarse como CSV; KML y GPX pueden darse como capa.</translation>
</message>
<message>
<source>It has no records: each station must have its named values.</source>
<translation>No tiene registros: cada estación debe tener sus valores con nombre.</translation>
</message>
<message>
<source>The file has several lists. Only its largest, '{used}', is read, and not: {items}.</source>
<translation>El archivo tiene varias listas. Solo se lee la mayor, '{used}', y no: {items}.</translation>
</message>
<message>
<source>Its coordinates are not in degrees on WGS 84. Give it as a layer, with its CRS.</source>
<translation>Sus coordenadas no están en grados sobre WGS 84. Délo como capa, con su SRC.</translation>
</message>
<message>
<source>The list is empty.</source>
<translation>La lista está vacía.</translation>
</message>
<message>
<source>No header names the {items}. A station list needs columns such as: name, latitude, longitude, frequency (kHz), power (kW). Others can be chosen, as by FREQUENCY_FIELD. The nearest to a header is: {cells}.</source>
<translation>Ningún encabezado nombra {items}. Una lista de estaciones necesita columnas como: nombre, latitud, longitud, frecuencia (kHz), potencia (kW). Pueden elegirse otras, como con FREQUENCY_FIELD. Lo más parecido a un encabezado es: {cells}.</translation>
</message>
<message>
<source>, or the </source>
<translation> ni </translation>
</message>
<message>
<source>The list has no column '{name}' for the {thing}. Its columns are: {items}.</source>
<translation>La lista no tiene la columna '{name}' para: {thing}. Sus columnas son: {items}.</translation>
</message>
<message>
<source>Position</source>
<translation>Posición</translation>
</message>
<message>
<source>Night power</source>
<translation>Potencia nocturna</translation>
</message>
<message>
<source>Site</source>
<translation>Emplazamiento</translation>
</message>
<message>
<source>Class</source>
<translation>Clase</translation>
</message>
<message>
<source>Slot</source>
<translation>Turno</translation>
</message>
<message>
<source>Synchronised group</source>
<translation>Grupo sincronizado</translation>
</message>
<message>
<source>Identification</source>
<translation>Identificación</translation>
</message>
<message>
<source>Emission</source>
<translation>Emisión</translation>
</message>
<message>
<source>Field at 1 km, RMS</source>
<translation>Campo a 1 km, RMS</translation>
</message>
<message>
<source>Nominal range</source>
<translation>Alcance nominal</translation>
</message>
<message>
<source>Level at that range</source>
<translation>Nivel a ese alcance</translation>
</message>
<message>
<source>Antenna's efficiency</source>
<translation>Rendimiento de la antena</translation>
</message>
<message>
<source>Status</source>
<translation>Estado</translation>
</message>
<message>
<source>Type of station</source>
<translation>Tipo de estación</translation>
</message>
<message>
<source>Level</source>
<translation>Nivel</translation>
</message>
<message>
<source>Level '{typed}' has no unit, and so is in dB(µV/m). For mV/m, write '{typed} mV/m'.</source>
<translation>El nivel '{typed}' no tiene unidad, así que está en dB(µV/m). Para mV/m, escriba '{typed} mV/m'.</translation>
</message>
<message>
<source>Level '{typed}' needs a unit of its own.</source>
<translation>El nivel '{typed}' necesita su propia unidad.</translation>
</message>
<message>
<source>{error} Separate the items of a list with ';'.</source>
<translation>{error} Separe los elementos de una lista con ';'.</translation>
</message>
<message>
<source>Write levels such as 54; 2 mV/m; 70 µV/m.</source>
<translation>Escriba niveles como 54; 2 mV/m; 70 µV/m.</translation>
</message>
<message>
<source>In the heading '{heading}', '{text}' is not understood: the values are taken to be in {unit}.</source>
<translation>En el encabezado '{heading}' no se entiende '{text}': los valores se toman en {unit}.</translation>
</message>
<message>
<source>{name} '{text}' is not in a unit that can be used: {units}.</source>
<translation>{name} '{text}' no está en una unidad que pueda usarse: {units}.</translation>
</message>
<message>
<source>The times have no date, and are taken to run past midnight.</source>
<translation>Las horas no tienen fecha, y se entiende que pasan de la medianoche.</translation>
</message>
<message>
<source>'{text}' may have the day or the month first: write it as 2026-03-20.</source>
<translation>'{text}' puede llevar primero el día o el mes: escríbalo como 2026-03-20.</translation>
</message>
<message>
<source>'{text}' is not a date.</source>
<translation>'{text}' no es una fecha.</translation>
</message>
<message>
<source>{name} is neither SPLAT's .az nor Radio Mobile's .ant.</source>
<translation>{name} no es un .az de SPLAT ni un .ant de Radio Mobile.</translation>
</message>
<message>
<source>Pattern value</source>
<translation>Valor del diagrama</translation>
</message>
<message>
<source>It must have a line with the rotation, and then lines of an azimuth and a field.</source>
<translation>Debe tener una línea con el giro, y después líneas con un acimut y un campo.</translation>
</message>
<message>
<source>Pattern azimuth</source>
<translation>Acimut del diagrama</translation>
</message>
<message>
<source>Relative field</source>
<translation>Campo relativo</translation>
</message>
<message>
<source>It has {count} lines, and must have 360 or 720, each with one gain in dB.</source>
<translation>Tiene {count} líneas, y debe tener 360 o 720, cada una con una ganancia en dB.</translation>
</message>
<message>
<source>The positions are on {datum}, and are taken as on WGS 84: they may be some hundreds of metres out.</source>
<translation>Las posiciones están en {datum}, y se toman como en WGS 84: pueden desviarse algunos cientos de metros.</translation>
</message>
<message>
<source>'{heading}' is used, and not {items}.</source>
<translation>Se usa '{heading}', y no {items}.</translation>
</message>
<message>
<source>'{heading}' does not say which angle comes first, and is read as latitude, then longitude. If it is the other way, head it 'lon lat'.</source>
<translation>'{heading}' no dice qué ángulo va primero, y se lee como latitud y luego longitud. Si es al revés, titúlela 'lon lat'.</translation>
</message>
<message>
<source>'{heading}' speaks of minutes, but its cells are read as decimal degrees. If they are not, add (DD.MM) or (DD.MMSS) to the headings.</source>
<translation>'{heading}' habla de minutos, pero sus celdas se leen como grados decimales. Si no lo son, añada (DD.MM) o (DD.MMSS) a los encabezados.</translation>
</message>
<message>
<source>The positions are read as decimal degrees, but none has a fraction above .59. If they are degrees and minutes, add (DD.MM) to their headings.</source>
<translation>Las posiciones se leen como grados decimales, pero ninguna tiene una fracción mayor que .59. Si son grados y minutos, añada (DD.MM) a sus encabezados.</translation>
</message>
<message>
<source>a ZIP archive or a workbook</source>
<translation>un archivo ZIP o un libro de cálculo</translation>
</message>
<message>
<source>a gzip archive</source>
<translation>un archivo gzip</translation>
</message>
<message>
<source>a PDF document</source>
<translation>un documento PDF</translation>
</message>
<message>
<source>an Office document</source>
<translation>un documento de Office</translation>
</message>
<message>
<source>a GeoPackage or a database</source>
<translation>un GeoPackage o una base de datos</translation>
</message>
<message>
<source>a Shapefile</source>
<translation>un Shapefile</translation>
</message>
<message>
<source>{name} '{typed}' is not a number.</source>
<translation>{name} '{typed}' no es un número.</translation>
</message>
<message>
<source>Item {number} of the list '{text}' is empty.</source>
<translation>El elemento {number} de la lista '{text}' está vacío.</translation>
</message>
<message>
<source>{name} '{typed}' is read as {number:g}. Separate the items of a list with ';', and write no mark between thousands.</source>
<translation>{name} '{typed}' se lee como {number:g}. Separe los elementos de una lista con ';' y no ponga separador de miles.</translation>
</message>
<message>
<source>{path} cannot be read: {strerror}.</source>
<translation>No se puede leer {path}: {strerror}.</translation>
</message>
<message>
<source>{name} is {kind}, and not text.</source>
<translation>{name} es {kind}, y no texto.</translation>
</message>
<message>
<source>{name} is larger than the limit of {max_bytes:g} MB.</source>
<translation>{name} supera el límite de {max_bytes:g} MB.</translation>
</message>
<message>
<source>{name} is not in UTF-8, and is read as {encoding}. If its names look wrong, save it as UTF-8.</source>
<translation>{name} no está en UTF-8, y se lee como {encoding}. Si sus nombres se ven mal, guárdelo en UTF-8.</translation>
</message>
<message>
<source>'{word}' may be megawatts or milliwatts: write MW or mW.</source>
<translation>'{word}' puede ser megavatios o milivatios: escriba MW o mW.</translation>
</message>
<message>
<source>In the heading '{heading}', {error}</source>
<translation>En el encabezado '{heading}', {error}</translation>
</message>
<message>
<source>The heading '{heading}' gives more than one unit: {items}.</source>
<translation>El encabezado '{heading}' indica más de una unidad: {items}.</translation>
</message>
<message>
<source>the Baltic, estuaries</source>
<translation>el Báltico, estuarios</translation>
</message>
<message>
<source>the ocean</source>
<translation>el océano</translation>
</message>
<message>
<source>lakes</source>
<translation>lagos</translation>
</message>
<message>
<source>marsh, rich clay plains</source>
<translation>marismas, llanuras de arcilla fértil</translation>
</message>
<message>
<source>moist farmland</source>
<translation>cultivos húmedos</translation>
</message>
<message>
<source>pasture, woods, low hills</source>
<translation>pastos, bosques, colinas bajas</translation>
</message>
<message>
<source>rocky hills, dense cities</source>
<translation>colinas rocosas, ciudades densas</translation>
</message>
<message>
<source>sand, dry mountains</source>
<translation>arena, montañas secas</translation>
</message>
<message>
<source>desert, bare granite</source>
<translation>desierto, granito desnudo</translation>
</message>
<message>
<source>fresh-water ice at −1 °C</source>
<translation>hielo de agua dulce a −1 °C</translation>
</message>
<message>
<source>fresh-water ice at −10 °C</source>
<translation>hielo de agua dulce a −10 °C</translation>
</message>
<message>
<source>Example</source>
<translation>Ejemplo</translation>
</message>
<message>
<source>Penetration depth</source>
<translation>Profundidad de penetración</translation>
</message>
<message>
<source>Surface impedance</source>
<translation>Impedancia superficial</translation>
</message>
<message>
<source>Phase of the impedance</source>
<translation>Fase de la impedancia</translation>
</message>
<message>
<source>Wave tilt</source>
<translation>Inclinación de la onda</translation>
</message>
<message>
<source>Tilt angle</source>
<translation>Ángulo de inclinación</translation>
</message>
<message>
<source>Axial ratio</source>
<translation>Relación axial</translation>
</message>
<message>
<source>That sea water, to use as a ground: {name}</source>
<translation>Esa agua de mar, para usarla como suelo: {name}</translation>
</message>
<message>
<source>The formula is for the sea, up to {highest:g} g/l.</source>
<translation>La fórmula es para el mar, hasta {highest:g} g/l.</translation>
</message>
<message>
<source>sea water of {salinity:g} g/l at {temperature:g} °C</source>
<translation>agua de mar de {salinity:g} g/l a {temperature:g} °C</translation>
</message>
<message>
<source>from the measured wave tilt</source>
<translation>según la inclinación medida de la onda</translation>
</message>
<message>
<source>The ground under that wave tilt: {name}</source>
<translation>El suelo bajo esa inclinación de la onda: {name}</translation>
</message>
<message>
<source>This ground conducts too well for the tilt to show its permittivity surely.</source>
<translation>Este suelo conduce demasiado bien para que la inclinación muestre su permitividad con seguridad.</translation>
</message>
<message>
<source>This ground conducts too little for the tilt to show its conductivity surely.</source>
<translation>Este suelo conduce demasiado poco para que la inclinación muestre su conductividad con seguridad.</translation>
</message>
<message>
<source>Salinity</source>
<translation>Salinidad</translation>
</message>
<message>
<source>Water temperature</source>
<translation>Temperatura del agua</translation>
</message>
<message>
<source>It is the minor axis over the major.</source>
<translation>Es el eje menor dividido por el mayor.</translation>
</message>
<message>
<source>No uniform ground gives a tilt of {tilt_deg:g}° with an axial ratio of {ratio:g}: it would have a permittivity of {eps:.3g} and {sigma:.3g} S/m. The ground is layered, or conducts so well that the measurement cannot show its permittivity. As a ground, type its impedance: {ohm}.</source>
<translation>Ningún suelo uniforme da una inclinación de {tilt_deg:g}° con una relación axial de {ratio:g}: tendría una permitividad de {eps:.3g} y {sigma:.3g} S/m. El suelo tiene capas, o conduce tan bien que la medición no puede mostrar su permitividad. Como suelo, escriba su impedancia: {ohm}.</translation>
</message>
<message>
<source>The wave crosses Arctic land, which no map gave. Frozen ground conducts far worse than the default, so below 150 kHz the field may be over 10 dB too high. Give a ground map.</source>
<translation>La onda cruza tierra ártica que ningún mapa ha dado. El suelo helado conduce mucho peor que el predeterminado, así que por debajo de 150 kHz el campo puede exceder en más de 10 dB. Indique un mapa de suelos.</translation>
</message>
<message>
<source>The transmitter is in the sea, by the ground map. A harbour site may need moving inland.</source>
<translation>Según el mapa de suelos, el transmisor está en el mar. Si está en un puerto, quizá deba moverlo tierra adentro.</translation>
</message>
<message>
<source>The transmitter is in a lake, by the world map. A site on the shore may need moving inland.</source>
<translation>Según el mapamundi, el transmisor está en un lago. Puede que haya que mover tierra adentro un emplazamiento en la orilla.</translation>
</message>
<message>
<source>The transmitter is on an ice sheet, by the world map, and ice is the poorest of grounds. If it stands on rock, give a ground map.</source>
<translation>Según el mapamundi, el transmisor está en un casquete de hielo, y el hielo es el peor de los suelos. Si está sobre roca, indique un mapa de suelos.</translation>
</message>
<message>
<source>The number of cells</source>
<translation>El número de celdas</translation>
</message>
<message>
<source>{segments} segments in {tiles} tile(s) make {columns} × {rows} cells of {minutes}′.</source>
<translation>{segments} segmentos en {tiles} tesela(s) dan {columns} × {rows} celdas de {minutes}′.</translation>
</message>
<message>
<source>{count} cells have a code that is no conductivity ({codes}). They are left empty, and so take the ground from the next source.</source>
<translation>{count} celdas tienen un código que no es una conductividad ({codes}). Quedan vacías, y toman el suelo de la fuente siguiente.</translation>
</message>
<message>
<source>{count} segment(s) have their sides the other way round from both their neighbours, and are turned to agree.</source>
<translation>{count} segmento(s) tienen los lados al revés que sus dos vecinos, y se invierten para que concuerden.</translation>
</message>
<message>
<source>'{text}' is not an id, two points and two conductivities.</source>
<translation>'{text}' no es un identificador, dos puntos y dos conductividades.</translation>
</message>
<message>
<source>line {line}</source>
<translation>línea {line}</translation>
</message>
<message>
<source>The file is not the FCC's m3.seq, in which a line that starts with 9999 heads each tile of boundaries. Nor is it r2.seq, which has chains of points.</source>
<translation>El archivo no es el m3.seq de la FCC, en el que una línea que empieza por 9999 encabeza cada tesela de límites. Tampoco es r2.seq, que tiene cadenas de puntos.</translation>
</message>
<message>
<source>It has {count} segments; the limit is {most}.</source>
<translation>Tiene {count} segmentos; el límite es {most}.</translation>
</message>
<message>
<source>The file does not end with 9998, and so may be cut short.</source>
<translation>El archivo no termina en 9998, así que puede estar cortado.</translation>
</message>
<message>
<source>The tile from {south:g} to {north:g}° N and {east:g} to {west:g}° W lacks {count} of its segments, so the map is wrong in places there.</source>
<translation>A la tesela de {south:g} a {north:g}° N y de {east:g} a {west:g}° O le faltan {count} de sus segmentos, así que allí el mapa es erróneo en parte.</translation>
</message>
<message>
<source>None of the file's segments has a length.</source>
<translation>Ningún segmento del archivo tiene longitud.</translation>
</message>
<message>
<source>{count} segment(s) are longer than {most}°, and are left out as misprints.</source>
<translation>{count} segmento(s) miden más de {most}°, y se omiten como erratas.</translation>
</message>
<message>
<source>The length of the boundaries</source>
<translation>La longitud de los límites</translation>
</message>
<message>
<source>'{text}' is not a list of latitudes and longitudes.</source>
<translation>'{text}' no es una lista de latitudes y longitudes.</translation>
</message>
<message>
<source>The number of points</source>
<translation>El número de puntos</translation>
</message>
<message>
<source>{count} chain(s), the first at line {line}, do not have as many lines as their headings say, so the map may be wrong there.</source>
<translation>{count} cadena(s), la primera en la línea {line}, no tienen tantas líneas como dicen sus encabezados, así que el mapa puede ser erróneo allí.</translation>
</message>
<message>
<source>The map stops at 180°, and leaves out what lies west of that.</source>
<translation>El mapa termina en 180°, y omite lo que queda al oeste.</translation>
</message>
<message>
<source>The file has too little coast to show which side of a chain comes first. The left is assumed.</source>
<translation>El archivo tiene muy poca costa para saber qué lado de una cadena va primero. Se supone el izquierdo.</translation>
</message>
<message>
<source>A chain's first conductivity is taken as on its {side}: {percent:.0f}% of {count} segments of coast then agree with the built-in one.</source>
<translation>La primera conductividad de una cadena se toma como la de su {side}: así, el {percent:.0f}% de {count} segmentos de costa concuerda con la incorporada.</translation>
</message>
<message>
<source>left</source>
<translation>izquierda</translation>
</message>
<message>
<source>right</source>
<translation>derecha</translation>
</message>
<message>
<source>That is too few to trust the map.</source>
<translation>Son muy pocos para fiarse del mapa.</translation>
</message>
<message>
<source>The ground raster has negative conductivities, which are taken as no data.</source>
<translation>El ráster de suelos tiene conductividades negativas, que se toman como sin datos.</translation>
</message>
<message>
<source>In the ground raster: {error}</source>
<translation>En el ráster de suelos: {error}</translation>
</message>
<message>
<source>The ground polygons have more than the limit of {max_vertices} vertices, counting one every {longest_edge_km:g} km. Check their CRS, or simplify them.</source>
<translation>Los polígonos de suelo superan el límite de {max_vertices} vértices, contando uno cada {longest_edge_km:g} km. Compruebe su SRC o simplifíquelos.</translation>
</message>
<message>
<source>{share:.1%} from {name}</source>
<translation>{share:.1%} según {name}</translation>
</message>
<message>
<source>Ground: {items}.</source>
<translation>Suelo: {items}.</translation>
</message>
<message>
<source>No ground came from the {name}. Check its place, its CRS and its values.</source>
<translation>No se obtuvo ningún suelo de {name}. Compruebe su ubicación, su SRC y sus valores.</translation>
</message>
<message>
<source>the default ground</source>
<translation>el suelo predeterminado</translation>
</message>
<message>
<source>the world map's sea</source>
<translation>el mar del mapamundi</translation>
</message>
<message>
<source>the world map's brackish seas</source>
<translation>los mares salobres del mapamundi</translation>
</message>
<message>
<source>the world map's lakes</source>
<translation>los lagos del mapamundi</translation>
</message>
<message>
<source>the world map's ice sheets</source>
<translation>los casquetes de hielo del mapamundi</translation>
</message>
<message>
<source>on land, {distance}</source>
<translation>en tierra, {distance}</translation>
</message>
<message>
<source>at sea, {distance}</source>
<translation>en el mar, {distance}</translation>
</message>
<message>
<source>the {sea}</source>
<translation>{sea}</translation>
</message>
<message>
<source>{distance_km:.0f} km from {country}</source>
<translation>a {distance_km:.0f} km de {country}</translation>
</message>
<message>
<source>Conductivity {sigma:g} S/m is above that of sea water. {hint}</source>
<translation>La conductividad {sigma:g} S/m supera la del agua de mar. {hint}</translation>
</message>
<message>
<source>Conductivity {sigma:g} S/m is that of salt water, but permittivity {permittivity:g} is that of land. {hint}</source>
<translation>La conductividad {sigma:g} S/m es de agua salada, pero la permitividad {permittivity:g} es de tierra. {hint}</translation>
</message>
<message>
<source>It is in ohms: a normalised impedance of 0.1 is 37.7.</source>
<translation>Va en ohmios: una impedancia normalizada de 0,1 es 37,7.</translation>
</message>
<message>
<source>A positive reactance is inductive.</source>
<translation>Una reactancia positiva es inductiva.</translation>
</message>
<message>
<source>If it is in mS/m, that is {conductivity:g} S/m.</source>
<translation>Si está en mS/m, son {conductivity:g} S/m.</translation>
</message>
<message>
<source>Every conductivity read is that of salt water. If they are in mS/m, set CONDUCTIVITY_UNIT.</source>
<translation>Todas las conductividades leídas son de agua salada. Si están en mS/m, indíquelo en CONDUCTIVITY_UNIT.</translation>
</message>
<message>
<source>Ground '{text}' is neither sigma/eps (such as 0.003/22, with sigma in S/m), nor an impedance (20+35j ohm), nor one of: {items}.</source>
<translation>El suelo '{text}' no es sigma/eps (como 0.003/22, con sigma en S/m), ni una impedancia (20+35j ohm), ni uno de estos: {items}.</translation>
</message>
<message>
<source>Line {numbers}</source>
<translation>Línea {numbers}</translation>
</message>
<message>
<source>Line {line}: the deck asks for more than {max_rows} rows.</source>
<translation>Línea {line}: el archivo pide más de {max_rows} filas.</translation>
</message>
<message>
<source>Line {line}: {error}</source>
<translation>Línea {line}: {error}</translation>
</message>
<message>
<source>The deck has no GO, so it computes nothing.</source>
<translation>El archivo no tiene ningún GO, así que no calcula nada.</translation>
</message>
<message>
<source>{keyword} {value:g} is not a whole number.</source>
<translation>{keyword} {value:g} no es un número entero.</translation>
</message>
<message>
<source>the number {keyword} belongs to no keyword.</source>
<translation>el número {keyword} no pertenece a ninguna palabra clave.</translation>
</message>
<message>
<source>{keyword!r} is not one of GRWAVE's keywords: {known}.</source>
<translation>{keyword!r} no es una de las palabras clave de GRWAVE: {known}.</translation>
</message>
<message>
<source>the end of the deck</source>
<translation>el final del archivo</translation>
</message>
<message>
<source> Use a decimal point, and blanks between numbers.</source>
<translation> Use punto decimal, y espacios entre los números.</translation>
</message>
<message>
<source>{keyword} needs a number, and is followed by {found}.{hint}</source>
<translation>{keyword} necesita un número, y le sigue {found}.{hint}</translation>
</message>
<message>
<source>a range in {keyword} needs a TO, and a STEP that leads there.</source>
<translation>un intervalo en {keyword} necesita un TO, y un STEP que lleve hasta él.</translation>
</message>
<message>
<source>{keyword} has more than {max_heights} heights.</source>
<translation>{keyword} tiene más de {max_heights} alturas.</translation>
</message>
<message>
<source>DMIN {dmin:g} km is beyond DMAX {dmax:g} km.</source>
<translation>DMIN {dmin:g} km es mayor que DMAX {dmax:g} km.</translation>
</message>
<message>
<source>with LOGLIN 1, DSTEP is a factor above 1, and DMIN is at least 0.001 km.</source>
<translation>con LOGLIN 1, DSTEP es un factor mayor que 1, y DMIN es al menos 0.001 km.</translation>
</message>
<message>
<source>HTT has {tx_count} heights and HRR {rx_count}</source>
<translation>HTT tiene {tx_count} alturas y HRR {rx_count}</translation>
</message>
<message>
<source>JHT {jht} needs lists of one length, but {counts}.</source>
<translation>JHT {jht} necesita listas de igual longitud, pero {counts}.</translation>
</message>
<message>
<source>Case</source>
<translation>Caso</translation>
</message>
<message>
<source>Transmitter's height</source>
<translation>Altura del transmisor</translation>
</message>
<message>
<source>Receiver's height</source>
<translation>Altura del receptor</translation>
</message>
<message>
<source>{case}: {keyword} has no effect on the native engine.</source>
<translation>{case}: {keyword} no tiene efecto en el motor nativo.</translation>
</message>
<message>
<source>{case}: {value:g} {unit} is above model {number}'s {highest:g} {unit}. Model 0 goes to 1000 MHz, and model 6, the GRWAVE program, higher.</source>
<translation>{case}: {value:g} {unit} supera los {highest:g} {unit} del modelo {number}. El modelo 0 llega a 1000 MHz, y el modelo 6, el programa GRWAVE, más arriba.</translation>
</message>
<message>
<source>{case}: GRWAVE printed {printed} of the {asked} distances. It gives 100 rows a region, with two decimals.</source>
<translation>{case}: GRWAVE escribió {printed} de las {asked} distancias. Da 100 filas por región, con dos decimales.</translation>
</message>
<message>
<source>GRWAVE's listing has no rows. It computes nothing nearer than two wavelengths, and some builds print only the header. The listing ends: {ending!r}</source>
<translation>El listado de GRWAVE no tiene filas. No calcula nada a menos de dos longitudes de onda, y algunas compilaciones solo escriben el encabezado. El listado termina así: {ending!r}</translation>
</message>
<message>
<source>GRWAVE's listing has no table for case {index} of {count} ({frequency_khz:g} kHz, antennas at {tx_height_m:g} m and {rx_height_m:g} m). The listing ends: {ending!r}</source>
<translation>El listado de GRWAVE no tiene tabla para el caso {index} de {count} ({frequency_khz:g} kHz, antenas a {tx_height_m:g} m y {rx_height_m:g} m). El listado termina así: {ending!r}</translation>
</message>
<message>
<source>GRWAVE computes nothing nearer than two wavelengths ({nearest_km:.3g} km).</source>
<translation>GRWAVE no calcula nada a menos de dos longitudes de onda ({nearest_km:.3g} km).</translation>
</message>
<message>
<source>GRWAVE assumes shallow angles, and so at least {steep_km:.3g} km here.</source>
<translation>GRWAVE supone ángulos pequeños, y por tanto aquí al menos {steep_km:.3g} km.</translation>
</message>
<message>
<source>GRWAVE differs from model 0 by over {suspect_db:g} dB: it loses digits at short range in horizontal polarisation, misplaces nulls, and gives wrong fields if badly compiled.</source>
<translation>GRWAVE difiere del modelo 0 en más de {suspect_db:g} dB: pierde cifras a corta distancia en polarización horizontal, desplaza los nulos y da campos erróneos si está mal compilado.</translation>
</message>
<message>
<source>The GRWAVE program</source>
<translation>El programa GRWAVE</translation>
</message>
<message>
<source>This needs {count} cases of GRWAVE; the limit is {max_cases}.</source>
<translation>Esto requiere {count} casos de GRWAVE; el límite es {max_cases}.</translation>
</message>
<message>
<source>GRWAVE prints no value at some of these distances.</source>
<translation>GRWAVE no escribe ningún valor a algunas de estas distancias.</translation>
</message>
<message>
<source>{path} is not a program. GRWAVE_PATH must be GRWAVE.EXE or a build of it; Fortran source must be compiled first.</source>
<translation>{path} no es un programa. GRWAVE_PATH debe ser GRWAVE.EXE u otra compilación suya; el código Fortran hay que compilarlo antes.</translation>
</message>
<message>
<source>Model 6 needs your own copy of the GRWAVE program. Give it as GRWAVE_PATH, or in Settings &gt; Options &gt; Processing &gt; Providers &gt; Ground Wave.</source>
<translation>El modelo 6 necesita que usted tenga una copia del programa GRWAVE. Indíquela en GRWAVE_PATH, o en Configuración &gt; Opciones &gt; Procesos &gt; Proveedores &gt; Ground Wave.</translation>
</message>
<message>
<source>The GRWAVE program {path} was not found, or cannot be read.</source>
<translation>El programa GRWAVE {path} no se encontró, o no se puede leer.</translation>
</message>
<message>
<source>{path} is a Windows (Win32) build of GRWAVE, which runs only on Windows and not in DOSBox. Use the 16-bit DOS program, or a build for this system.</source>
<translation>{path} es una compilación de GRWAVE para Windows (Win32), que solo funciona en Windows y no en DOSBox. Use el programa de DOS de 16 bits, o una compilación para este sistema.</translation>
</message>
<message>
<source>The GRWAVE program {path} is not executable: run chmod +x on it.</source>
<translation>El programa GRWAVE {path} no es ejecutable: aplíquele chmod +x.</translation>
</message>
<message>
<source>{command} cannot be started: {strerror}.</source>
<translation>No se puede iniciar {command}: {strerror}.</translation>
</message>
<message>
<source>GRWAVE printed without end, and was stopped.</source>
<translation>GRWAVE escribía sin fin, y se detuvo.</translation>
</message>
<message>
<source>GRWAVE timed out: it printed nothing for {timeout_s:g} s, and was stopped. It hangs on some inputs, such as 30 MHz at 10 000 km. If it is only slow, raise GRWAVE_TIMEOUT_S.</source>
<translation>GRWAVE agotó el tiempo de espera: no escribió nada en {timeout_s:g} s, y se detuvo. Se bloquea con algunas entradas, como 30 MHz a 10 000 km. Si solo es lento, aumente GRWAVE_TIMEOUT_S.</translation>
</message>
<message>
<source> at {dosbox_path}</source>
<translation> en {dosbox_path}</translation>
</message>
<message>
<source>DOSBox was not found{where}, and {name} is a DOS program. Install DOSBox, DOSBox-X or DOSBox Staging, or say where it is with DOSBOX_PATH.</source>
<translation>No se encontró DOSBox{where}, y {name} es un programa de DOS. Instale DOSBox, DOSBox-X o DOSBox Staging, o indique dónde está con DOSBOX_PATH.</translation>
</message>
<message>
<source>nothing</source>
<translation>nada</translation>
</message>
<message>
<source>{command} did not run GRWAVE to its end (status {status}). It said: {said}</source>
<translation>{command} no ejecutó GRWAVE hasta el final (estado {status}). Su mensaje: {said}</translation>
</message>
<message>
<source>Field ratio</source>
<translation>Relación de campo</translation>
</message>
<message>
<source>Phase</source>
<translation>Fase</translation>
</message>
<message>
<source>Spacing</source>
<translation>Separación</translation>
</message>
<message>
<source>Orientation</source>
<translation>Orientación</translation>
</message>
<message>
<source>Tower height</source>
<translation>Altura de la torre</translation>
</message>
<message>
<source>The FCC lists only its theoretical pattern, and the standard one is made from that.</source>
<translation>La FCC solo da su diagrama teórico, y el normalizado se obtiene de él.</translation>
</message>
<message>
<source>The FCC marks some of its antenna's figures as bad or as assumed.</source>
<translation>La FCC marca algunas cifras de su antena como erróneas o supuestas.</translation>
</message>
<message>
<source>The files have none of its towers.</source>
<translation>Los archivos no tienen ninguna de sus torres.</translation>
</message>
<message>
<source>The number of towers</source>
<translation>El número de torres</translation>
</message>
<message>
<source>It should have {count:g} tower(s), and the files have numbers {numbers}.</source>
<translation>Debería tener {count:g} torre(s), y los archivos tienen los números {numbers}.</translation>
</message>
<message>
<source>Tower {number} has no field ratio.</source>
<translation>La torre {number} no tiene relación de campo.</translation>
</message>
<message>
<source>The reference switch of tower {number} is '{switch}', and not 0 or 1.</source>
<translation>El indicador de referencia de la torre {number} es '{switch}', y no 0 ni 1.</translation>
</message>
<message>
<source>The top loading switch of tower {number} is '{switch}'. 47 CFR 73.160 has formulas only for 0 (plain), 1 (top-loaded) and 2 (sectionalised).</source>
<translation>El indicador de carga terminal de la torre {number} es '{switch}'. 47 CFR 73.160 solo tiene fórmulas para 0 (simple), 1 (con carga terminal) y 2 (seccionada).</translation>
</message>
<message>
<source>Its tower's RMS is taken as for its whole power, since for 1 kW it is implausible.</source>
<translation>El RMS de su torre se toma como el de toda su potencia, pues para 1 kW es inverosímil.</translation>
</message>
<message>
<source>Its array's RMS is taken as for 1 kW, since for its whole power it is implausible.</source>
<translation>El RMS de su conjunto de torres se toma como el de 1 kW, pues para toda su potencia es inverosímil.</translation>
</message>
<message>
<source>Its pattern has augmentations that the files lack, so the standard one is used.</source>
<translation>Su diagrama tiene aumentos que faltan en los archivos, así que se usa el normalizado.</translation>
</message>
<message>
<source>It should have {count:g} augmentation(s), and the files have {found}.</source>
<translation>Debería tener {count:g} aumento(s), y los archivos tienen {found}.</translation>
</message>
<message>
<source>Its record is archived or inactive.</source>
<translation>Su registro está archivado o inactivo.</translation>
</message>
<message>
<source>Its record is for {kw:g} kW, and the list says '{listed}'.</source>
<translation>Su registro es para {kw:g} kW, y la lista dice '{listed}'.</translation>
</message>
<message>
<source>Its record's site is {km:.1f} km from the list's; the limit is {most} km.</source>
<translation>El emplazamiento de su registro está a {km:.1f} km del de la lista; el límite es {most} km.</translation>
</message>
<message>
<source>The list calls it directional, and the files have one tower.</source>
<translation>La lista la da como direccional, y los archivos tienen una sola torre.</translation>
</message>
<message>
<source>standard</source>
<translation>normalizado</translation>
</message>
<message>
<source>Its record has no standard RMS to check its array against.</source>
<translation>Su registro no tiene un RMS normalizado con el que comprobar sus torres.</translation>
</message>
<message>
<source>augmented</source>
<translation>aumentado</translation>
</message>
<message>
<source>Its RMS for 1 kW is {rms:.1f} mV/m, under the {least} mV/m of class {name} ({source}).</source>
<translation>Su RMS para 1 kW es de {rms:.1f} mV/m, inferior a los {least} mV/m de la clase {name} ({source}).</translation>
</message>
<message>
<source>Its RMS for 1 kW is {rms:.1f} mV/m, outside the plausible {least} to {most} mV/m.</source>
<translation>Su RMS para 1 kW es de {rms:.1f} mV/m, fuera del rango verosímil de {least} a {most} mV/m.</translation>
</message>
<message>
<source>The RMS of its {pattern} pattern comes to {ours:.1f} mV/m, and its record says {stated:g} mV/m; they may differ by {percent:g}%.</source>
<translation>El RMS de su diagrama {pattern} resulta de {ours:.1f} mV/m, y su registro dice {stated:g} mV/m; pueden diferir un {percent:g}%.</translation>
</message>
<message>
<source>archived</source>
<translation>archivadas</translation>
</message>
<message>
<source>for another site or power</source>
<translation>de otro emplazamiento o potencia</translation>
</message>
<message>
<source>towers or augmentations missing</source>
<translation>faltan torres o aumentos</translation>
</message>
<message>
<source>a tower with a special formula</source>
<translation>una torre con fórmula especial</translation>
</message>
<message>
<source>a figure out of range</source>
<translation>una cifra fuera de rango</translation>
</message>
<message>
<source>RMS out of its class's range</source>
<translation>RMS fuera del rango de su clase</translation>
</message>
<message>
<source>RMS unlike the file's own</source>
<translation>RMS distinto del del archivo</translation>
</message>
<message>
<source>Its antenna is that of its station's latest filing, since the files lack the row's own.</source>
<translation>Su antena es la de la última solicitud de su emisora, pues en los archivos falta la de la propia fila.</translation>
</message>
<message>
<source>The FCC's antenna files can be joined only to the text of its AM Query, whose rows have the ids. This list is of another kind.</source>
<translation>Los archivos de antenas de la FCC solo pueden unirse al texto de su AM Query, cuyas filas tienen los identificadores. Esta lista es de otro tipo.</translation>
</message>
<message>
<source>The list's rows lack the application ids that AM Query puts at their ends.</source>
<translation>A las filas de la lista les faltan los identificadores de solicitud que AM Query pone al final.</translation>
</message>
<message>
<source>Its antenna in {database} is not used, so it radiates all round. {reason}</source>
<translation>No se usa su antena de {database}, así que radia por igual en todas direcciones. {reason}</translation>
</message>
<message>
<source>Antennas joined: {joined} of {rows} rows, with {arrays} of the {directional} that are directional. Directional rows with no record: {unknown}.</source>
<translation>Antenas unidas: {joined} de {rows} filas, con {arrays} de las {directional} que son direccionales. Filas direccionales sin registro: {unknown}.</translation>
</message>
<message>
<source>Antennas that fail a check and are not used: {count} ({reasons}). Each row's warning has the figures.</source>
<translation>Antenas que no pasan una comprobación y no se usan: {count} ({reasons}). El aviso de cada fila da las cifras.</translation>
</message>
<message>
<source>{name}: {count} row(s) do not have the table's {width} cells, and are left out.</source>
<translation>{name}: {count} fila(s) no tienen las {width} celdas de la tabla, y se omiten.</translation>
</message>
<message>
<source>{name} has no known heading for: {columns}. Its first row is: {header}.</source>
<translation>{name} no tiene un encabezado conocido para: {columns}. Su primera fila es: {header}.</translation>
</message>
<message>
<source>{name} has no known heading for: {columns}. They are taken as empty, so check the patterns that come from it.</source>
<translation>{name} no tiene un encabezado conocido para: {columns}. Se toman como vacías, así que revise los diagramas que salen de él.</translation>
</message>
<message>
<source>{name} is not a table of the FCC's: a row has over {most} characters.</source>
<translation>{name} no es una tabla de la FCC: una fila tiene más de {most} caracteres.</translation>
</message>
<message>
<source>{name} is three archives deep; the limit is two.</source>
<translation>{name} está a tres archivos comprimidos de profundidad; el límite es dos.</translation>
</message>
<message>
<source>{name} is packed by a method other than Deflate. Unpack it first.</source>
<translation>{name} está comprimido con un método distinto de Deflate. Descomprímalo antes.</translation>
</message>
<message>
<source>No antenna file of the FCC's is found at {path}. They are CDBS's {cdbs}, or LMS's {lms}, as .dat or .zip.</source>
<translation>No se encuentra ningún archivo de antenas de la FCC en {path}. Son {cdbs}, de CDBS, o {lms}, de LMS, como .dat o .zip.</translation>
</message>
<message>
<source>{database} is not used. {error}</source>
<translation>No se usa {database}. {error}</translation>
</message>
<message>
<source>Its table {name} is missing.</source>
<translation>Falta su tabla {name}.</translation>
</message>
<message>
<source>{database} is read from {files}.</source>
<translation>{database} se lee de {files}.</translation>
</message>
<message>
<source>Other copies are not read: {files}.</source>
<translation>No se leen otras copias: {files}.</translation>
</message>
<message>
<source>In am_towers, column 19 goes with the top loading and column 13 does not, so 13 is taken as the tower reference switch.</source>
<translation>En am_towers, la columna 19 acompaña a la carga terminal y la 13 no, así que la 13 se toma como el indicador de referencia de la torre.</translation>
</message>
<message>
<source>{name} '{text}' is not a number with a known unit.</source>
<translation>{name} '{text}' no es un número con una unidad conocida.</translation>
</message>
<message>
<source>'{heading}' is used, though it is for the night.</source>
<translation>Se usa '{heading}', aunque es para la noche.</translation>
</message>
<message>
<source>The powers are not e.m.r.p.: set ANTENNA_GAIN_DBI to 2.15 for e.r.p., or 0 for e.i.r.p.</source>
<translation>Las potencias no son p.r.a.v.: ponga ANTENNA_GAIN_DBI a 2.15 si son p.r.a., o a 0 si son p.i.r.e.</translation>
</message>
<message>
<source>The heading '{heading}' says {stated}, but the unit given is {given}.</source>
<translation>El encabezado '{heading}' dice {stated}, pero la unidad indicada es {given}.</translation>
</message>
<message>
<source>one programme on one frequency</source>
<translation>un mismo programa en una misma frecuencia</translation>
</message>
<message>
<source>Its slot '{text}' is not a letter from A to X, and is not used.</source>
<translation>Su turno '{text}' no es una letra de la A a la X, y no se usa.</translation>
</message>
<message>
<source>It has a field '{usual}', which is not used unless {parameter} names it or {constant} is unset: every transmitter has {figure}.</source>
<translation>Tiene un campo '{usual}', que no se usa salvo que {parameter} lo nombre o {constant} quede sin fijar: todos los transmisores tienen {figure}.</translation>
</message>
<message>
<source>The heading '{heading}' gives no unit, nor do its values. Set FREQUENCY_UNIT.</source>
<translation>El encabezado '{heading}' no indica la unidad, ni tampoco sus valores. Indique FREQUENCY_UNIT.</translation>
</message>
<message>
<source>The heading '{heading}' gives no unit; from its values, it is taken as {unit}.</source>
<translation>El encabezado '{heading}' no da unidad; por sus valores, se toma como {unit}.</translation>
</message>
<message>
<source>the default constant of {figure}</source>
<translation>la constante predeterminada de {figure}</translation>
</message>
<message>
<source>the constant of {figure}</source>
<translation>la constante de {figure}</translation>
</message>
<message>
<source>the nominal range or the RMS, where a row has one</source>
<translation>el alcance nominal o el RMS, en las filas que los tienen</translation>
</message>
<message>
<source>its unit is not known</source>
<translation>no se conoce su unidad</translation>
</message>
<message>
<source>the run's constant stands in its place</source>
<translation>la sustituye la constante de la ejecución</translation>
</message>
<message>
<source>Its layer has no column for the {thing}, so that is {fallback}.</source>
<translation>Su capa no tiene columna de {thing}, así que se toma {fallback}.</translation>
</message>
<message>
<source>'{heading}' is empty</source>
<translation>'{heading}' está vacío</translation>
</message>
<message>
<source>'{heading}' has no number in a known unit (put the unit in its heading, or choose it as {parameter} if it is in {unit})</source>
<translation>'{heading}' no tiene un número en una unidad conocida (ponga la unidad en su encabezado, o elíjalo como {parameter} si está en {unit})</translation>
</message>
<message>
<source>{reason}, so the {thing} is {fallback}.</source>
<translation>{reason}, así que la {thing} es {fallback}.</translation>
</message>
<message>
<source>Frequency {value:g} has no unit, and is more likely in MHz than in kHz. If it is in kHz, set FREQUENCY_UNIT.</source>
<translation>La frecuencia {value:g} no tiene unidad, y es más probable que esté en MHz que en kHz. Si está en kHz, indique FREQUENCY_UNIT.</translation>
</message>
<message>
<source>relative field</source>
<translation>campo relativo</translation>
</message>
<message>
<source>Its pattern has {count} characters, as one that a Shapefile has cut short. Keep the list as a GeoPackage; or, if the pattern is whole, add ';' to it.</source>
<translation>Su diagrama tiene {count} caracteres, como uno que un Shapefile ha cortado. Guarde la lista como GeoPackage; o, si el diagrama está completo, añádale ';'.</translation>
</message>
<message>
<source>The pattern '{text}' is a word, so its stations have none.</source>
<translation>El diagrama '{text}' es una palabra, así que sus estaciones quedan sin diagrama.</translation>
</message>
<message>
<source>Its pattern is taken from true north, and is not turned to its '{heading}'.</source>
<translation>Su diagrama se toma desde el norte verdadero, y no se gira hacia su '{heading}'.</translation>
</message>
<message>
<source>The pattern in '{heading}' must be in dB, in dBi, in mV/m or in relative field.</source>
<translation>El diagrama de '{heading}' debe estar en dB, en dBi, en mV/m o en campo relativo.</translation>
</message>
<message>
<source>The pattern looks like relative field, but is read as dB below the maximum. If it is relative field, say so in PATTERN_UNIT.</source>
<translation>El diagrama parece de campo relativo, pero se lee como dB por debajo del máximo. Si es de campo relativo, indíquelo en PATTERN_UNIT.</translation>
</message>
<message>
<source>dB of gain</source>
<translation>dB de ganancia</translation>
</message>
<message>
<source>{count} transmitter(s) keep their own pattern, and not PATTERN_FILE's.</source>
<translation>{count} transmisor(es) conservan su propio diagrama, y no el de PATTERN_FILE.</translation>
</message>
<message>
<source>The pattern in {name} is given no azimuth, and so points north.</source>
<translation>Al diagrama de {name} no se le da acimut, así que apunta al norte.</translation>
</message>
<message>
<source>Its pattern is in {unit}, and only its shape is used: the power is taken as that radiated where the pattern is greatest. If it is the antenna's input, set ANTENNA_GAIN_DBI.</source>
<translation>Su diagrama está en {unit}, y solo se usa su forma: la potencia se toma como la radiada donde el diagrama es máximo. Si es la de entrada a la antena, indique ANTENNA_GAIN_DBI.</translation>
</message>
<message>
<source>thousands</source>
<translation>miles</translation>
</message>
<message>
<source>millions</source>
<translation>millones</translation>
</message>
<message>
<source>name</source>
<translation>nombre</translation>
</message>
<message>
<source>{title} has no column that is plainly the population, so none is given. Choose one with POPULATION_FIELD.</source>
<translation>{title} no tiene ninguna columna que sea claramente la población, así que no se da ninguna. Elija una con POPULATION_FIELD.</translation>
</message>
<message>
<source>population</source>
<translation>población</translation>
</message>
<message>
<source>persons</source>
<translation>personas</translation>
</message>
<message>
<source>{title}: the population is read from {used}, and not from {items}.</source>
<translation>{title}: la población se lee de {used}, y no de {items}.</translation>
</message>
<message>
<source>year</source>
<translation>año</translation>
</message>
<message>
<source>'{heading}' is a share or a density, and not a population.</source>
<translation>'{heading}' es una proporción o una densidad, y no una población.</translation>
</message>
<message>
<source>Population '{text}' is read as thousands, and so are its like.</source>
<translation>La población '{text}' se lee como millares, y también las demás de su forma.</translation>
</message>
<message>
<source>Population {count:g} is not a whole number. Write no mark between thousands.</source>
<translation>La población {count:g} no es un número entero. No separe los millares.</translation>
</message>
<message>
<source>{count} more places have no usable population.</source>
<translation>Otros {count} lugares no tienen una población utilizable.</translation>
</message>
<message>
<source>{count} place(s) are given more than once, and count once, by any latest year: {items}.</source>
<translation>{count} lugar(es) aparecen más de una vez, y cuentan una sola, con el último año si lo hay: {items}.</translation>
</message>
<message>
<source>{count} place(s) have several rows, whose populations are added: {items}.</source>
<translation>{count} lugar(es) tienen varias filas, cuyas poblaciones se suman: {items}.</translation>
</message>
<message>
<source>the FCC's AM Query</source>
<translation>AM Query de la FCC</translation>
</message>
<message>
<source>Ofcom's AM parameters</source>
<translation>la lista de parámetros de AM de Ofcom</translation>
</message>
<message>
<source>fldigi's NAVTEX stations, which has no header</source>
<translation>la lista de estaciones NAVTEX de fldigi, que no tiene encabezado</translation>
</message>
<message>
<source>ISED's list</source>
<translation>la lista de ISED</translation>
</message>
<message>
<source>OurAirports' navaids</source>
<translation>la lista de radioayudas de OurAirports</translation>
</message>
<message>
<source>the FAA's navaids</source>
<translation>la lista de radioayudas de la FAA</translation>
</message>
<message>
<source>IALA's DGNSS almanac, S-240</source>
<translation>el almanaque DGNSS de IALA, S-240</translation>
</message>
<message>
<source>Its nominal range is that of its class in the FAA's Aeronautical Information Manual, 1-1-8, at ICAO's 70 µV/m; neither is confirmed against its document.</source>
<translation>Su alcance nominal es el de su clase en el Aeronautical Information Manual de la FAA, 1-1-8, con los 70 µV/m de la OACI; ninguno se ha confirmado con su documento.</translation>
</message>
<message>
<source>a fraction</source>
<translation>una fracción</translation>
</message>
<message>
<source>Its power is not listed: it is the e.m.r.p. that gives its nominal level at its nominal range, over sea water.</source>
<translation>Su potencia no figura en la lista: es la p.r.a.v. que da su nivel nominal a su alcance nominal, sobre agua de mar.</translation>
</message>
<message>
<source>Its power is not listed: it is the e.m.r.p. that gives its RMS field.</source>
<translation>Su potencia no figura en la lista: es la p.r.a.v. que da su campo RMS.</translation>
</message>
<message>
<source>No power is derived from its nominal range, since the level at that range is not given. Add a column range_db, or import the list with RANGE_LEVEL.</source>
<translation>No se deduce potencia de su alcance nominal, porque no se da el nivel a ese alcance. Añada una columna range_db, o importe la lista con RANGE_LEVEL.</translation>
</message>
<message>
<source>Its RMS is taken to be for 1 kW, and is scaled to its power.</source>
<translation>Su RMS se toma como el de 1 kW, y se escala a su potencia.</translation>
</message>
<message>
<source>Its power is the transmitter's, times its antenna's efficiency.</source>
<translation>Su potencia es la del transmisor, multiplicada por el rendimiento de su antena.</translation>
</message>
<message>
<source>'{heading}' has no usable value, so all its power is taken as radiated.</source>
<translation>'{heading}' no tiene un valor utilizable, así que toda su potencia se toma como radiada.</translation>
</message>
<message>
<source>Its RMS of {rms:g} mV/m is not used: for {kw:g} kW it should be from {low:.0f} to {high:.0f}.</source>
<translation>Su RMS de {rms:g} mV/m no se usa: para {kw:g} kW debería estar entre {low:.0f} y {high:.0f}.</translation>
</message>
<message>
<source>{error} It is not used.</source>
<translation>{error} No se usa.</translation>
</message>
<message>
<source>It is {name}.</source>
<translation>Es {name}.</translation>
</message>
<message>
<source>The antenna is directional, but its pattern is unknown and is left out.</source>
<translation>La antena es directiva, pero su diagrama se desconoce y se omite.</translation>
</message>
<message>
<source>The power is the antenna's input, and not the power radiated.</source>
<translation>La potencia es la de entrada a la antena, y no la radiada.</translation>
</message>
<message>
<source>ISED gives the transmitter's power, not that radiated, and no antenna's pattern.</source>
<translation>ISED da la potencia del transmisor, no la radiada, y ningún diagrama de antena.</translation>
</message>
<message>
<source>ISED gives no hours: the greatest power is taken by day, the least by night.</source>
<translation>ISED no da horarios: se toma la mayor potencia de día y la menor de noche.</translation>
</message>
<message>
<source>A D before the call sign is the FCC's mark of a deleted station.</source>
<translation>Una D delante del indicativo es la marca de la FCC para una estación dada de baja.</translation>
</message>
<message>
<source>'{text}' in '{heading}' is neither day nor night, so the row holds for both.</source>
<translation>'{text}' en '{heading}' no es ni día ni noche, así que la fila vale para ambos.</translation>
</message>
<message>
<source>period</source>
<translation>periodo</translation>
</message>
<message>
<source>station's key</source>
<translation>clave de la estación</translation>
</message>
<message>
<source>use</source>
<translation>uso</translation>
</message>
<message>
<source>Its '{heading}' is '{text}', so it is not on the air.</source>
<translation>Su '{heading}' es '{text}', así que no está en el aire.</translation>
</message>
<message>
<source>Its '{heading}' is '{text}', and it is taken to be on the air.</source>
<translation>Su '{heading}' es '{text}', y se considera que está en el aire.</translation>
</message>
<message>
<source>Its in_use, '{text}', is neither 1 nor 0, so it is used.</source>
<translation>Su in_use, '{text}', no es ni 1 ni 0, así que se usa.</translation>
</message>
<message>
<source>It is not a whole row of AM Query's text.</source>
<translation>No es una fila entera del texto de AM Query.</translation>
</message>
<message>
<source>Its status is {status}, not a licence.</source>
<translation>Su estado es {status}, no una licencia.</translation>
</message>
<message>
<source>It is an application, a permit or a standby antenna; {status} {number} is in use.</source>
<translation>Es una solicitud, un permiso o una antena de reserva; está en uso {status} {number}.</translation>
</message>
<message>
<source>The station's row for these hours, from the same filing or a later one, is {number}.</source>
<translation>La fila de la estación para este horario, del mismo expediente o de uno posterior, es {number}.</translation>
</message>
<message>
<source>It is the standby transmitter of {name}.</source>
<translation>Es el transmisor de reserva de {name}.</translation>
</message>
<message>
<source>It repeats the site and the power of another row.</source>
<translation>Repite el emplazamiento y la potencia de otra fila.</translation>
</message>
<message>
<source>It is a further power or site of the station, and the list does not say when it is used.</source>
<translation>Es otra potencia u otro emplazamiento de la estación, y la lista no dice cuándo se usa.</translation>
</message>
<message>
<source>It has no usable power by night, so that of the day is taken.</source>
<translation>No tiene una potencia nocturna utilizable, así que se toma la del día.</translation>
</message>
<message>
<source>Its towers give its gain and its pattern, so no other gain, mast or pattern is used.</source>
<translation>Sus torres dan su ganancia y su diagrama, así que no se usa otra ganancia, mástil ni diagrama.</translation>
</message>
<message>
<source>Its RMS is not used, since the run gives its power, its gain or its mast.</source>
<translation>Su RMS no se usa, porque la ejecución da su potencia, su ganancia o su mástil.</translation>
</message>
<message>
<source>line</source>
<translation>línea</translation>
</message>
<message>
<source>azimuth of the pattern</source>
<translation>acimut del diagrama</translation>
</message>
<message>
<source>towers</source>
<translation>torres</translation>
</message>
<message>
<source>Its layer has a field '{heading}', which is not used unless POWER_KW is unset: by night too, the power is {figure}.</source>
<translation>Su capa tiene un campo '{heading}', que no se usa salvo que POWER_KW quede sin fijar: también de noche la potencia es {figure}.</translation>
</message>
<message>
<source>night_kw is left empty in line {line}: {error}</source>
<translation>night_kw queda vacío en la línea {line}: {error}</translation>
</message>
<message>
<source>The pattern in '{heading}' is not used unless PATTERN_FIELD names it, so the antenna is taken as omnidirectional.</source>
<translation>El diagrama de '{heading}' solo se usa si se indica en PATTERN_FIELD, así que la antena se toma como omnidireccional.</translation>
</message>
<message>
<source>Its towers, '{text}', are no array, and are not used.</source>
<translation>Sus torres, '{text}', no son un sistema de antenas, y no se usan.</translation>
</message>
<message>
<source>Its array is for {array_kw:g} kW, and is scaled to {power_kw:g} kW.</source>
<translation>Su sistema es para {array_kw:g} kW, y se escala a {power_kw:g} kW.</translation>
</message>
<message>
<source>Its type is '{kind}', which sends above 30 MHz.</source>
<translation>Su tipo es '{kind}', que emite por encima de 30 MHz.</translation>
</message>
<message>
<source>Power as written</source>
<translation>Potencia tal como se escribió</translation>
</message>
<message>
<source>Line in the list</source>
<translation>Línea de la lista</translation>
</message>
<message>
<source>Power by night</source>
<translation>Potencia nocturna</translation>
</message>
<message>
<source>Period</source>
<translation>Periodo</translation>
</message>
<message>
<source>Station's key</source>
<translation>Clave de la estación</translation>
</message>
<message>
<source>In use</source>
<translation>En uso</translation>
</message>
<message>
<source>Country</source>
<translation>País</translation>
</message>
<message>
<source>Antenna</source>
<translation>Antena</translation>
</message>
<message>
<source>When each warning holds</source>
<translation>Cuándo rige cada aviso</translation>
</message>
<message>
<source>Reason</source>
<translation>Motivo</translation>
</message>
<message>
<source>For {count} row(s): {warning}</source>
<translation>En {count} fila(s): {warning}</translation>
</message>
<message>
<source>The list</source>
<translation>La lista</translation>
</message>
<message>
<source>{count} row(s) are applications, standby transmitters or repeats, or are closed. Their in_use is 0, and studies leave them out.</source>
<translation>{count} fila(s) son solicitudes, transmisores de reserva o repeticiones, o están cerradas. Su in_use es 0, y los estudios las omiten.</translation>
</message>
<message>
<source>line {line} '{name}'</source>
<translation>línea {line} '{name}'</translation>
</message>
<message>
<source>station</source>
<translation>estación</translation>
</message>
<message>
<source>Stations read: {count}. Rows skipped: {skipped}.</source>
<translation>Estaciones leídas: {count}. Filas omitidas: {skipped}.</translation>
</message>
<message>
<source> (the list says {items}; see power_txt)</source>
<translation> (la lista dice {items}; véase power_txt)</translation>
</message>
<message>
<source>{count} station(s) have no power in a known unit{found}. Their power_kw is empty, so predictions will use POWER_KW for them. If the column has numbers, set POWER_UNIT.</source>
<translation>{count} estación(es) no tienen la potencia en una unidad conocida{found}. Su power_kw queda vacío, así que las predicciones usarán POWER_KW para ellas. Si la columna tiene números, indique POWER_UNIT.</translation>
</message>
<message>
<source>field ratio</source>
<translation>relación de campo</translation>
</message>
<message>
<source>phase</source>
<translation>fase</translation>
</message>
<message>
<source>spacing</source>
<translation>separación</translation>
</message>
<message>
<source>orientation</source>
<translation>orientación</translation>
</message>
<message>
<source>height</source>
<translation>altura</translation>
</message>
<message>
<source>the rule's {letter}</source>
<translation>la {letter} de la norma</translation>
</message>
<message>
<source>reference switch</source>
<translation>indicador de referencia</translation>
</message>
<message>
<source>switch of top loading</source>
<translation>indicador de carga capacitiva</translation>
</message>
<message>
<source>tower's number</source>
<translation>número de la torre</translation>
</message>
<message>
<source>The table's own power and RMS are not used, since POWER_KW differs from it.</source>
<translation>No se usan la potencia ni el RMS de la tabla, porque POWER_KW difiere de la suya.</translation>
</message>
<message>
<source>{title} lacks the column(s) {items}. Its columns are: {headings}. Others can be chosen, as by HEIGHT_FIELD.</source>
<translation>A {title} le falta(n) la(s) columna(s) {items}. Sus columnas son: {headings}. Pueden elegirse otras, como con HEIGHT_FIELD.</translation>
</message>
<message>
<source>'{heading}' must be the same for all the towers of one array.</source>
<translation>'{heading}' debe ser igual para todas las torres de un sistema.</translation>
</message>
<message>
<source>'{heading}' is in {unit}, and needs FREQUENCY_KHZ to be made electrical degrees.</source>
<translation>'{heading}' está en {unit}, y necesita FREQUENCY_KHZ para pasar a grados eléctricos.</translation>
</message>
<message>
<source>Heights are made electrical at the speed of light: a real tower is some 5% more.</source>
<translation>Las alturas se pasan a eléctricas con la velocidad de la luz: una torre real mide un 5% más, aproximadamente.</translation>
</message>
<message>
<source>It has two different heights.</source>
<translation>Tiene dos alturas distintas.</translation>
</message>
<message>
<source>It is marked as loaded or sectionalised, and has no loading.</source>
<translation>Está marcada como cargada o seccionada, y no tiene carga.</translation>
</message>
<message>
<source>Its '{heading}' is {value:g}, and only {items} can be used.</source>
<translation>Su '{heading}' es {value:g}, y solo pueden usarse {items}.</translation>
</message>
<message>
<source>tower {name} in rows {rows}</source>
<translation>torre {name} en las filas {rows}</translation>
</message>
<message>
<source>The table repeats a tower's number or its place, and so may hold two arrays, such as the day's and the night's: {items}. Keep the rows of one.</source>
<translation>La tabla repite el número o el lugar de una torre, así que puede contener dos sistemas, como el de día y el de noche: {items}. Deje las filas de uno.</translation>
</message>
<message>
<source>the direction of a beam</source>
<translation>la dirección de un haz</translation>
</message>
<message>
<source>the hours on the air</source>
<translation>las horas de emisión</translation>
</message>
<message>
<source>the date on which it closes</source>
<translation>la fecha en que cierra</translation>
</message>
<message>
<source>a status</source>
<translation>un estado</translation>
</message>
<message>
<source>an antenna's gain or loss</source>
<translation>la ganancia o la pérdida de una antena</translation>
</message>
<message>
<source>an antenna's height</source>
<translation>la altura de una antena</translation>
</message>
<message>
<source>the kind of antenna</source>
<translation>el tipo de antena</translation>
</message>
<message>
<source>the number of towers</source>
<translation>el número de torres</translation>
</message>
<message>
<source>another power</source>
<translation>otra potencia</translation>
</message>
<message>
<source>what the power is referred to</source>
<translation>a qué se refiere la potencia</translation>
</message>
<message>
<source>the polarisation</source>
<translation>la polarización</translation>
</message>
<message>
<source>See its '{heading}'.</source>
<translation>Vea su '{heading}'.</translation>
</message>
<message>
<source>Its '{heading}' is not used: it counts as always on the air.</source>
<translation>Su '{heading}' no se usa: cuenta como siempre en el aire.</translation>
</message>
<message>
<source>Its '{heading}' is not used, and may bear on the result: it seems to give {what}.</source>
<translation>Su '{heading}' no se usa, y puede influir en el resultado: parece dar {what}.</translation>
</message>
<message>
<source>It is another time slot of {label}, which is the strongest and stands for them all.</source>
<translation>Es otra franja horaria de {label}, que es la más fuerte y las representa a todas.</translation>
</message>
<message>
<source>{count} row(s) are applications, standby transmitters or repeats, or are closed, or have an in_use of 0. They are left out: {items}.</source>
<translation>{count} fila(s) son solicitudes, transmisores de reserva o repeticiones, o están cerradas, o tienen in_use 0. Se omiten: {items}.</translation>
</message>
<message>
<source>Its in_use is 0, and it is used all the same, since no row is in use.</source>
<translation>Su in_use es 0, pero se usa de todos modos, ya que ninguna fila está en uso.</translation>
</message>
<message>
<source>{title}: its columns.</source>
<translation>{title}: sus columnas.</translation>
</message>
<message>
<source>There is no usable {what}.</source>
<translation>No queda nada utilizable de este tipo: {what}.</translation>
</message>
<message>
<source>Fitted radial</source>
<translation>Radial ajustado</translation>
</message>
<message>
<source>Outer edge</source>
<translation>Borde exterior</translation>
</message>
<message>
<source>Least conductivity</source>
<translation>Conductividad mínima</translation>
</message>
<message>
<source>Greatest conductivity</source>
<translation>Conductividad máxima</translation>
</message>
<message>
<source>Fitted field</source>
<translation>Campo ajustado</translation>
</message>
<message>
<source>Residual</source>
<translation>Residuo</translation>
</message>
<message>
<source>Outlier</source>
<translation>Valor atípico</translation>
</message>
<message>
<source>Check the field and the unit of the measurements.</source>
<translation>Compruebe el campo y la unidad de las mediciones.</translation>
</message>
<message>
<source>The fitted power</source>
<translation>La potencia ajustada</translation>
</message>
<message>
<source>Few transmitters radiate {power_kw:.2g} kW. {hint}</source>
<translation>Pocos transmisores radian {power_kw:.2g} kW. {hint}</translation>
</message>
<message>
<source>The model gives no field at {distance_km:.3g} km.</source>
<translation>El modelo no da campo a {distance_km:.3g} km.</translation>
</message>
<message>
<source>Radial {index}, section {section}: {warning}</source>
<translation>Radial {index}, sección {section}: {warning}</translation>
</message>
<message>
<source>The data cannot fix the conductivity: the fit ends at the limit for land. Check the power, the frequency and the unit of the measurements, or add points farther out.</source>
<translation>Los datos no permiten fijar la conductividad: el ajuste acaba en el límite para tierra. Compruebe la potencia, la frecuencia y la unidad de las mediciones, o añada puntos más lejanos.</translation>
</message>
<message>
<source>The data cannot fix the conductivity apart from the permittivity: anything from {low:.2g} to {high:.3g} mS/m fits. Give PERMITTIVITY, or use the fitted pair only near this frequency.</source>
<translation>Los datos no permiten separar la conductividad de la permitividad: vale cualquiera entre {low:.2g} y {high:.3g} mS/m. Indique PERMITTIVITY, o use el par ajustado solo cerca de esta frecuencia.</translation>
</message>
<message>
<source>The data cannot fix the conductivity: anything from {low:.2g} to {high:.3g} mS/m fits. It needs more points, or points farther out.</source>
<translation>Los datos no permiten fijar la conductividad: vale cualquiera entre {low:.2g} y {high:.3g} mS/m. Hacen falta más puntos, o puntos más lejanos.</translation>
</message>
<message>
<source>{points} measurements on {count} radial(s). The RMS residual is {rms_db} dB, leaving out {outliers} outlier(s). Taken as one ground, the land has {conductivity:.3g} mS/m ({low:.3g} to {high:.3g}, at 95% confidence).</source>
<translation>{points} mediciones en {count} radial(es). El residuo cuadrático medio es de {rms_db} dB, sin contar {outliers} valor(es) atípico(s). Tomada como un solo suelo, la tierra tiene {conductivity:.3g} mS/m (de {low:.3g} a {high:.3g}, con un 95% de confianza).</translation>
</message>
<message>
<source>The fit is poor, so the conductivities are in doubt. Check the power, the frequency, the antenna pattern and the unit of the measurements.</source>
<translation>El ajuste es malo, así que las conductividades son dudosas. Compruebe la potencia, la frecuencia, el diagrama de antena y la unidad de las mediciones.</translation>
</message>
<message>
<source>The data point to a power {offset_db:+.0f} dB{or_more} from the one given, and a wrong power gives wrong conductivities. Check it, or turn FIT_POWER on.</source>
<translation>Los datos apuntan a una potencia que difiere {offset_db:+.0f} dB{or_more} de la indicada, y una potencia errónea da conductividades erróneas. Compruébela o active FIT_POWER.</translation>
</message>
<message>
<source> or more</source>
<translation> o más</translation>
</message>
<message>
<source>The data fix the power only to ±{power_margin_db:.1f} dB. It needs points within a few km of the transmitter.</source>
<translation>Los datos solo fijan la potencia a ±{power_margin_db:.1f} dB. Hacen falta puntos a pocos km del transmisor.</translation>
</message>
<message>
<source>Widest sector</source>
<translation>Sector máximo</translation>
</message>
<message>
<source>There are {size} usable measurements; a fit needs {min_points}.</source>
<translation>Hay {size} mediciones utilizables; un ajuste necesita {min_points}.</translation>
</message>
<message>
<source>Every path is over sea by the ground map, so there is no land to fit.</source>
<translation>Según el mapa de suelos, todos los trayectos van sobre el mar, así que no hay tierra que ajustar.</translation>
</message>
<message>
<source>Route</source>
<translation>Ruta</translation>
</message>
<message>
<source>Distance along the route</source>
<translation>Distancia a lo largo de la ruta</translation>
</message>
<message>
<source>Local mean</source>
<translation>Media local</translation>
</message>
<message>
<source>Fast variation</source>
<translation>Variación rápida</translation>
</message>
<message>
<source>Samples</source>
<translation>Muestras</translation>
</message>
<message>
<source>The window is {window:.0f} m, and needs {samples} samples {spacing:.0f} m apart.</source>
<translation>La ventana mide {window:.0f} m y necesita {samples} muestras separadas {spacing:.0f} m.</translation>
</message>
<message>
<source>The window and the spacing were measured at MF, 300 to 3000 kHz.</source>
<translation>La ventana y la separación se midieron en MF, de 300 a 3000 kHz.</translation>
</message>
<message>
<source>{sparse} of {count} windows have too few samples.</source>
<translation>{sparse} de {count} ventanas tienen muestras insuficientes.</translation>
</message>
<message>
<source>Too few samples: {count} of {samples}.</source>
<translation>Muestras insuficientes: {count} de {samples}.</translation>
</message>
<message>
<source>The measurement</source>
<translation>La medición</translation>
</message>
<message>
<source>Check MEASURED_UNIT.</source>
<translation>Compruebe MEASURED_UNIT.</translation>
</message>
<message>
<source>field strength</source>
<translation>intensidad de campo</translation>
</message>
<message>
<source>'{heading}' is taken as a field in {unit}. If it is the voltage at a receiver, add the antenna factor first.</source>
<translation>'{heading}' se toma como un campo en {unit}. Si es la tensión en un receptor, sume antes el factor de antena.</translation>
</message>
<message>
<source>blank</source>
<translation>un valor vacío</translation>
</message>
<message>
<source>zero</source>
<translation>cero</translation>
</message>
<message>
<source>Its measurement is {value}.</source>
<translation>Su medición es {value}.</translation>
</message>
<message>
<source>a correction, or a reason to part the readings</source>
<translation>una corrección, o un motivo para separar las lecturas</translation>
</message>
<message>
<source>{title}: its '{heading}' is not used. All the readings are taken as they stand, and as those of one station.</source>
<translation>{title}: su '{heading}' no se usa. Todas las lecturas se toman tal cual, y como las de una sola estación.</translation>
</message>
<message>
<source>Measured point</source>
<translation>Punto medido</translation>
</message>
<message>
<source>{frequencies} frequencies over {grounds} grounds</source>
<translation>{frequencies} frecuencias sobre {grounds} suelos</translation>
</message>
<message>
<source>FREQUENCIES_KHZ lists no frequency.</source>
<translation>FREQUENCIES_KHZ no contiene ninguna frecuencia.</translation>
</message>
<message>
<source>{asked} at {distances} distances make {curves} curves and {rows} rows; the limits are {max_curves} and {max_rows}.</source>
<translation>{asked} a {distances} distancias dan {curves} curvas y {rows} filas; los límites son {max_curves} y {max_rows}.</translation>
</message>
<message>
<source>{asked} are too many to plot: the limit is {max_panels} of one by {max_curves_in_panel} of the other. Leave the plot out, or ask for fewer.</source>
<translation>{asked} no caben en un gráfico: el límite es {max_panels} de lo uno por {max_curves_in_panel} de lo otro. Omita el gráfico o pida menos.</translation>
</message>
<message>
<source>Path {id}</source>
<translation>Trayecto {id}</translation>
</message>
<message>
<source>There are {paths} paths, and the limit for a profile or a report is {max_profiled_paths}. Leave those outputs out.</source>
<translation>Hay {paths} trayectos, y el límite para un perfil o un informe es {max_profiled_paths}. Omita esas salidas.</translation>
</message>
<message>
<source>{label}: {e_dbuvm} dB(µV/m) at {dist_km:.2f} km.</source>
<translation>{label}: {e_dbuvm} dB(µV/m) a {dist_km:.2f} km.</translation>
</message>
<message>
<source>{found}; the most that is closed is {widest_km:.3f} km ({widest_gap:.0%} of the path). Join them, or tell separate paths apart with the path field.</source>
<translation>{found}; lo máximo que se cierra son {widest_km:.3f} km (el {widest_gap:.0%} del trayecto). Únalos, o distinga los trayectos con el campo de trayecto.</translation>
</message>
<message>
<source>{first} and {second}</source>
<translation>{first} y {second}</translation>
</message>
<message>
<source>two parts of {label}</source>
<translation>dos partes de {label}</translation>
</message>
<message>
<source>There is a gap of {gap:.3f} km between {between}, at {lat:.4f}, {lon:.4f}</source>
<translation>Hay un hueco de {gap:.3f} km entre {between}, en {lat:.4f}, {lon:.4f}</translation>
</message>
<message>
<source>{found}; they were joined half way.</source>
<translation>{found}; se unieron a medio camino.</translation>
</message>
<message>
<source>Geodesic</source>
<translation>Geodésica</translation>
</message>
<message>
<source>Vincenty</source>
<translation>Vincenty</translation>
</message>
<message>
<source>Haversine</source>
<translation>Semiverseno</translation>
</message>
<message>
<source>Law of cosines</source>
<translation>Ley de los cosenos</translation>
</message>
<message>
<source>Vincenty's method does not converge, since a leg's ends are nearly antipodal.</source>
<translation>El método de Vincenty no converge, porque los extremos de un tramo son casi antípodas.</translation>
</message>
<message>
<source>Feature {id}: {warning}</source>
<translation>Objeto {id}: {warning}</translation>
</message>
<message>
<source>Model's name</source>
<translation>Nombre del modelo</translation>
</message>
<message>
<source>Flat-earth limit</source>
<translation>Límite de tierra plana</translation>
</message>
<message>
<source>Difference from model 0</source>
<translation>Diferencia con el modelo 0</translation>
</message>
<message>
<source>{count} paths at these distances pass the limit of {max_receivers}.</source>
<translation>{count} trayectos a estas distancias superan el límite de {max_receivers}.</translation>
</message>
<message>
<source>Model {number} is left out. {error}</source>
<translation>Se omite el modelo {number}. {error}</translation>
</message>
<message>
<source>{count} transmitters and {receivers} receivers make {paths} paths; the limit is {most}.</source>
<translation>{count} transmisores y {receivers} receptores dan {paths} trayectos; el límite es {most}.</translation>
</message>
<message>
<source>the path from {label} to receiver {rx_id}</source>
<translation>el trayecto de {label} al receptor {rx_id}</translation>
</message>
<message>
<source>For {label}: {remark}</source>
<translation>Para {label}: {remark}</translation>
</message>
<message>
<source>No value: Millington's method needs the field at a distance that the model does not give, such as under two wavelengths from a boundary.</source>
<translation>Sin valor: el método de Millington necesita el campo a una distancia que el modelo no da, como a menos de dos longitudes de onda de una frontera.</translation>
</message>
<message>
<source>The receiver is on the transmitter.</source>
<translation>El receptor está sobre el transmisor.</translation>
</message>
<message>
<source>The path has no sections.</source>
<translation>El trayecto no tiene secciones.</translation>
</message>
<message>
<source>Section length</source>
<translation>Longitud de la sección</translation>
</message>
<message>
<source>Distance along the path</source>
<translation>Distancia a lo largo del trayecto</translation>
</message>
<message>
<source>Length</source>
<translation>Longitud</translation>
</message>
<message>
<source>Mean land conductivity</source>
<translation>Conductividad media en tierra</translation>
</message>
<message>
<source>GROUNDS lists {count} ground(s), but the line has {legs} leg(s): give one ground for each leg.</source>
<translation>GROUNDS contiene {count} suelo(s), pero la línea tiene {legs} tramo(s): indique un suelo para cada tramo.</translation>
</message>
<message>
<source>{count} point(s) repeat the one before, and are left out.</source>
<translation>{count} punto(s) repiten el anterior y se omiten.</translation>
</message>
<message>
<source>The number of different points</source>
<translation>El número de puntos distintos</translation>
</message>
<message>
<source> Are the points in order?</source>
<translation> ¿Están los puntos en orden?</translation>
</message>
<message>
<source>The field is below {level:g} dB(µV/m) wherever the model gives it.</source>
<translation>El campo es inferior a {level:g} dB(µV/m) allí donde el modelo lo da.</translation>
</message>
<message>
<source>The field is still above the level at {reach_km:g} km, where the search ends.</source>
<translation>El campo sigue por encima del nivel a {reach_km:g} km, donde termina la búsqueda.</translation>
</message>
<message>
<source>The field is still above the level where the DEM ends, so the area and the ranges are cut short there. Give a larger DEM.</source>
<translation>El campo sigue por encima del nivel donde termina el MDE, así que la zona y los alcances quedan cortados allí. Indique un MDE mayor.</translation>
</message>
<message>
<source>{count} place(s) have no field, since the DEM or the model does not reach them. They are not counted as served.</source>
<translation>{count} lugar(es) no tienen campo, porque el MDE o el modelo no los alcanza. No se cuentan como servidos.</translation>
</message>
<message>
<source>{count} of the {total} places are served.</source>
<translation>Se sirve a {count} de los {total} lugares.</translation>
</message>
<message>
<source>{count} of the {total} places are served, with a population of {population:.0f}.</source>
<translation>Se sirve a {count} de los {total} lugares, con una población de {population:.0f}.</translation>
</message>
<message>
<source>{count} of the places served have no population, and are not in the sum.</source>
<translation>{count} de los lugares servidos no tienen población, y no entran en la suma.</translation>
</message>
<message>
<source>Over poor land, 1 mS/m</source>
<translation>Con tierra mala, 1 mS/m</translation>
</message>
<message>
<source>Over good land, 10 mS/m</source>
<translation>Con tierra buena, 10 mS/m</translation>
</message>
<message>
<source>Over land of 1 mS/m</source>
<translation>Sobre tierra de 1 mS/m</translation>
</message>
<message>
<source>Over land of 10 mS/m</source>
<translation>Sobre tierra de 10 mS/m</translation>
</message>
<message>
<source>{station} has no service area.</source>
<translation>{station} no tiene zona de servicio.</translation>
</message>
<message>
<source>{station} reaches {ranges} at {level}, and covers {area_km2:.0f} km².</source>
<translation>{station} alcanza {ranges} a {level}, y cubre {area_km2:.0f} km².</translation>
</message>
<message>
<source>{share:.0%} of that area is the default land, which no map gave.</source>
<translation>El {share:.0%} de esa zona es la tierra por defecto, que no dio ningún mapa.</translation>
</message>
<message>
<source>Over land of 1 mS/m the range would be {poor}; over 10 mS/m, {good}.</source>
<translation>Sobre tierra de 1 mS/m el alcance sería de {poor}; sobre 10 mS/m, de {good}.</translation>
</message>
<message>
<source>Over poor land (1 mS/m) the range would be {poor}; over good land (10 mS/m), {good}.</source>
<translation>Sobre tierra pobre (1 mS/m) el alcance sería de {poor}; sobre tierra buena (10 mS/m), de {good}.</translation>
</message>
<message>
<source>What ends the service, by share of the azimuths: {items}.</source>
<translation>Qué limita el servicio, en proporción de los acimutes: {items}.</translation>
</message>
<message>
<source>The ranges and the area are cut short, where the radius or the DEM ends.</source>
<translation>Los alcances y la zona quedan cortados donde termina el radio o el MDE.</translation>
</message>
<message>
<source>The range over good land is cut short, where the radius or the DEM ends.</source>
<translation>El alcance sobre tierra buena queda cortado donde termina el radio o el MDE.</translation>
</message>
<message>
<source>{least} to {most} km (mean {mean})</source>
<translation>{least} a {most} km (media {mean})</translation>
</message>
<message>
<source>Interference</source>
<translation>Interferencia</translation>
</message>
<message>
<source>Its own sky wave</source>
<translation>Su propia onda ionosférica</translation>
</message>
<message>
<source>For more, use Service contours.</source>
<translation>Para más, use Contornos de servicio.</translation>
</message>
<message>
<source>The number of transmitters</source>
<translation>El número de transmisores</translation>
</message>
<message>
<source>No INTERFERERS are given. By night it is mostly other stations that end a service, so this area is the most that it can be.</source>
<translation>No se indican INTERFERERS. De noche son sobre todo otras estaciones las que limitan un servicio, así que esta zona es la mayor posible.</translation>
</message>
<message>
<source>The number of radials</source>
<translation>El número de radiales</translation>
</message>
<message>
<source>Farthest distance</source>
<translation>Distancia máxima</translation>
</message>
<message>
<source>Area</source>
<translation>Superficie</translation>
</message>
<message>
<source>Range</source>
<translation>Alcance</translation>
</message>
<message>
<source>Least range</source>
<translation>Alcance mínimo</translation>
</message>
<message>
<source>Mean range</source>
<translation>Alcance medio</translation>
</message>
<message>
<source>Greatest range</source>
<translation>Alcance máximo</translation>
</message>
<message>
<source>Mean range over poor land</source>
<translation>Alcance medio con tierra mala</translation>
</message>
<message>
<source>Mean range over good land</source>
<translation>Alcance medio con tierra buena</translation>
</message>
<message>
<source>Limited by</source>
<translation>Limitado por</translation>
</message>
<message>
<source>DISTANCES would have {rows} rows; the limit is {max_distance_rows}. Leave it out, or ask for fewer radials.</source>
<translation>DISTANCES tendría {rows} filas; el límite es {max_distance_rows}. Omita esa salida o pida menos radiales.</translation>
</message>
<message>
<source>The level is not crossed.</source>
<translation>El nivel no se cruza.</translation>
</message>
<message>
<source>There are {count} pairs of an interferer and a place; the limit is {most}. Take fewer stations or receivers, or a narrower channel.</source>
<translation>Hay {count} pares de interferente y lugar; el límite es {most}. Tome menos estaciones o receptores, o un canal más estrecho.</translation>
</message>
<message>
<source>An interferer's field is over a smooth earth wherever the DEM does not hold its path.</source>
<translation>El campo de un interferente se calcula sobre tierra lisa allí donde el MDE no contiene su trayecto.</translation>
</message>
<message>
<source>An interferer's ground wave, which the FCC's rule leaves out at night, is stronger than all that is counted.</source>
<translation>La onda de superficie de una interferente, que la norma de la FCC omite de noche, es más fuerte que todo lo contado.</translation>
</message>
<message>
<source>Wanted field</source>
<translation>Campo deseado</translation>
</message>
<message>
<source>Interfering station</source>
<translation>Estación interferente</translation>
</message>
<message>
<source>Interferer's frequency</source>
<translation>Frecuencia de la interferente</translation>
</message>
<message>
<source>Interferer's power</source>
<translation>Potencia de la interferente</translation>
</message>
<message>
<source>Rank</source>
<translation>Puesto</translation>
</message>
<message>
<source>Interferer's field</source>
<translation>Campo de la interferente</translation>
</message>
<message>
<source>Protection ratio</source>
<translation>Relación de protección</translation>
</message>
<message>
<source>Nuisance field</source>
<translation>Campo perturbador</translation>
</message>
<message>
<source>{count} other station(s) are on the air on the channel or next to it.</source>
<translation>Hay {count} estación(es) más emitiendo en el mismo canal o en el adyacente.</translation>
</message>
<message>
<source>{count} of the {total} rows have no interferer.</source>
<translation>{count} de las {total} filas no tienen ninguna interferente.</translation>
</message>
<message>
<source>SOURCES has only the {most} strongest interferers at each place. The usable field is not affected.</source>
<translation>SOURCES solo tiene las {most} interferentes más fuertes de cada lugar. El campo utilizable no cambia.</translation>
</message>
<message>
<source>Of an interferer: {warning}</source>
<translation>De una interferente: {warning}</translation>
</message>
<message>
<source>The transmitters lie outside the area of the target CRS.</source>
<translation>Los transmisores caen fuera del área del SRC de destino.</translation>
</message>
<message>
<source>A radius of {radius_km:g} km with cells of {cell_km:g} km makes {columns:.0f} × {rows:.0f} cells; the limit is {max_cells} million. Cells of {fitting_km:.3g} km would fit.</source>
<translation>Un radio de {radius_km:g} km con celdas de {cell_km:g} km da {columns:.0f} × {rows:.0f} celdas; el límite es de {max_cells} millones. Cabrían celdas de {fitting_km:.3g} km.</translation>
</message>
<message>
<source>Radius</source>
<translation>Radio</translation>
</message>
<message>
<source>It is in km, and at most the radius.</source>
<translation>Va en km, y no puede superar el radio.</translation>
</message>
<message>
<source>Cell size</source>
<translation>Tamaño de celda</translation>
</message>
<message>
<source>Model {number} gives no phase, and so no ASF.</source>
<translation>El modelo {number} no da la fase, ni por tanto el ASF.</translation>
</message>
<message>
<source>Over a DEM, each transmitter serves and interferes only within the radius.</source>
<translation>Sobre un MDE, cada transmisor sirve e interfiere solo dentro del radio.</translation>
</message>
<message>
<source>SIR counts the interferers' sky waves too.</source>
<translation>SIR cuenta también las ondas ionosféricas de los interferentes.</translation>
</message>
<message>
<source>No two transmitters share a channel, so SIR has no values.</source>
<translation>Ningún transmisor comparte canal con otro, así que SIR no tiene valores.</translation>
</message>
<message>
<source>City</source>
<translation>Ciudad</translation>
</message>
<message>
<source>Residential</source>
<translation>Residencial</translation>
</message>
<message>
<source>Quiet rural</source>
<translation>Rural tranquilo</translation>
</message>
<message>
<source>December to February</source>
<translation>De diciembre a febrero</translation>
</message>
<message>
<source>March to May</source>
<translation>De marzo a mayo</translation>
</message>
<message>
<source>June to August</source>
<translation>De junio a agosto</translation>
</message>
<message>
<source>September to November</source>
<translation>De septiembre a noviembre</translation>
</message>
<message>
<source>P.372 gives man-made noise from 300 kHz up. Here its line is extended downwards, as in the ITU's program.</source>
<translation>La P.372 da el ruido artificial desde 300 kHz. Aquí su recta se prolonga hacia abajo, como en el programa de la UIT.</translation>
</message>
<message>
<source>Galactic noise is counted, as in the ITU's program, though the ionosphere can screen it at this frequency. The noise may be lower.</source>
<translation>Se cuenta el ruido galáctico, como en el programa de la UIT, aunque la ionosfera puede apantallarlo a esta frecuencia. El ruido puede ser menor.</translation>
</message>
<message>
<source>Bandwidth</source>
<translation>Anchura de banda</translation>
</message>
<message>
<source>Share of the time</source>
<translation>Porcentaje del tiempo</translation>
</message>
<message>
<source>P.372's way of adding the sources puts the total's median under that of the strongest. The true median is no lower than that source's.</source>
<translation>La forma en que la P.372 suma las fuentes deja la mediana del total bajo la de la más fuerte. La mediana verdadera no es menor que la de esa fuente.</translation>
</message>
<message>
<source>Atmospheric noise</source>
<translation>Ruido atmosférico</translation>
</message>
<message>
<source>Total noise</source>
<translation>Ruido total</translation>
</message>
<message>
<source>Upper decile</source>
<translation>Decilo superior</translation>
</message>
<message>
<source>Lower decile</source>
<translation>Decilo inferior</translation>
</message>
<message>
<source>Noise field</source>
<translation>Campo de ruido</translation>
</message>
<message>
<source>Month {month:g} is not a whole number.</source>
<translation>El mes {month:g} no es un número entero.</translation>
</message>
<message>
<source>Noise by ITU-R P.372 at {khz:g} kHz in {hz:g} Hz. Environment: {environment}.</source>
<translation>Ruido según la UIT-R P.372 a {khz:g} kHz en {hz:g} Hz. Entorno: {environment}.</translation>
</message>
<message>
<source>Season: {season}. Local hour: {hour:g}.</source>
<translation>Estación del año: {season}. Hora local: {hour:g}.</translation>
</message>
<message>
<source>The plot shows the first {count} places.</source>
<translation>El gráfico muestra los {count} primeros lugares.</translation>
</message>
<message>
<source>Travel time</source>
<translation>Tiempo de propagación</translation>
</message>
<message>
<source>Magnetic field</source>
<translation>Campo magnético</translation>
</message>
<message>
<source>Geomagnetic latitude</source>
<translation>Latitud geomagnética</translation>
</message>
<message>
<source>In the fading zone</source>
<translation>En la zona de desvanecimiento</translation>
</message>
<message>
<source>The DEM is used at the receivers, and not in the profiles.</source>
<translation>El MDE se usa en los receptores, y no en los perfiles.</translation>
</message>
<message>
<source>Millington (ITU-R P.368)</source>
<translation>Millington (UIT-R P.368)</translation>
</message>
<message>
<source>Equivalent distance (47 CFR 73.183)</source>
<translation>Distancia equivalente (47 CFR 73.183)</translation>
</message>
<message>
<source>Field needed</source>
<translation>Campo necesario</translation>
</message>
<message>
<source>The field must stand over the noise of ITU-R P.372 at each receiving place, at {hour:02d}:00 local time in the worst season.</source>
<translation>El campo debe superar el ruido de la UIT-R P.372 en cada lugar de recepción, a las {hour:02d}:00 hora local en la peor estación del año.</translation>
</message>
<message>
<source>Margin over the station's own median sky wave</source>
<translation>Margen sobre la onda ionosférica mediana de la propia estación</translation>
</message>
<message>
<source>Protection at {offset:g} kHz</source>
<translation>Protección a {offset:g} kHz</translation>
</message>
<message>
<source>Mixed paths are by Millington's method.</source>
<translation>Los trayectos mixtos se calculan por el método de Millington.</translation>
</message>
<message>
<source>Mixed paths are by the equivalent distance of 47 CFR 73.183.</source>
<translation>Los trayectos mixtos siguen la distancia equivalente de 47 CFR 73.183.</translation>
</message>
<message>
<source>The ground wave is by model {number}, {name}, with no hills.</source>
<translation>La onda de superficie se calcula con el modelo {number}, {name}, sin relieve.</translation>
</message>
<message>
<source>Signal-to-noise ratio</source>
<translation>Relación señal/ruido</translation>
</message>
<message>
<source>Permittivity on land; at sea</source>
<translation>Permitividad en tierra; en el mar</translation>
</message>
<message>
<source>Permittivity of the default ground</source>
<translation>Permitividad del suelo por defecto</translation>
</message>
<message>
<source>The reference receiver of ITU-R BS.703</source>
<translation>El receptor de referencia de la UIT-R BS.703</translation>
</message>
<message>
<source>The Geneva plan of 1975</source>
<translation>El plan de Ginebra de 1975</translation>
</message>
<message>
<source>It follows the curves of 47 CFR 73.184</source>
<translation>Sigue las curvas de 47 CFR 73.184</translation>
</message>
<message>
<source>IMO Resolution A.801(19)</source>
<translation>Resolución A.801(19) de la OMI</translation>
</message>
<message>
<source>ICAO Annex 10</source>
<translation>Anexo 10 de la OACI</translation>
</message>
<message>
<source>AM broadcasting (ITU)</source>
<translation>Radiodifusión AM (UIT)</translation>
</message>
<message>
<source>AM broadcasting (FCC)</source>
<translation>Radiodifusión AM (FCC)</translation>
</message>
<message>
<source>47 CFR 73.182, for the countryside</source>
<translation>47 CFR 73.182, para el campo</translation>
</message>
<message>
<source>47 CFR 73.182, for a town</source>
<translation>47 CFR 73.182, para una población</translation>
</message>
<message>
<source>47 CFR 73.24, for the community of licence</source>
<translation>47 CFR 73.24, para la localidad de la licencia</translation>
</message>
<message>
<source>A ship's own noise is not counted</source>
<translation>No se cuenta el ruido propio del buque</translation>
</message>
<message>
<source>Non-directional beacon (NDB)</source>
<translation>Radiofaro no direccional (NDB)</translation>
</message>
<message>
<source>Your own signal-to-noise ratio</source>
<translation>Su propia relación señal/ruido</translation>
</message>
<message>
<source>read in the source</source>
<translation>leído en la fuente</translation>
</message>
<message>
<source>second-hand</source>
<translation>de segunda mano</translation>
</message>
<message>
<source>unconfirmed</source>
<translation>sin confirmar</translation>
</message>
<message>
<source>our own choice</source>
<translation>elección nuestra</translation>
</message>
<message>
<source>given for this run</source>
<translation>dado para esta ejecución</translation>
</message>
<message>
<source>It is a percentage: 95, not 0.95.</source>
<translation>Es un porcentaje: 95, no 0.95.</translation>
</message>
<message>
<source>Margin against fading</source>
<translation>Margen frente al desvanecimiento</translation>
</message>
<message>
<source>Adjacent protection ratio</source>
<translation>Relación de protección adyacente</translation>
</message>
<message>
<source>Channel spacing</source>
<translation>Separación de canales</translation>
</message>
<message>
<source>The number of levels</source>
<translation>El número de niveles</translation>
</message>
<message>
<source>Power sum</source>
<translation>Suma de potencias</translation>
</message>
<message>
<source>These add in power.</source>
<translation>Se suman en potencia.</translation>
</message>
<message>
<source>By night the field is the ground wave and the median sky wave together.</source>
<translation>De noche el campo es la onda de superficie junto con la mediana de la ionosférica.</translation>
</message>
<message>
<source>The FCC's RSS, with 50% exclusion</source>
<translation>La RSS de la FCC, con exclusión del 50%</translation>
</message>
<message>
<source>These add by the RSS of 47 CFR 73.182, with 50% exclusion.</source>
<translation>Se suman por la RSS de 47 CFR 73.182, con exclusión del 50%.</translation>
</message>
<message>
<source>By night the field is the sky wave exceeded for 10% of the time.</source>
<translation>De noche el campo es la onda ionosférica rebasada el 10% del tiempo.</translation>
</message>
<message>
<source>An interferer's field is raised by the ratio of the offset nearest to its own: {items}.</source>
<translation>El campo de un interferente se aumenta en la relación de la separación más próxima a la suya: {items}.</translation>
</message>
<message>
<source>By day the field is the ground wave.</source>
<translation>De día el campo es la onda de superficie.</translation>
</message>
<message>
<source>The service '{service}' sets its own criterion, and does not use {names}.</source>
<translation>El servicio '{service}' fija su propio criterio, y no usa {names}.</translation>
</message>
<message>
<source>The result is not by the rules of '{service}' alone: {names} overrides them.</source>
<translation>El resultado no sigue solo las reglas de '{service}': {names} las sustituye.</translation>
</message>
<message>
<source>The criterion of '{service}' is meant for {low} to {high} kHz, and this station is on {frequency_khz:g}.</source>
<translation>El criterio de '{service}' es para {low} a {high} kHz, y esta estación está en {frequency_khz:g}.</translation>
</message>
<message>
<source>Your own signal-to-noise ratio needs SNR_DB and BANDWIDTH_HZ.</source>
<translation>Su propia relación señal/ruido necesita SNR_DB y BANDWIDTH_HZ.</translation>
</message>
<message>
<source>Your own level needs LEVEL, such as 0.5 mV/m.</source>
<translation>Su propio nivel necesita LEVEL, como 0.5 mV/m.</translation>
</message>
<message>
<source>The field is by Hufford's integral equation over the DEM, on the effective earth of model 1.</source>
<translation>El campo se obtiene con la ecuación integral de Hufford sobre el MDE, en la tierra efectiva del modelo 1.</translation>
</message>
<message>
<source>The path leaves the DEM, or crosses a wide void in it, and so has no field.</source>
<translation>El trayecto sale del MDE, o cruza un hueco ancho, y por eso no tiene campo.</translation>
</message>
<message>
<source>With more than 200 places, the field over the DEM is interpolated between radials.</source>
<translation>Con más de 200 lugares, el campo sobre el MDE se interpola entre radiales.</translation>
</message>
<message>
<source>That is the range of the integral equation. Leave the DEM out.</source>
<translation>Ese es el intervalo de la ecuación integral. Prescinda del MDE.</translation>
</message>
<message>
<source>The distance to map</source>
<translation>La distancia que hay que cartografiar</translation>
</message>
<message>
<source>a radius of {km:g} km</source>
<translation>un radio de {km:g} km</translation>
</message>
<message>
<source>the first {count} transmitter(s)</source>
<translation>los primeros {count} transmisor(es)</translation>
</message>
<message>
<source>Over the DEM, {count} transmitter(s) out to {km:.0f} km would take about {minutes:.0f} minutes on two cores; the limit is {most:.0f}. These would fit: {ways}.</source>
<translation>Sobre el MDE, {count} transmisor(es) hasta {km:.0f} km llevarían unos {minutes:.0f} minutos con dos núcleos; el límite es {most:.0f}. Esto sí cabría: {ways}.</translation>
</message>
<message>
<source>no DEM</source>
<translation>sin MDE</translation>
</message>
<message>
<source>Within {lobes_km:.3g} km, the lobes of these antennas are too fine to map.</source>
<translation>A menos de {lobes_km:.3g} km, los lóbulos de estas antenas son demasiado finos para el mapa.</translation>
</message>
<message>
<source>{label} is skipped. {reason}</source>
<translation>{label}: se omite. {reason}</translation>
</message>
<message>
<source>{count} are skipped for one reason. {reason} They are {items}{others}.</source>
<translation>Se omiten {count} por un mismo motivo. {reason} Son {items}{others}.</translation>
</message>
<message>
<source>Height</source>
<translation>Altura</translation>
</message>
<message>
<source>It is per cm³: a million per m³ is 1.</source>
<translation>Va por cm³: un millón por m³ es 1.</translation>
</message>
<message>
<source>Density</source>
<translation>Densidad</translation>
</message>
<message>
<source>Collision frequency</source>
<translation>Frecuencia de colisión</translation>
</message>
<message>
<source>A profile needs two heights or more, each of them once.</source>
<translation>Un perfil necesita dos alturas o más, cada una de ellas una sola vez.</translation>
</message>
<message>
<source>A profile must have electrons at its greatest height.</source>
<translation>Un perfil debe tener electrones en su mayor altura.</translation>
</message>
<message>
<source>Geomagnetic field</source>
<translation>Campo geomagnético</translation>
</message>
<message>
<source>It is in µT: 50 000 nT is 50.</source>
<translation>Va en µT: 50 000 nT es 50.</translation>
</message>
<message>
<source>It is in µT: 0.5 gauss is 50.</source>
<translation>Va en µT: 0.5 gauss es 50.</translation>
</message>
<message>
<source>per km</source>
<translation>por km</translation>
</message>
<message>
<source>Inclination</source>
<translation>Inclinación</translation>
</message>
<message>
<source>The number of segments</source>
<translation>El número de segmentos</translation>
</message>
<message>
<source>The segments must be those of one path: start_km begins at 0, and never repeats.</source>
<translation>Los segmentos deben ser los de un solo trayecto: start_km empieza en 0 y nunca se repite.</translation>
</message>
<message>
<source>Above 60 kHz use wavehop, and above 150 kHz pointtopoint.</source>
<translation>Por encima de 60 kHz use wavehop, y por encima de 150 kHz, pointtopoint.</translation>
</message>
<message>
<source>It is in kHz. Below 3 kHz, and down to 0.03, give an IONOSPHERE.</source>
<translation>Va en kHz. Por debajo de 3 kHz, y hasta 0,03, indique IONOSPHERE.</translation>
</message>
<message>
<source>Nearer than {km:.0f} km, the sum of modes leaves out the near field.</source>
<translation>A menos de {km:.0f} km, la suma de modos omite el campo cercano.</translation>
</message>
<message>
<source>Nearer than 1000 km the modes converge slowly: use wavehop.</source>
<translation>A menos de 1000 km los modos convergen despacio: use wavehop.</translation>
</message>
<message>
<source>Beyond {km} km the wave from the other way round, which is left out, matters.</source>
<translation>Más allá de {km} km importa la onda que llega por el otro lado, que se omite.</translation>
</message>
<message>
<source>The ionosphere from {start_km:g} km on is too thin to close the waveguide, so the field is in doubt. Raise β, lower H′, or carry the profile higher.</source>
<translation>La ionosfera a partir de {start_km:g} km es demasiado tenue para cerrar el guiaondas, así que el campo es dudoso. Suba β, baje H′ o prolongue el perfil hacia arriba.</translation>
</message>
<message>
<source>By day above {khz:g} kHz the field can be 20 dB or more under wavehop's. The cause is β = {beta:g}, H′ = {hprime_km:g} km, which P.684 (annex 2) takes for every day, whatever the season and the frequency. DAY_BETA and DAY_HPRIME_KM set others.</source>
<translation>De día, por encima de {khz:g} kHz, el campo puede quedar 20 dB o más por debajo del de wavehop. La causa es β = {beta:g}, H′ = {hprime_km:g} km, que la P.684 (anexo 2) toma para todos los días, sean cuales sean la estación y la frecuencia. DAY_BETA y DAY_HPRIME_KM fijan otros valores.</translation>
</message>
<message>
<source>The waveguide method is for up to 60 kHz: above that, use wavehop.</source>
<translation>El método del guiaondas sirve hasta 60 kHz: por encima, use wavehop.</translation>
</message>
<message>
<source>No mode travels in this ionosphere at {khz:g} kHz. Check its densities and its heights.</source>
<translation>Ningún modo se propaga en esta ionosfera a {khz:g} kHz. Compruebe sus densidades y sus alturas.</translation>
</message>
<message>
<source>Phase against light</source>
<translation>Fase respecto a la luz</translation>
</message>
<message>
<source>Segment</source>
<translation>Segmento</translation>
</message>
<message>
<source>Mode</source>
<translation>Modo</translation>
</message>
<message>
<source>Sharpness β</source>
<translation>Gradiente β</translation>
</message>
<message>
<source>Height H′</source>
<translation>Altura H′</translation>
</message>
<message>
<source>Attenuation</source>
<translation>Atenuación</translation>
</message>
<message>
<source>Phase velocity</source>
<translation>Velocidad de fase</translation>
</message>
<message>
<source>Mode's level</source>
<translation>Nivel del modo</translation>
</message>
<message>
<source>Heading</source>
<translation>Rumbo</translation>
</message>
<message>
<source>the table of segments</source>
<translation>la tabla de segmentos</translation>
</message>
<message>
<source>{label} to receiver {rx_id}, at {time:%Y-%m-%d %H:%M} UTC</source>
<translation>{label} al receptor {rx_id}, el {time:%Y-%m-%d %H:%M} UTC</translation>
</message>
<message>
<source>The sun is higher than P.684's reflection data go (cos χ = {cosine:g}), so the sky wave may be much too weak.</source>
<translation>El sol está más alto de lo que abarcan los datos de reflexión de la P.684 (cos χ = {cosine:g}), así que la onda ionosférica puede resultar demasiado débil.</translation>
</message>
<message>
<source>The reflection data are for f·cos i from {low:g} to {high:g} kHz, and their last value is used.</source>
<translation>Los datos de reflexión son para f·cos i de {low:g} a {high:g} kHz, y se usa su último valor.</translation>
</message>
<message>
<source>P.684's reflection data end at a sunspot number of {most}.</source>
<translation>Los datos de reflexión de la P.684 terminan en un número de manchas solares de {most}.</translation>
</message>
<message>
<source>The wave-hop method is for up to 150 kHz, and waveguide for up to 60 kHz.</source>
<translation>El método de los saltos llega hasta 150 kHz, y waveguide hasta 60 kHz.</translation>
</message>
<message>
<source>Below 30 kHz and beyond 1000 km, use waveguide and not wave hops.</source>
<translation>Por debajo de 30 kHz y más allá de 1000 km, use waveguide y no los saltos.</translation>
</message>
<message>
<source>P.684 gives wave hops for 60 kHz and up. Below that and beyond 1000 km, use waveguide: the two can differ by 30 dB.</source>
<translation>La P.684 da el método de los saltos desde 60 kHz. Por debajo y más allá de 1000 km, use waveguide: ambos pueden diferir en 30 dB.</translation>
</message>
<message>
<source>Up to 60 kHz and beyond 4000 km, check with waveguide: the two can differ by 30 dB.</source>
<translation>Hasta 60 kHz y más allá de 4000 km, compruebe con waveguide: ambos pueden diferir en 30 dB.</translation>
</message>
<message>
<source>The ground wave has no delay here, so sky_us is behind light that follows the ground.</source>
<translation>Aquí no se dispone del retardo de la onda de superficie, así que sky_us se mide respecto a la luz que sigue el suelo.</translation>
</message>
<message>
<source>Sky wave's delay</source>
<translation>Retardo de la onda ionosférica</translation>
</message>
<message>
<source>Hops</source>
<translation>Saltos</translation>
</message>
<message>
<source>Phase against the ground wave</source>
<translation>Fase respecto a la onda de superficie</translation>
</message>
<message>
<source>Hour, UTC</source>
<translation>Hora, UTC</translation>
</message>
<message>
<source>After ITU-R P.1147</source>
<translation>Según la UIT-R P.1147</translation>
</message>
<message>
<source>By 47 CFR 73.190</source>
<translation>Según 47 CFR 73.190</translation>
</message>
<message>
<source>The sea gain is left out: where a path starts or ends at a coast, the sky wave can be up to 10 dB stronger.</source>
<translation>Se omite la ganancia debida al mar: si un trayecto empieza o acaba en la costa, la onda ionosférica puede ser hasta 10 dB más fuerte.</translation>
</message>
<message>
<source>The night's sky wave is by 47 CFR 73.190.</source>
<translation>La onda ionosférica nocturna sigue 47 CFR 73.190.</translation>
</message>
<message>
<source>The night's sky wave is after ITU-R P.1147, for a sunspot number of {sunspots:g}.</source>
<translation>La onda ionosférica nocturna sigue la UIT-R P.1147, con un número de manchas solares de {sunspots:g}.</translation>
</message>
<message>
<source>This method's sky wave is for {low} to {high} kHz, and is not to be trusted outside.</source>
<translation>La onda ionosférica de este método es para {low} a {high} kHz, y fuera de ahí no es fiable.</translation>
</message>
<message>
<source>The night's sky wave is for {nearest:g} to {farthest:g} km.</source>
<translation>La onda ionosférica nocturna es para {nearest:g} a {farthest:g} km.</translation>
</message>
<message>
<source>Exponential atmosphere (P.368-9, as GRWAVE)</source>
<translation>Atmósfera exponencial (P.368-9, como GRWAVE)</translation>
</message>
<message>
<source>LFMF-SmoothEarth (P.368-10)</source>
<translation>LFMF-SmoothEarth (P.368-10)</translation>
</message>
<message>
<source>Sommerfeld flat earth</source>
<translation>Tierra plana de Sommerfeld</translation>
</message>
<message>
<source>Norton's approximations</source>
<translation>Aproximaciones de Norton</translation>
</message>
<message>
<source>Rohan</source>
<translation>Rohan</translation>
</message>
<message>
<source>Perfect conductor</source>
<translation>Conductor perfecto</translation>
</message>
<message>
<source>Model {number} is outside the range 0 to {last}. For model 6, give grwave_model(path) as the model.</source>
<translation>El modelo {number} está fuera del intervalo de 0 a {last}. Para el modelo 6, indique grwave_model(path) como modelo.</translation>
</message>
<message>
<source>A perfect conductor carries no horizontally polarised ground wave.</source>
<translation>Un conductor perfecto no propaga onda de superficie con polarización horizontal.</translation>
</message>
<message>
<source>Beyond the flat-earth limit of {limit_km:.1f} km.</source>
<translation>Más allá del límite de tierra plana, {limit_km:.1f} km.</translation>
</message>
<message>
<source>Beyond {bulge_km:.3g} km, the earth is not flat for antennas this high.</source>
<translation>Más allá de {bulge_km:.3g} km, la tierra no es plana para antenas tan altas.</translation>
</message>
<message>
<source>This model takes both antennas to be on the ground.</source>
<translation>Este modelo supone ambas antenas en el suelo.</translation>
</message>
<message>
<source>This model was fitted to vertical polarisation.</source>
<translation>Este modelo se ajustó para polarización vertical.</translation>
</message>
<message>
<source>That is the range of model 1 (LFMF); model 0 goes further.</source>
<translation>Ese es el intervalo del modelo 1 (LFMF); el modelo 0 llega más lejos.</translation>
</message>
<message>
<source>Nearer than {nearest_km:.3g} km, the height gain of model 1 (LFMF) does not hold for these antennas; model 0 does.</source>
<translation>A menos de {nearest_km:.3g} km, la ganancia por altura del modelo 1 (LFMF) no vale para estas antenas; el modelo 0 sí.</translation>
</message>
<message>
<source>Model {number} cannot take a ground given as an impedance ({name}); models 0 to 2 can.</source>
<translation>El modelo {number} no admite un suelo dado como impedancia ({name}); los modelos 0 a 2 sí.</translation>
</message>
<message>
<source>Beyond {sky_wave_km:g} km the sky wave, which is left out, can exceed this ground wave.</source>
<translation>Más allá de {sky_wave_km:g} km la onda ionosférica, que se omite, puede superar a esta onda de superficie.</translation>
</message>
<message>
<source>is that of vertical polarisation</source>
<translation>es el de la polarización vertical</translation>
</message>
<message>
<source>is left out</source>
<translation>se omite</translation>
</message>
<message>
<source>In the near field (within {nearest_km:.3g} km), whose term {cause}.</source>
<translation>En el campo cercano (a menos de {nearest_km:.3g} km), cuyo término {cause}.</translation>
</message>
<message>
<source>A surface as inductive as {name} traps a wave, and the field has peaks and nulls. Near a null, or a boundary with other ground, it may be some dB out.</source>
<translation>Una superficie tan inductiva como {name} atrapa una onda, y el campo tiene máximos y nulos. Cerca de un nulo, o de un límite con otro suelo, puede errar en varios dB.</translation>
</message>
<message>
<source>Ground {name} is too like air for this model: its complex permittivity is {size:.2f}, and should be at least {min_complex_permittivity:g}.</source>
<translation>El suelo {name} se parece demasiado al aire para este modelo: su permitividad compleja es {size:.2f}, y debería ser al menos {min_complex_permittivity:g}.</translation>
</message>
<message>
<source>Millington's method is for antennas near the ground: {height_m:g} m is above the {highest_m:.3g} m that P.368 allows over {name}.</source>
<translation>El método de Millington es para antenas cercanas al suelo: {height_m:g} m supera los {highest_m:.3g} m que la P.368 admite sobre {name}.</translation>
</message>
<message>
<source>One place and frequency are given twice, as {first} and {second}: they count as two stations that interfere with each other.</source>
<translation>Un mismo lugar y frecuencia aparecen dos veces, como {first} y {second}: cuentan como dos estaciones que se interfieren.</translation>
</message>
<message>
<source>One site and frequency are shared by {first} and {second}. They are taken to send by turns, and so leave each other alone; but both count against other stations.</source>
<translation>{first} y {second} comparten emplazamiento y frecuencia. Se supone que emiten por turnos, así que no se molestan entre sí; pero ambos cuentan contra las demás estaciones.</translation>
</message>
<message>
<source>Time slots are not allowed for: stations count as sending all at once, which overstates their interference. Filter the interferers to those in the same slot.</source>
<translation>No se tienen en cuenta los turnos: las estaciones cuentan como si emitieran todas a la vez, lo que exagera su interferencia. Filtre las interferentes para dejar las del mismo turno.</translation>
</message>
<message>
<source>Synchronised stations count as any others, which overstates their interference. For a study of such a network alone, set PROTECTION_DB to its own ratio, which is 8 dB in the ITU's plans.</source>
<translation>Las estaciones sincronizadas cuentan como cualquier otra, lo que exagera su interferencia. Para estudiar solo una red así, ponga en PROTECTION_DB su propia relación, que es de 8 dB en los planes de la UIT.</translation>
</message>
<message>
<source>{row} is {km:.1f} km from {station}, on its frequency, and counts as another station. If it is the same one, give both the same stn_key.</source>
<translation>{row} está a {km:.1f} km de {station}, en su frecuencia, y cuenta como otra estación. Si es la misma, dé a ambas el mismo stn_key.</translation>
</message>
<message>
<source>{row} is taken for {station} itself, by {reason}, and does not interfere with it.</source>
<translation>{row} se toma por el propio {station}, por {reason}, y no lo interfiere.</translation>
</message>
<message>
<source>the key '{key}'</source>
<translation>la clave '{key}'</translation>
</message>
<message>
<source>its place</source>
<translation>su posición</translation>
</message>
<message>
<source>So are {count} more rows.</source>
<translation>Lo mismo ocurre con otras {count} filas.</translation>
</message>
<message>
<source>Pattern '{text}' is neither dB values (0;3;10;3) nor azimuth:dB pairs (0:0;90:3;180:10).</source>
<translation>El diagrama '{text}' no es una lista de valores en dB (0;3;10;3) ni de pares acimut:dB (0:0;90:3;180:10).</translation>
</message>
<message>
<source>Give dB below the maximum, as positive numbers.</source>
<translation>Indique los dB por debajo del máximo, como números positivos.</translation>
</message>
<message>
<source>Pattern '{text}' has two values for azimuth {azimuth:g}°.</source>
<translation>El diagrama '{text}' tiene dos valores para el acimut {azimuth:g}°.</translation>
</message>
<message>
<source>The number of elevations</source>
<translation>El número de elevaciones</translation>
</message>
<message>
<source>Azimuth step</source>
<translation>Paso de acimut</translation>
</message>
<message>
<source>In mV/m at 1 km: theoretical RMS {rms:.2f}, standard RMS {standard:.2f}, RSS {rss:.2f}, Q {q:.2f}.</source>
<translation>En mV/m a 1 km: RMS teórico {rms:.2f}, RMS normalizado {standard:.2f}, RSS {rss:.2f}, Q {q:.2f}.</translation>
</message>
<message>
<source>The RMS is from the power, with one ohm of loss in each tower.</source>
<translation>El RMS sale de la potencia, con un ohmio de pérdidas en cada torre.</translation>
</message>
<message>
<source>The RMS of {rms:g} mV/m is far from the {expected:.0f} that {power_kw:g} kW would give. It must be at 1 km and for the whole power: the FCC lists a single tower's for 1 kW.</source>
<translation>El RMS de {rms:g} mV/m está lejos de los {expected:.0f} que darían {power_kw:g} kW. Debe ser a 1 km y para toda la potencia: la FCC da el de una sola torre para 1 kW.</translation>
</message>
<message>
<source>Day</source>
<translation>Día</translation>
</message>
<message>
<source>The station has separate rows for day and night, and here they count as transmitters that are on the air together. Choose a period where the algorithm has one, or filter the layer.</source>
<translation>La estación tiene filas distintas para el día y la noche, y aquí cuentan como transmisores que emiten a la vez. Elija un periodo, si el algoritmo lo tiene, o filtre la capa.</translation>
</message>
<message>
<source>Its row holds only at night or in critical hours, and is used all the same.</source>
<translation>Su fila solo vale de noche o en las horas críticas, y se usa de todos modos.</translation>
</message>
<message>
<source>{period}: no transmitter is on the air. Every row is for other hours, or has a power of 0 in these.</source>
<translation>{period}: no hay ningún transmisor en emisión. Todas las filas son de otras horas, o tienen una potencia de 0 en estas.</translation>
</message>
<message>
<source>{period}: {count} transmitter row(s) apply, and {others} for other hours are left out.</source>
<translation>{period}: se aplican {count} fila(s) de transmisores, y se omiten {others} de otros horarios.</translation>
</message>
<message>
<source>It has no power by day.</source>
<translation>No tiene potencia de día.</translation>
</message>
<message>
<source>Polarization {polarization!r} is neither 0 (vertical) nor 1 (horizontal).</source>
<translation>La polarización {polarization!r} no es 0 (vertical) ni 1 (horizontal).</translation>
</message>
<message>
<source>Model {number} cannot take a rough sea; models 0 to 2 can.</source>
<translation>El modelo {number} no admite mar agitado; los modelos 0 a 2 sí.</translation>
</message>
<message>
<source>Antenna gain</source>
<translation>Ganancia de la antena</translation>
</message>
<message>
<source>Mast height</source>
<translation>Altura del mástil</translation>
</message>
<message>
<source>MAST_HEIGHT_M sets the gain, so leave ANTENNA_GAIN_DBI at its 4.77.</source>
<translation>MAST_HEIGHT_M fija la ganancia, así que deje ANTENNA_GAIN_DBI en su 4.77.</translation>
</message>
<message>
<source>The mast is {share:.2f} of a wavelength high. Beyond 0.64 it sends most of its power to the sky, and its gain along the ground is unsure.</source>
<translation>El mástil mide {share:.2f} longitudes de onda. Por encima de 0.64 envía al cielo casi toda su potencia, y su ganancia a ras de suelo es incierta.</translation>
</message>
<message>
<source>If it is in W, enter {power_kw:g}.</source>
<translation>Si está en W, escriba {power_kw:g}.</translation>
</message>
<message>
<source>Place {place!r} must be 0 to 3, and season {season!r} 0 to 2.</source>
<translation>El lugar {place!r} debe ir de 0 a 3, y la estación {season!r} de 0 a 2.</translation>
</message>
<message>
<source>Locations</source>
<translation>Ubicaciones</translation>
</message>
<message>
<source>Wind speed</source>
<translation>Velocidad del viento</translation>
</message>
<message>
<source>A knot is 0.514 m/s.</source>
<translation>Un nudo son 0.514 m/s.</translation>
</message>
<message>
<source>January temperature</source>
<translation>Temperatura de enero</translation>
</message>
<message>
<source>Winter and summer need January's mean temperature (JANUARY_TEMP_C).</source>
<translation>El invierno y el verano necesitan la temperatura media de enero (JANUARY_TEMP_C).</translation>
</message>
<message>
<source>The Handbook has no figure for such a street in {street_city}.</source>
<translation>El Manual no da ningún valor para una calle así en {street_city}.</translation>
</message>
<message>
<source>The indoor loss was measured</source>
<translation>La pérdida en interiores se midió</translation>
</message>
<message>
<source>The variation between locations was measured</source>
<translation>La variación entre ubicaciones se midió</translation>
</message>
<message>
<source>The seasonal change was measured</source>
<translation>La variación estacional se midió</translation>
</message>
<message>
<source>The rough-sea theory is meant for use</source>
<translation>La teoría del mar agitado está pensada para usarse</translation>
</message>
<message>
<source>{what} from {low} to {high} kHz.</source>
<translation>{what} de {low} a {high} kHz.</translation>
</message>
<message>
<source>The street loss was measured at {frequencies} kHz.</source>
<translation>La pérdida en las calles se midió a {frequencies} kHz.</translation>
</message>
<message>
<source> and </source>
<translation> y </translation>
</message>
<message>
<source>The seasonal change was measured for Januaries of {coldest} to {mildest} °C.</source>
<translation>La variación estacional se midió con eneros de {coldest} a {mildest} °C.</translation>
</message>
<message>
<source>The seasonal change was measured over land, and there is sea on the way.</source>
<translation>La variación estacional se midió sobre tierra, y hay mar en el camino.</translation>
</message>
<message>
<source>The rough-sea theory is for vertical polarisation, so the sea is left smooth.</source>
<translation>La teoría del mar agitado es para polarización vertical, así que el mar se deja liso.</translation>
</message>
<message>
<source>This wind raises waves too high against the wavelength for the rough-sea theory.</source>
<translation>Este viento levanta olas demasiado altas, frente a la longitud de onda, para la teoría del mar agitado.</translation>
</message>
<message>
<source>by day</source>
<translation>de día</translation>
</message>
<message>
<source>by night</source>
<translation>de noche</translation>
</message>
<message>
<source>in critical hours</source>
<translation>en las horas críticas</translation>
</message>
<message>
<source>{count} stations</source>
<translation>{count} estaciones</translation>
</message>
<message>
<source>For {items}{others}: {warning}</source>
<translation>Para {items}{others}: {warning}</translation>
</message>
<message>
<source>It is electrical: 360 × the height over the wavelength.</source>
<translation>Es eléctrica: 360 × la altura entre la longitud de onda.</translation>
</message>
<message>
<source>Top loading</source>
<translation>Carga terminal</translation>
</message>
<message>
<source>Loading of the upper section</source>
<translation>Carga de la sección superior</translation>
</message>
<message>
<source>Total height</source>
<translation>Altura total</translation>
</message>
<message>
<source>A tower of these heights has no field along the ground.</source>
<translation>Una torre con estas alturas no da campo a ras de suelo.</translation>
</message>
<message>
<source>The number of augmentations</source>
<translation>El número de aumentos</translation>
</message>
<message>
<source>Augmentation's azimuth</source>
<translation>Acimut del aumento</translation>
</message>
<message>
<source>Augmentation's span</source>
<translation>Amplitud del aumento</translation>
</message>
<message>
<source>Augmentation's field</source>
<translation>Campo del aumento</translation>
</message>
<message>
<source>The towers' fields are zero, or cancel in every direction.</source>
<translation>Los campos de las torres son cero, o se anulan en todas las direcciones.</translation>
</message>
<message>
<source>The augmentation at {azimuth:g}° lowers the pattern to {field:g} mV/m. By 47 CFR 73.152 only a converted pattern may do so, and it is held at no less than the theoretical one, which is {theoretical:.0f} mV/m there.</source>
<translation>El aumento en {azimuth:g}° rebaja el diagrama a {field:g} mV/m. Según 47 CFR 73.152 solo puede hacerlo un diagrama convertido, y no se deja bajar del teórico, que allí es de {theoretical:.0f} mV/m.</translation>
</message>
<message>
<source>Towers '{text}' are cut short, or not in the form that antennapattern writes: kw=1 | rms=300 | towers=1/0/0/0/90; 1/90/90/0/90 |</source>
<translation>Las torres '{text}' están cortadas, o no tienen la forma que escribe antennapattern: kw=1 | rms=300 | towers=1/0/0/0/90; 1/90/90/0/90 |</translation>
</message>
<message>
<source>ratio/phase/spacing/orientation/height</source>
<translation>relación/fase/separación/orientación/altura</translation>
</message>
<message>
<source>Tower</source>
<translation>Torre</translation>
</message>
<message>
<source>Augmentation</source>
<translation>Aumento</translation>
</message>
<message>
<source>azimuth/span/field</source>
<translation>acimut/amplitud/campo</translation>
</message>
<message>
<source>{name} '{text}' is not {form}.</source>
<translation>{name} '{text}' no es {form}.</translation>
</message>
<message>
<source>The DEM ends, or has a wide void, on some azimuths. Nothing is computed beyond that.</source>
<translation>El MDE termina, o tiene un hueco ancho, en algunos acimuts. Más allá no se calcula nada.</translation>
</message>
<message>
<source>At the finest step that is allowed, the field is in doubt {doubt}.</source>
<translation>Con el paso más fino permitido, el campo tiene una incertidumbre {doubt}.</translation>
</message>
<message>
<source>by {change_db:.1f} dB</source>
<translation>de {change_db:.1f} dB</translation>
</message>
<message>
<source>Some slopes pass the {slope:.0%} to which the integral equation holds, and the field behind them is in doubt.</source>
<translation>Algunas pendientes superan el {slope:.0%} hasta el que vale la ecuación integral, y el campo tras ellas es dudoso.</translation>
</message>
<message>
<source>The obstacle loss was measured at MF, 300 to 3000 kHz.</source>
<translation>La pérdida por obstáculo se midió en MF, de 300 a 3000 kHz.</translation>
</message>
<message>
<source>The integral equation is for vertical polarisation.</source>
<translation>La ecuación integral es para polarización vertical.</translation>
</message>
<message>
<source>Its length, {distance_km:.0f} km, is above the limit of {max_length_km:g} km.</source>
<translation>Su longitud, {distance_km:.0f} km, supera el límite de {max_length_km:g} km.</translation>
</message>
<message>
<source>Steps of {step:.3g} m over its {count} section(s) pass the limit of {max_nodes} nodes.</source>
<translation>Con pasos de {step:.3g} m en su(s) {count} sección(es) se supera el límite de {max_nodes} nodos.</translation>
</message>
<message>
<source>The result has not converged at steps of {step:.4g} m: steps of {other_m:.4g} m move it by {change_db:.2f} dB, counting the phase. Leave STEP_M unset.</source>
<translation>El resultado no ha convergido con pasos de {step:.4g} m: con pasos de {other_m:.4g} m cambia en {change_db:.2f} dB, contando la fase. Deje STEP_M sin valor.</translation>
</message>
<message>
<source>A step above {coarsest_m:.3g} m can miss terrain on this path. Leave STEP_M unset.</source>
<translation>Un paso mayor que {coarsest_m:.3g} m puede pasar por alto el relieve de este trayecto. Deje STEP_M sin valor.</translation>
</message>
<message>
<source>by an unknown amount</source>
<translation>desconocida</translation>
</message>
<message>
<source>The integral equation has been checked from {low:g} to {high:g} kHz.</source>
<translation>La ecuación integral se ha comprobado de {low:g} a {high:g} kHz.</translation>
</message>
<message>
<source>Slopes are too steep for the integral equation from {first_km:.1f} km on: up to {slope:.0%} at {worst_km:.1f} km, where it holds to {steepest_slope:.0%}.</source>
<translation>Las pendientes son excesivas para la ecuación integral a partir de {first_km:.1f} km: llegan al {slope:.0%} a {worst_km:.1f} km, y solo vale hasta el {steepest_slope:.0%}.</translation>
</message>
<message>
<source>Link</source>
<translation>Enlace</translation>
</message>
<message>
<source>Loss</source>
<translation>Pérdida</translation>
</message>
<message>
<source>Free-space loss</source>
<translation>Pérdida en espacio libre</translation>
</message>
<message>
<source>Diffraction loss</source>
<translation>Pérdida por difracción</translation>
</message>
<message>
<source>By the general method</source>
<translation>Por el método general</translation>
</message>
<message>
<source>Loss by troposcatter</source>
<translation>Pérdida por dispersión troposférica</translation>
</message>
<message>
<source>Loss by the stronger mechanism</source>
<translation>Pérdida por el mecanismo más fuerte</translation>
</message>
<message>
<source>Least clearance in Fresnel radii</source>
<translation>Despejamiento mínimo en radios de Fresnel</translation>
</message>
<message>
<source>Least clearance</source>
<translation>Despejamiento mínimo</translation>
</message>
<message>
<source>Radio horizon</source>
<translation>Horizonte radioeléctrico</translation>
</message>
<message>
<source>Two-ray loss, flat earth</source>
<translation>Pérdida de dos rayos, tierra plana</translation>
</message>
<message>
<source>Two-ray loss, curved earth</source>
<translation>Pérdida de dos rayos, tierra curva</translation>
</message>
<message>
<source>First Fresnel radius</source>
<translation>Primer radio de Fresnel</translation>
</message>
<message>
<source>Clearance</source>
<translation>Despejamiento</translation>
</message>
<message>
<source>The line is bent, and the link runs straight between its ends.</source>
<translation>La línea es quebrada, y el enlace va recto entre sus extremos.</translation>
</message>
<message>
<source>Link {id}: {warning}</source>
<translation>Enlace {id}: {warning}</translation>
</message>
<message>
<source>Height of the ground</source>
<translation>Altura del terreno</translation>
</message>
<message>
<source>, and farther on</source>
<translation>, y más adelante</translation>
</message>
<message>
<source>from {from_km:.2f} to {to_km:.2f} km{more}</source>
<translation>de {from_km:.2f} a {to_km:.2f} km{more}</translation>
</message>
<message>
<source>It lies wholly outside the DEM.</source>
<translation>Cae por completo fuera del MDE.</translation>
</message>
<message>
<source>It leaves the DEM {void}.</source>
<translation>Se sale del MDE {void}.</translation>
</message>
<message>
<source>The DEM has a void (no data, or no height of any land) {void}. Voids are bridged only between the antennas, and up to {most_bridged:.0%} of the path.</source>
<translation>El MDE tiene un vacío (sin datos, o con una altura imposible) {void}. Los vacíos solo se salvan entre las antenas, y hasta el {most_bridged:.0%} del trayecto.</translation>
</message>
<message>
<source>The DEM has a void {void}, which is bridged by a straight line.</source>
<translation>El MDE tiene un vacío {void}, que se salva con una recta.</translation>
</message>
<message>
<source>The DEM has a void or ends at sea {void}: sea level is used.</source>
<translation>El MDE tiene un vacío o termina en el mar {void}: se usa el nivel del mar.</translation>
</message>
<message>
<source>No data in the DEM runs into the sea, and is taken as sea level (0 m) {where}. The ground map has land there, and its ground is used. If it is land, fill the DEM.</source>
<translation>La zona sin datos del MDE llega al mar y se toma como nivel del mar (0 m) {where}. El mapa de suelos tiene tierra allí, y se usa su suelo. Si es tierra, rellene el MDE.</translation>
</message>
<message>
<source>The DEM is below sea level beside the sea, {where}: sea level is used.</source>
<translation>El MDE está bajo el nivel del mar junto al mar, {where}: se usa el nivel del mar.</translation>
</message>
<message>
<source>The land lies below sea level {where}, down to {lowest_m:.0f} m. If that is a sea floor, draw the sea in a ground map.</source>
<translation>La tierra está bajo el nivel del mar {where}, hasta {lowest_m:.0f} m. Si es un fondo marino, dibuje el mar en un mapa de suelos.</translation>
</message>
<message>
<source>The DEM drops to exactly 0 m on land {where}, and is used so. If a tile is missing there, add it; if that is sea, draw it in a ground map.</source>
<translation>El MDE cae a exactamente 0 m en tierra {where}, y se usa así. Si allí falta una tesela, añádala; si es mar, dibújelo en un mapa de suelos.</translation>
</message>
<message>
<source>The DEM has no height at {label}.</source>
<translation>El MDE no tiene altura en {label}.</translation>
</message>
<message>
<source>On azimuth {azimuth:.1f}°, and perhaps others: {warning}</source>
<translation>En el acimut {azimuth:.1f}°, y quizá en otros: {warning}</translation>
</message>
<message>
<source>free space</source>
<translation>espacio libre</translation>
</message>
<message>
<source>smooth sphere</source>
<translation>esfera lisa</translation>
</message>
<message>
<source>rounded obstacle</source>
<translation>obstáculo redondeado</translation>
</message>
<message>
<source>two obstacles (EMP)</source>
<translation>dos obstáculos (EMP)</translation>
</message>
<message>
<source>two obstacles (Wilkerson)</source>
<translation>dos obstáculos (Wilkerson)</translation>
</message>
<message>
<source>two obstacles (Epstein-Peterson)</source>
<translation>dos obstáculos (Epstein-Peterson)</translation>
</message>
<message>
<source>several obstacles</source>
<translation>varios obstáculos</translation>
</message>
<message>
<source>It is in MHz. Below 30 MHz, use the ground-wave algorithms.</source>
<translation>Va en MHz. Por debajo de 30 MHz, use los algoritmos de onda de superficie.</translation>
</message>
<message>
<source>The k factor</source>
<translation>El factor k</translation>
</message>
<message>
<source>An antenna is under a wavelength high, and the obstacle methods are for raised ones.</source>
<translation>Una antena está a menos de una longitud de onda del suelo, y los métodos de obstáculos son para antenas elevadas.</translation>
</message>
<message>
<source>Scatter from the troposphere is stronger than diffraction here, so the field follows total_db. It is a median, and fades.</source>
<translation>Aquí la dispersión troposférica es más fuerte que la difracción, así que el campo sigue a total_db. Es una mediana, y sufre desvanecimientos.</translation>
</message>
<message>
<source>The diffraction loss is in doubt: P.526's general method gives {general_db:.0f} dB.</source>
<translation>La pérdida por difracción es dudosa: el método general de la P.526 da {general_db:.0f} dB.</translation>
</message>
<message>
<source>The loss is unsteady here: moving an antenna by {move_m:.3g} m changes it by {step_db:.0f} dB, and general_db by {general_step_db:.0f} dB. To compare sites, choose the general method (METHOD 1).</source>
<translation>Aquí la pérdida es inestable: al mover una antena {move_m:.3g} m cambia en {step_db:.0f} dB, y general_db en {general_step_db:.0f} dB. Para comparar emplazamientos, elija el método general (METHOD 1).</translation>
</message>
<message>
<source>Field over a smooth earth</source>
<translation>Campo sobre tierra lisa</translation>
</message>
<message>
<source>Added by the terrain</source>
<translation>Añadido por el terreno</translation>
</message>
<message>
<source>Step</source>
<translation>Paso</translation>
</message>
<message>
<source>The step (STEP_M) is for the integral equation, and is not used.</source>
<translation>El paso (STEP_M) es para la ecuación integral, y no se usa.</translation>
</message>
<message>
<source>The number of paths</source>
<translation>El número de trayectos</translation>
</message>
<message>
<source>Steps of {step_m:.3g} m, over terrain smoothed by {smoothing_m:.3g} m.</source>
<translation>Pasos de {step_m:.3g} m, sobre un terreno suavizado a {smoothing_m:.3g} m.</translation>
</message>
<message>
<source>With a DEM the integral equation takes the mixed path itself: unset MIXED_METHOD.</source>
<translation>Con un MDE, la ecuación integral trata por sí misma el trayecto mixto: deje MIXED_METHOD sin fijar.</translation>
</message>
<message>
<source>The integral equation is for vertical polarisation, on model 1's earth.</source>
<translation>La ecuación integral es para polarización vertical, sobre la tierra del modelo 1.</translation>
</message>
<message>
<source>That is the range of the integral equation. The obstacle loss along a path goes further.</source>
<translation>Ese es el intervalo de la ecuación integral. La pérdida por obstáculos en un trayecto llega más lejos.</translation>
</message>
<message>
<source>Ground Wave needs {items}, which QGIS's Python cannot import.</source>
<translation>Ground Wave necesita {items}, que el Python de QGIS no puede importar.</translation>
</message>
<message>
<source>{name} is installed, but does not load ({cause}). A newer QGIS may mend that.</source>
<translation>{name} está instalado, pero no se carga ({cause}). Un QGIS más reciente puede solucionarlo.</translation>
</message>
<message>
<source>Then restart QGIS.</source>
<translation>Después, reinicie QGIS.</translation>
</message>
<message>
<source>In the OSGeo4W Shell, run '{command}'.</source>
<translation>En OSGeo4W Shell, ejecute '{command}'.</translation>
</message>
<message>
<source>In Terminal, run '{command}'.</source>
<translation>En Terminal, ejecute '{command}'.</translation>
</message>
<message>
<source>On Debian or Ubuntu run 'sudo apt install {packages}'; elsewhere run '{command}' with QGIS's Python.</source>
<translation>En Debian o Ubuntu, ejecute 'sudo apt install {packages}'; en otros sistemas, ejecute '{command}' con el Python de QGIS.</translation>
</message>
<message>
<source>Ground Wave: radio field strength from 10 kHz to 30 MHz</source>
<translation>Ground Wave: intensidad de campo de 10 kHz a 30 MHz (traducción hecha por un modelo de lenguaje)</translation>
</message>
<message>
<source>Gives the theoretical, standard and augmented patterns of an array of towers, by 47 CFR 73.150 and 73.152, in mV/m at 1 km.</source>
<translation>Da los diagramas teórico, normalizado y aumentado de un sistema de torres, según 47 CFR 73.150 y 73.152, en mV/m a 1 km.</translation>
</message>
<message>
<source>The table has a row for each tower, with the columns ratio, phase_deg, space_deg, orient_deg and height_deg. Angles and lengths are electrical degrees, and every spacing and orientation is from one reference point. A top-loaded tower has load_deg too. A sectionalised one also has total_deg and top_deg, which are the rule's C and D.</source>
<translation>La tabla tiene una fila por torre, con las columnas ratio, phase_deg, space_deg, orient_deg y height_deg. Los ángulos y las longitudes son grados eléctricos, y toda separación y orientación se mide desde un mismo punto de referencia. Una torre con carga terminal tiene además load_deg. Una seccionada tiene también total_deg y top_deg, que son la C y la D de la norma.</translation>
</message>
<message>
<source>Give a location, and you also get the station as a layer. It goes straight into the other algorithms, which use its augmented pattern at every azimuth and elevation.</source>
<translation>Si indica una ubicación, obtiene también la estación como capa. Entra directamente en los demás algoritmos, que usan su diagrama aumentado en cada acimut y elevación.</translation>
</message>
<message>
<source>Computes the same case with every model, and gives each one's difference from model 0 (diff_db).</source>
<translation>Calcula el mismo caso con todos los modelos, y da la diferencia de cada uno con el modelo 0 (diff_db).</translation>
</message>
<message>
<source>Give distances over uniform ground, or a path as for Mixed path. A path is compared at its end, and at any listed distances that lie on it; the plot shows the first path.</source>
<translation>Indique distancias sobre un suelo uniforme, o un trayecto como en Trayecto mixto. Un trayecto se compara en su extremo y en las distancias indicadas que caigan en él; el gráfico muestra el primer trayecto.</translation>
</message>
<message>
<source>Sommerfeld's, Norton's and Rohan's formulas and the perfect conductor take the earth as flat, which holds to 80 km divided by the cube root of the frequency in MHz (limit_km). The plot marks that limit. The GRWAVE program joins in when the provider's settings or GRWAVE_PATH say where it is.</source>
<translation>Las fórmulas de Sommerfeld, Norton y Rohan y el conductor perfecto suponen la tierra plana, lo que vale hasta 80 km divididos por la raíz cúbica de la frecuencia en MHz (limit_km). El gráfico marca ese límite. El programa GRWAVE se suma cuando la configuración del proveedor o GRWAVE_PATH indican dónde está.</translation>
</message>
<message>
<source>Finds where each transmitter's ground wave is at or above given levels, by Millington's method over the mapped ground. With no map of your own, the sea comes from the built-in world map.</source>
<translation>Halla dónde la onda de superficie de cada transmisor alcanza o supera los niveles dados, por el método de Millington sobre el suelo del mapa. Sin un mapa propio, el mar sale del mapamundi incorporado.</translation>
</message>
<message>
<source>The field recovers over sea, so a radial can cross a level more than once. The polygons show every area that is served; each includes the areas of the higher levels, which are drawn on top. The table of distances gives the first crossing on each radial, as regulators ask for it.</source>
<translation>El campo se recupera sobre el mar, así que un radial puede cruzar un nivel más de una vez. Los polígonos muestran todas las zonas servidas; cada uno incluye las de los niveles superiores, que se dibujan encima. La tabla de distancias da el primer cruce en cada radial, como lo piden los reguladores.</translation>
</message>
<message>
<source>With an elevation model, the field is found over the hills, which is much slower.</source>
<translation>Con un modelo de elevaciones, el campo se calcula sobre el relieve, lo que es mucho más lento.</translation>
</message>
<message>
<source>Choose a service to predict as its rules do, and a period to take each station's power by day or by night.</source>
<translation>Elija un servicio para predecir como mandan sus reglas, y un periodo para tomar la potencia de cada estación de día o de noche.</translation>
</message>
<message>
<source>Draws the ground-wave field around one transmitter or many, by Millington's method over the mapped ground, as a GeoTIFF in dB(µV/m). With no map of your own, the sea comes from the built-in world map and the land is the chosen ground. The log says how much came from where.</source>
<translation>Dibuja el campo de la onda de superficie alrededor de uno o muchos transmisores, por el método de Millington sobre el suelo del mapa, como un GeoTIFF en dB(µV/m). Sin un mapa propio, el mar sale del mapamundi incorporado y la tierra es el suelo elegido. El registro dice cuánto vino de cada fuente.</translation>
</message>
<message>
<source>A cell is on the map if it is within the radius of some transmitter, and has the strongest field of them all, however far away. Best server holds that transmitter's feature id. Signal to interference is the ratio in dB of that field to the power sum of all the others on its frequency; it is empty where there are none. Additional secondary factor is the best server's delay beyond that of an all-sea path, in µs, for eLoran.</source>
<translation>Una celda está en el mapa si queda dentro del radio de algún transmisor, y tiene el campo más intenso de todos ellos, por lejos que estén. Mejor servidor contiene el id del objeto de ese transmisor. Señal a interferencia es la relación en dB entre ese campo y la suma en potencia de todos los demás de su frecuencia; queda vacía donde no hay ninguno. Factor secundario adicional es el retardo del mejor servidor por encima del de un trayecto todo marítimo, en µs, para eLoran.</translation>
</message>
<message>
<source>With an elevation model, the field is found over the hills, which is much slower. A transmitter then counts only within the radius.</source>
<translation>Con un modelo de elevaciones, el campo se calcula sobre el relieve, lo que es mucho más lento. Un transmisor cuenta entonces solo dentro del radio.</translation>
</message>
<message>
<source>The limit is 50 million cells. The sky wave counts only in the signal to interference by night: see also Service area and Sky-wave map.</source>
<translation>El límite es de 50 millones de celdas. La onda ionosférica solo cuenta en la relación señal/interferencia de noche: vea también Zona de servicio y Mapa de onda ionosférica.</translation>
</message>
<message>
<source>Tabulates and plots the field against distance over uniform ground, as Recommendation ITU-R P.368 does. Give one ground and many frequencies, or one frequency and many grounds. Several of each give a panel for each ground or frequency, whichever are fewer.</source>
<translation>Tabula y dibuja el campo en función de la distancia sobre un suelo uniforme, como la Recomendación UIT-R P.368. Indique un suelo y varias frecuencias, o una frecuencia y varios suelos. Con varios de ambos hay un panel por cada suelo o por cada frecuencia, según cuáles sean menos.</translation>
</message>
<message>
<source>Separate the items of a list with semicolons. A ground is a type's name, or conductivity in S/m and permittivity: sea;land;0.002/15.</source>
<translation>Separe los elementos de una lista con punto y coma. Un suelo es el nombre de un tipo, o la conductividad en S/m y la permitividad: sea;land;0.002/15.</translation>
</message>
<message>
<source>The dashed line is the inverse-distance field of the same transmitter over a perfectly conducting plane. The table's warning field says why a value is outside its model's validity.</source>
<translation>La línea de trazos es el campo del mismo transmisor sobre un plano perfectamente conductor, inverso de la distancia. El campo warning de la tabla dice por qué un valor queda fuera de la validez de su modelo.</translation>
</message>
<message>
<source>Measures each line by four formulas, leg by leg: the geodesic on WGS 84 (dist_km), which all the other algorithms use; Vincenty's method on the same ellipsoid (vinc_km); and the haversine (haver_km) and the law of cosines (cosine_km) on a sphere of 6371.009 km.</source>
<translation>Mide cada línea con cuatro fórmulas, tramo a tramo: la geodésica en WGS 84 (dist_km), que usan todos los demás algoritmos; el método de Vincenty en el mismo elipsoide (vinc_km); y el semiverseno (haver_km) y el teorema del coseno (cosine_km) en una esfera de 6371.009 km.</translation>
</message>
<message>
<source>The sphere is out by up to 0.6%. Vincenty's method agrees with the geodesic within a millimetre, but does not converge between points that are nearly antipodal: vinc_km is then empty, with a warning.</source>
<translation>La esfera yerra hasta un 0.6%. El método de Vincenty coincide con la geodésica al milímetro, pero no converge entre puntos casi antípodas: entonces vinc_km queda vacío, con un aviso.</translation>
</message>
<message>
<source>Finds the effective conductivity of the land from fields measured around one transmitter, and its radiated power too if you ask. Measure in the open, from about 1 km out to where the field has fallen well below the inverse-distance line.</source>
<translation>Halla la conductividad efectiva de la tierra a partir de campos medidos en torno a un transmisor, y también su potencia radiada si se pide. Mida en campo abierto, desde 1 km aproximadamente hasta donde el campo haya caído muy por debajo de la recta inversa de la distancia.</translation>
</message>
<message>
<source>Points are grouped into radials by azimuth. Each radial is cut into sections where the data show that the ground changes, by Millington's method. Outliers are set aside, and sea on the ground map stays sea.</source>
<translation>Los puntos se agrupan en radiales por acimut. Cada radial se corta en secciones donde los datos muestran que el suelo cambia, por el método de Millington. Los valores atípicos se apartan, y el mar del mapa de suelos sigue siendo mar.</translation>
</message>
<message>
<source>The polygons can be given to Coverage map as its ground map. Each has a 95% interval (sigma_lo and sigma_hi, in S/m), and a warning where the data cannot fix the conductivity.</source>
<translation>Los polígonos sirven como mapa de suelos para Mapa de cobertura. Cada uno tiene un intervalo del 95% (sigma_lo y sigma_hi, en S/m), y un aviso si los datos no permiten fijar la conductividad.</translation>
</message>
<message>
<source>Cuts each line into sections wherever the mapped ground changes. Check them against what you know, edit the ground field or move their ends, and give them to Mixed path.</source>
<translation>Corta cada línea en secciones allí donde cambia el suelo del mapa. Contrástelas con lo que sepa, edite el campo ground o mueva sus extremos, y páselas a Trayecto mixto.</translation>
</message>
<message>
<source>The ground comes from the first of these that has a value: your polygons, your raster, the sea of the built-in world map, and the chosen ground.</source>
<translation>El suelo sale del primero de estos que tenga un valor: sus polígonos, su ráster, el mar del mapamundi incorporado y el suelo elegido.</translation>
</message>
<message>
<source>The field land_sigma is the path's mean conductivity over land in S/m, weighted by length (ITU-R Handbook on Ground Wave Propagation, section 7.3).</source>
<translation>El campo land_sigma es la conductividad media del trayecto sobre tierra en S/m, ponderada por la longitud (Manual del UIT-R sobre propagación por onda de superficie, sección 7.3).</translation>
</message>
<message>
<source>Lists the eleven ground types of ITU-R P.368 with examples, and sea water of the salinity and temperature that you give. Any value in the ground field can be typed wherever a ground is asked for.</source>
<translation>Enumera los once tipos de suelo de la UIT-R P.368 con ejemplos, y el agua de mar de la salinidad y la temperatura indicadas. Cualquier valor del campo ground se puede escribir allí donde se pida un suelo.</translation>
</message>
<message>
<source>For the frequency, each row has the depth at which the field falls to 1/e (depth_m), the surface impedance (z_ohm, z_deg), the ratio of the horizontal to the vertical field (tilt), and the angle by which the wave leans forward (tilt_deg). Give a measured tilt and axial ratio, and a last row has the ground that makes them.</source>
<translation>Para la frecuencia, cada fila da la profundidad a la que el campo cae a 1/e (depth_m), la impedancia de superficie (z_ohm, z_deg), la relación entre el campo horizontal y el vertical (tilt) y el ángulo con que la onda se inclina hacia delante (tilt_deg). Indique una inclinación y una relación axial medidas, y una última fila dará el suelo que las produce.</translation>
</message>
<message>
<source>To choose a ground, think of the rock and soil down to depth_m, not of the topsoil. Clay and marsh conduct well; sand, granite and cities badly. Conductivity matters far more than permittivity below 3 MHz. Recommendation ITU-R P.832 maps it for many countries, in mS/m.</source>
<translation>Para elegir un suelo, piense en la roca y la tierra hasta depth_m, no en la capa superficial. La arcilla y las marismas conducen bien; la arena, el granito y las ciudades, mal. Por debajo de 3 MHz la conductividad influye mucho más que la permitividad. La Recomendación UIT-R P.832 da mapas de ella para muchos países, en mS/m.</translation>
</message>
<message>
<source>Runs an input file written for the ITU's GRWAVE program: every keyword, several GOs, height lists with JHT, LOGLIN and comments. A mistake in the file is named by its line.</source>
<translation>Ejecuta un archivo de entrada escrito para el programa GRWAVE de la UIT: todas las palabras clave, varios GO, listas de alturas con JHT, LOGLIN y comentarios. Un error en el archivo se señala con su línea.</translation>
</message>
<message>
<source>The native models need no GRWAVE. Model 0 reaches 1 GHz, and the others 30 MHz. Model 6 runs your own copy, in DOSBox if it is the DOS program; say where it is in Settings &gt; Options &gt; Processing &gt; Providers &gt; Ground Wave.</source>
<translation>Los modelos nativos no necesitan GRWAVE. El modelo 0 llega a 1 GHz, y los demás a 30 MHz. El modelo 6 ejecuta su propia copia, en DOSBox si es el programa de DOS; indique dónde está en Configuración &gt; Opciones &gt; Procesos &gt; Proveedores &gt; Ground Wave.</translation>
</message>
<message>
<source>The listing has GRWAVE's layout, so that scripts written for its output can read it. Its loss column follows GRWAVE, which depends on antenna heights; the table's loss_db follows ITU-R P.368.</source>
<translation>El listado tiene el formato de GRWAVE, para que puedan leerlo los scripts escritos para su salida. Su columna de pérdida sigue a GRWAVE, y depende de las alturas de las antenas; el loss_db de la tabla sigue a la UIT-R P.368.</translation>
</message>
<message>
<source>Turns the FCC's map of ground conductivity, the text file m3.seq, into a raster. Choose the result as the ground map (raster) of any other algorithm, with the default unit.</source>
<translation>Convierte en un ráster el mapa de conductividad del suelo de la FCC, el archivo de texto m3.seq. Elija el resultado como mapa de suelos (ráster) de cualquier otro algoritmo, con la unidad predeterminada.</translation>
</message>
<message>
<source>It also reads r2.seq, the map of Region 2, which has Canada and Latin America. Its cells are up to 3′ wide. The log says how well its coasts agree with the built-in ones.</source>
<translation>También lee r2.seq, el mapa de la Región 2, que incluye Canadá y América Latina. Sus celdas miden hasta 3′. El registro dice cuánto concuerdan sus costas con las incorporadas.</translation>
</message>
<message>
<source>Band 1 is conductivity in S/m. Band 2 is permittivity, which the FCC takes as 15 on land and 80 at sea. Cells outside the file's tiles, or with a code that is no conductivity, are left empty.</source>
<translation>La banda 1 es la conductividad en S/m. La banda 2 es la permitividad, que la FCC toma como 15 en tierra y 80 en el mar. Quedan vacías las celdas fuera de las teselas del archivo, o con un código que no es una conductividad.</translation>
</message>
<message>
<source>To have every dialog open with this map, name it in Settings &gt; Options &gt; Processing &gt; Providers &gt; Ground Wave.</source>
<translation>Para que todos los diálogos se abran con este mapa, indíquelo en Configuración &gt; Opciones &gt; Procesos &gt; Proveedores &gt; Ground Wave.</translation>
</message>
<message>
<source>Makes a transmitter layer from a station list: Ofcom's AM parameters with their antenna patterns, the FCC's AM Query text, ISED's list, the FAA's or OurAirports' navaids, IALA's DGNSS almanac, fldigi's NAVTEX stations, or any table with headings such as name, latitude, longitude, frequency (kHz) and power (kW).</source>
<translation>Crea una capa de transmisores a partir de una lista de estaciones: los parámetros de AM de Ofcom con sus diagramas de antena, el texto de AM Query de la FCC, la lista de ISED, las radioayudas de la FAA o de OurAirports, el almanaque DGNSS de IALA, las estaciones NAVTEX de fldigi, o cualquier tabla con encabezados como nombre, latitud, longitud, frecuencia (kHz) y potencia (kW).</translation>
</message>
<message>
<source>Rows that cannot be used, such as those outside 10 kHz to 30 MHz, are reported by their line. A missing power is derived from a nominal range and its level, with a warning; otherwise it is left empty, and never guessed.</source>
<translation>Las filas que no pueden usarse, como las que quedan fuera de 10 kHz a 30 MHz, se indican por su línea. Una potencia que falta se deduce de un alcance nominal y su nivel, con un aviso; si no, queda vacía, y nunca se adivina.</translation>
</message>
<message>
<source>The log says which columns were used. Under the advanced parameters you can choose any other, by its heading or its number. Where a list has powers by day and by night, power_kw is the day's and night_kw the night's. The FCC's list has a row for each, and the field period says which.</source>
<translation>El registro dice qué columnas se usaron. En los parámetros avanzados puede elegir cualquier otra, por su encabezado o su número. Si una lista tiene potencias de día y de noche, power_kw es la de día y night_kw la de noche. La lista de la FCC tiene una fila para cada una, y el campo period dice cuál es.</translation>
</message>
<message>
<source>The FCC's and ISED's lists do not give a directional station's pattern. Such a station is taken as radiating equally all round, and its warning says so. With the FCC's antenna files, it gets its towers.</source>
<translation>Las listas de la FCC y de ISED no dan el diagrama de una estación directiva. Se considera que radia por igual en todas las direcciones, y su aviso lo dice. Con los archivos de antenas de la FCC, recibe sus torres.</translation>
</message>
<message>
<source>The other algorithms use each station's frequency, power and pattern, as long as you leave their own frequency and power unset.</source>
<translation>Los demás algoritmos usan la frecuencia, la potencia y el diagrama de cada estación, siempre que deje sin valor su propia frecuencia y potencia.</translation>
</message>
<message>
<source>Finds who interferes with each station, on its channel and next to it, by day or by night. With no receivers, it looks at each station's own site.</source>
<translation>Halla quién interfiere a cada estación, en su canal y en el adyacente, de día o de noche. Sin receptores, mira en el emplazamiento de cada estación.</translation>
</message>
<message>
<source>Each interferer's field is raised by its protection ratio. These add up, in power or by the FCC's RSS, to the usable field: what the wanted signal needs to overcome them. By day the field is the ground wave. By night the sky wave counts, with each antenna's gain at the angle of departure.</source>
<translation>El campo de cada interferente se eleva en su relación de protección. Estos se suman, en potencia o por la RSS de la FCC, y dan el campo utilizable: el que necesita la señal deseada para superarlos. De día el campo es la onda de superficie. De noche cuenta la onda ionosférica, con la ganancia de cada antena en el ángulo de salida.</translation>
</message>
<message>
<source>Give a whole list as the transmitters, or one station and the list as its interferers. A row with the station's key, or on its site and frequency, is taken for the station itself. Lines on the map and the report rank the interferers.</source>
<translation>Dé una lista entera como transmisores, o una estación y la lista como sus interferentes. Una fila con la clave de la estación, o en su emplazamiento y frecuencia, se toma por la propia estación. Las líneas del mapa y el informe ordenan los interferentes.</translation>
</message>
<message>
<source>Draws the profile of a link between raised antennas, from 30 MHz to 3 GHz, and gives its loss between isotropic antennas: free space (free_db) plus diffraction (diff_db), by Recommendation ITU-R P.526.</source>
<translation>Dibuja el perfil de un enlace entre antenas elevadas, de 30 MHz a 3 GHz, y da su pérdida entre antenas isótropas: espacio libre (free_db) más difracción (diff_db), según la Recomendación UIT-R P.526.</translation>
</message>
<message>
<source>The geometry chooses the method, which the output names: free space, a knife edge, a rounded obstacle, two or several obstacles, the smooth sphere, or for rolling or rugged ground the general method (delta-Bullington). The clearance is in radii of the first Fresnel zone: 0.55 or more is clear, and under 0 the ray is cut.</source>
<translation>La geometría elige el método, que figura en la salida: espacio libre, un filo de cuchillo, un obstáculo redondeado, dos o varios obstáculos, la esfera lisa o, para terreno ondulado o abrupto, el método general (delta-Bullington). El despejamiento va en radios de la primera zona de Fresnel: con 0.55 o más está despejado, y por debajo de 0 el rayo queda cortado.</translation>
</message>
<message>
<source>For a link in sight, flat_db and curved_db are the losses if the mean surface also reflects a ray, as water or a plain does. Trees and buildings are left out.</source>
<translation>En un enlace con visibilidad, flat_db y curved_db son las pérdidas si la superficie media refleja además un rayo, como hacen el agua o una llanura. Se omiten los árboles y los edificios.</translation>
</message>
<message>
<source>Far beyond the horizon, scatter from the troposphere (scatter_db, by ITU-R P.1812) is the stronger. total_db is the loss by the stronger of the two, and the field follows it.</source>
<translation>Mucho más allá del horizonte, la dispersión troposférica (scatter_db, según la UIT-R P.1812) es más fuerte. total_db es la pérdida por el más fuerte de los dos mecanismos, y el campo la sigue.</translation>
</message>
<message>
<source>Among hills the loss can step when an antenna moves by 100 m, and a warning says where. To compare sites, choose the general method for every link.</source>
<translation>Entre colinas la pérdida puede dar un salto al mover una antena 100 m, y un aviso indica dónde. Para comparar emplazamientos, elija el método general para todos los enlaces.</translation>
</message>
<message>
<source>Separates a route's measurements into their slow variation (mean_dbuvm) and their fast one (fast_db), by the generalised Lee method of the ITU-R Handbook on Ground Wave Propagation.</source>
<translation>Separa las mediciones de una ruta en su variación lenta (mean_dbuvm) y la rápida (fast_db), por el método de Lee generalizado del Manual del UIT-R sobre propagación por onda de superficie.</translation>
</message>
<message>
<source>The points must be in order along the route, or have an order field of numbers, dates or times. The mean is taken over a window of two wavelengths in the country and the suburbs, and one in a city. It needs 8, 11 or 20 independent samples there to be good to 1 dB; a point whose window has fewer says so in its warning field.</source>
<translation>Los puntos deben estar en orden a lo largo de la ruta, o tener un campo de orden con números, fechas u horas. La media se toma en una ventana de dos longitudes de onda en el campo y los suburbios, y de una en la ciudad. Para ser exacta a 1 dB necesita, respectivamente, 8, 11 o 20 muestras independientes; un punto cuya ventana tenga menos lo dice en su campo warning.</translation>
</message>
<message>
<source>A blank or a zero is reported and skipped.</source>
<translation>Un valor vacío o un cero se señala y se omite.</translation>
</message>
<message>
<source>Computes the field at the end of a path that crosses several grounds, by Millington's method (Recommendation ITU-R P.368), and its phase delay by the Millington-Pressey method.</source>
<translation>Calcula el campo al final de un trayecto que cruza varios suelos, por el método de Millington (Recomendación UIT-R P.368), y su retardo de fase por el método de Millington-Pressey.</translation>
</message>
<message>
<source>Draw one line feature for each section, with its ground in a field: a type's name (sea, land, dry-ground), or conductivity in S/m and permittivity (0.002/15). Or draw one line, and list a ground for each of its legs: good-land;sea;good-land.</source>
<translation>Dibuje una línea para cada sección, con su suelo en un campo: el nombre de un tipo (sea, land, dry-ground), o la conductividad en S/m y la permitividad (0.002/15). O dibuje una sola línea e indique un suelo para cada uno de sus tramos: good-land;sea;good-land.</translation>
</message>
<message>
<source>Sections may be drawn backwards or stored in any order. The transmitter is at the start of the path; the field at the far end is the same either way round. A gap between sections is named, and closed if it is under 1% of the path.</source>
<translation>Las secciones pueden estar dibujadas al revés o guardadas en cualquier orden. El transmisor está al principio del trayecto; el campo en el otro extremo es el mismo en ambos sentidos. Un hueco entre secciones se señala, y se cierra si es menor que el 1% del trayecto.</translation>
</message>
<message>
<source>The profile and the report show the field along the way, with its drop and its recovery at each coast.</source>
<translation>El perfil y el informe muestran el campo a lo largo del camino, con su caída y su recuperación en cada costa.</translation>
</message>
<message>
<source>The earth is smooth, and the sky wave is left out. At night the sky wave can rival the ground wave from about 100 km at MF and a few hundred at LF; at HF it can do so by day too. Below 150 kHz, the algorithms of the Sky wave group give the total field.</source>
<translation>La tierra es lisa, y la onda ionosférica se omite. De noche la onda ionosférica puede rivalizar con la de superficie desde unos 100 km en MF y unos cientos en LF; en HF puede hacerlo también de día. Por debajo de 150 kHz, los algoritmos del grupo Onda ionosférica dan el campo total.</translation>
</message>
<message>
<source>Gives the sky wave in the middle of the night, from 150 to 1700 kHz and from 50 to 12 000 km, beside the ground wave. You get its median, and the field that it exceeds for 10% of the time.</source>
<translation>Da la onda ionosférica en plena noche, de 150 a 1700 kHz y de 50 a 12 000 km, junto a la onda de superficie. Obtiene su mediana, y el campo que rebasa el 10% del tiempo.</translation>
</message>
<message>
<source>It follows ITU-R P.1147 or the FCC's 47 CFR 73.190, with the antenna's gain at the angle of departure. P.1147's sea gain is left out, so a path that starts or ends at a coast has a warning.</source>
<translation>Sigue la UIT-R P.1147 o 47 CFR 73.190 de la FCC, con la ganancia de la antena en el ángulo de salida. Se omite la ganancia debida al mar de la P.1147, así que un trayecto que empieza o acaba en la costa lleva un aviso.</translation>
</message>
<message>
<source>The report plots both waves along each path and marks the fading zone, where they are within 6 dB of each other. Of a list with day and night rows, the night's are used.</source>
<translation>El informe dibuja las dos ondas a lo largo de cada trayecto y marca la zona de desvanecimiento, donde difieren en menos de 6 dB. De una lista con filas de día y de noche, se usan las de noche.</translation>
</message>
<message>
<source>The radio noise at places, by Recommendation ITU-R P.372: atmospheric, man-made and galactic noise, and their total. The plot shows it through the day in each season.</source>
<translation>El ruido radioeléctrico en unos lugares, según la Recomendación UIT-R P.372: el atmosférico, el artificial y el galáctico, y su total. El gráfico lo muestra a lo largo del día en cada estación del año.</translation>
</message>
<message>
<source>The fa fields are median noise factors in dB over kT₀b, and du_total and dl_total are the total's upper and lower deciles in time. en_dbuvm is the median noise field in the bandwidth, at a short monopole. Add du_total to it for the noise that is not exceeded 90% of the time.</source>
<translation>Los campos fa son factores de ruido medianos en dB sobre kT₀b, y du_total y dl_total son los decilos superior e inferior del total en el tiempo. en_dbuvm es el campo de ruido mediano en la anchura de banda, en un monopolo corto. Súmele du_total para obtener el ruido no rebasado el 90% del tiempo.</translation>
</message>
<message>
<source>The hour is mean solar time at each place, not the clock's and not UTC. The three months of a season have the same noise.</source>
<translation>La hora es la solar media de cada lugar, no la del reloj ni UTC. Los tres meses de una estación del año tienen el mismo ruido.</translation>
</message>
<message>
<source>Joins points into sections that are ready for Mixed path. The first point is the transmitter, the last is the receiver, and those between mark where the ground changes.</source>
<translation>Une puntos en secciones listas para Trayecto mixto. El primer punto es el transmisor, el último es el receptor, y los intermedios marcan dónde cambia el suelo.</translation>
</message>
<message>
<source>Give a point layer, such as placemarks saved from Google Earth as KML or KMZ. Or type coordinates, latitude first, with semicolons between the points: 48.8566, 2.3522; 50°03'45"N 1°21'29.5"E.</source>
<translation>Indique una capa de puntos, como marcas de posición guardadas desde Google Earth en KML o KMZ. O escriba coordenadas, con la latitud primero y punto y coma entre los puntos: 48.8566, 2.3522; 50°03'45"N 1°21'29.5"E.</translation>
</message>
<message>
<source>If the points are not in order, sort them by their distance from the first. Then list one ground for each leg (good-land;sea;good-land), or leave the list empty and fill in the ground field afterwards.</source>
<translation>Si los puntos no están en orden, ordénelos por su distancia al primero. Después indique un suelo para cada tramo (good-land;sea;good-land), o deje la lista vacía y rellene luego el campo ground.</translation>
</message>
<message>
<source>Computes the ground wave from every transmitter to every receiver, by Recommendation ITU-R P.368, and draws the geodesic between them. The layers may be in any CRS.</source>
<translation>Calcula la onda de superficie de cada transmisor a cada receptor, según la Recomendación UIT-R P.368, y dibuja la geodésica entre ellos. Las capas pueden estar en cualquier SRC.</translation>
</message>
<message>
<source>Either end may be one point, clicked on the map or typed (40.42N 3.70W), in place of its layer.</source>
<translation>Cada extremo puede ser un solo punto, marcado en el mapa o escrito (40.42N 3.70W), en lugar de su capa.</translation>
</message>
<message>
<source>Leave the frequency and the power unset, and the transmitter layer's own are used, with its pattern.</source>
<translation>Deje sin fijar la frecuencia y la potencia, y se usarán las de la capa de transmisores, con su diagrama.</translation>
</message>
<message>
<source>Each line has the field (e_dbuvm, e_mvm), the basic transmission loss (loss_db), the secondary phase delay (delay_us) and that delay less an all-sea path's (asf_us), the whole travel time (toa_us) and the magnetic field (h_dbuam). Read the warning field: it says why a value is outside its model's validity.</source>
<translation>Cada línea da el campo (e_dbuvm, e_mvm), la pérdida básica de transmisión (loss_db), el retardo de fase secundario (delay_us) y ese retardo menos el de un trayecto todo por mar (asf_us), el tiempo total de propagación (toa_us) y el campo magnético (h_dbuam). Lea el campo warning: dice por qué un valor queda fuera de la validez de su modelo.</translation>
</message>
<message>
<source>The earth is smooth unless you give an elevation model, and the sky wave is left out. At night the sky wave can rival the ground wave from about 100 km at MF and a few hundred at LF; at HF it can do so by day too. The algorithms of the Sky wave group give it, up to 1700 kHz.</source>
<translation>La tierra es lisa salvo que dé un modelo de elevaciones, y se omite la onda ionosférica. De noche, la onda ionosférica puede rivalizar con la de superficie desde unos 100 km en ondas hectométricas y unos cientos en kilométricas; en decamétricas también puede hacerlo de día. Los algoritmos del grupo Onda ionosférica la dan, hasta 1700 kHz.</translation>
</message>
<message>
<source>Finds where a station is heard. Click or type its site, give its frequency and radiated power, and choose a service. Or give a layer of stations.</source>
<translation>Halla dónde se oye una estación. Marque o escriba su emplazamiento, indique su frecuencia y su potencia radiada, y elija un servicio. O indique una capa de estaciones.</translation>
</message>
<message>
<source>The service sets the field that is needed: a level for AM broadcasting and beacons, and for NAVTEX a margin over the noise at each receiving place, at local noon or midnight in the worst season. You can give your own level, such as 0.5 mV/m, or your own signal-to-noise ratio.</source>
<translation>El servicio fija el campo necesario: un nivel para la radiodifusión AM y los radiofaros, y para NAVTEX un margen sobre el ruido de cada lugar de recepción, a mediodía o medianoche local en la peor estación del año. Puede indicar su propio nivel, como 0.5 mV/m, o su propia relación señal/ruido.</translation>
</message>
<message>
<source>You get the service area, the field within it, and a report with the map, the range by azimuth and every input. Given places, it lists those that are served, and their population.</source>
<translation>Obtiene la zona de servicio, el campo dentro de ella y un informe con el mapa, el alcance por acimut y todos los datos de entrada. Si indica lugares, enumera los servidos y su población.</translation>
</message>
<message>
<source>The ground is the largest doubt. With no conductivity map of your own (under Advanced Parameters), the land is one type throughout, and the report also gives the range over poor and good land.</source>
<translation>El suelo es la mayor duda. Sin un mapa de conductividad propio (en Parámetros avanzados), toda la tierra es de un mismo tipo, y el informe da también el alcance con tierra mala y buena.</translation>
</message>
<message>
<source>Give a station list as the interferers, and the area ends where they end it. By night a broadcaster's own sky wave can end it too. The report says which does on each azimuth, and sets the day beside the night.</source>
<translation>Indique una lista de estaciones como interferentes, y la zona acaba donde ellas la limitan. De noche también puede limitarla la propia onda ionosférica de una emisora. El informe dice qué la limita en cada acimut, y pone el día junto a la noche.</translation>
</message>
<message>
<source>Maps the sky wave around one transmitter or a few. Each cell has the strongest of them.</source>
<translation>Dibuja el mapa de la onda ionosférica alrededor de un transmisor o de unos pocos. Cada celda tiene el más fuerte.</translation>
</message>
<message>
<source>At LF and MF by night, the map is of the sky wave alone, as Night sky wave gives it. By wave hops (60 to 150 kHz) and by waveguide modes (up to 60 kHz), it is of the total field at the time that you give, after ITU-R P.684.</source>
<translation>De noche en LF y MF, el mapa es solo de la onda ionosférica, tal como la da Onda ionosférica nocturna. Por saltos de onda (60 a 150 kHz) y por modos de guiaondas (hasta 60 kHz), es del campo total a la hora indicada, según la UIT-R P.684.</translation>
</message>
<message>
<source>The field is found along radials and interpolated between them. Raise their number to sharpen a shadow, such as Greenland's.</source>
<translation>El campo se calcula a lo largo de radiales y se interpola entre ellos. Aumente su número para afinar una sombra, como la de Groenlandia.</translation>
</message>
<message>
<source>Computes the ground wave along a line over hills and mixed ground, with heights from an elevation model. The field rises on a slope that faces the transmitter, drops behind the crest, and then recovers.</source>
<translation>Calcula la onda de superficie a lo largo de una línea sobre colinas y suelos mixtos, con las alturas de un modelo de elevaciones. El campo sube en una ladera orientada al transmisor, cae tras la cresta y luego se recupera.</translation>
</message>
<message>
<source>The integral equation gives amplitude and phase. It is for vertical polarisation and antennas near the ground, has been checked from 100 kHz to 3 MHz, and warns where slopes pass 30%. The Handbook's obstacle loss is a quick rule from measurements at MF, for the one worst crest before the receiver.</source>
<translation>La ecuación integral da amplitud y fase. Es para polarización vertical y antenas cercanas al suelo, se ha comprobado de 100 kHz a 3 MHz, y avisa donde las pendientes superan el 30%. La pérdida por obstáculo del Manual es una regla rápida, sacada de mediciones en MF, para la peor cresta antes del receptor.</translation>
</message>
<message>
<source>A void in the elevation model, or a path that leaves it, is reported. Over sea, depths count as sea level. The field terrain_db is the change from Millington's field over a smooth earth; across coasts, up to 4 dB of it can come from the method and not from the hills.</source>
<translation>Un vacío en el modelo de elevaciones, o un trayecto que se sale de él, se señala. Sobre el mar, las profundidades cuentan como nivel del mar. El campo terrain_db es el cambio respecto al campo de Millington sobre tierra lisa; al cruzar costas, hasta 4 dB de él pueden deberse al método y no al relieve.</translation>
</message>
<message>
<source>Computes the field from 3 to 60 kHz as a sum of the modes between the ground and the ionosphere, by Recommendation ITU-R P.684. Nearer than 1000 km, or above 60 kHz, use wave hops.</source>
<translation>Calcula el campo de 3 a 60 kHz como suma de los modos entre el suelo y la ionosfera, según la Recomendación UIT-R P.684. A menos de 1000 km, o por encima de 60 kHz, use los saltos.</translation>
</message>
<message>
<source>From transmitters, receivers and a time, it cuts each path into segments by the ground map, the sun and the earth's magnetic field. Over 24 hours gives a day's amplitude and phase.</source>
<translation>A partir de transmisores, receptores y una hora, corta cada trayecto en segmentos según el mapa de suelos, el sol y el campo magnético terrestre. La salida de 24 horas da la amplitud y la fase de un día.</translation>
</message>
<message>
<source>Or give a table with a row for each segment, and the columns start_km, mag_azimuth_deg, dip_deg, b_ut, sigma, eps, beta_per_km and hprime_km. The profile then has the field at the listed distances. The table Modes can be edited and given back in this way.</source>
<translation>O indique una tabla con una fila por segmento y las columnas start_km, mag_azimuth_deg, dip_deg, b_ut, sigma, eps, beta_per_km y hprime_km. El perfil da entonces el campo a las distancias de la lista. La tabla Modos se puede editar y devolver de esta manera.</translation>
</message>
<message>
<source>Either antenna may be up to 20 km high, and the dipole may lean any way. By day β is 0.3 and H′ is 74 km. Annex 2 of the Recommendation also has 0.5 and 70 km for summer, and 0.3 and 72 km for winter.</source>
<translation>Cada antena puede estar hasta a 20 km de altura, y el dipolo puede inclinarse en cualquier dirección. De día β es 0,3 y H′ es 74 km. El anexo 2 de la Recomendación da también 0,5 y 70 km para el verano, y 0,3 y 72 km para el invierno.</translation>
</message>
<message>
<source>Or give the ionosphere as a table, with the columns height_km and ne_cm3, and if you have them npos_cm3, nneg_cm3, nu_e, nu_ion and period (day or night). Densities are per cm³. Collisions per second that are missing come from the Recommendation's tables 4 and 5. With a table, frequencies go down to 0.03 kHz.</source>
<translation>O indique la ionosfera como una tabla, con las columnas height_km y ne_cm3 y, si las tiene, npos_cm3, nneg_cm3, nu_e, nu_ion y period (día o noche). Las densidades van por cm³. Las colisiones por segundo que falten se toman de los cuadros 4 y 5 de la Recomendación. Con una tabla, las frecuencias bajan hasta 0,03 kHz.</translation>
</message>
<message>
<source>Sea and land matter little at VLF, but ice and very dry ground matter a great deal. The built-in map has the ice sheets; give a ground map for a path over the rest of the Arctic.</source>
<translation>El mar y la tierra importan poco en ondas miriamétricas, pero el hielo y el suelo muy seco importan mucho. El mapa incorporado tiene los casquetes de hielo; indique un mapa de suelos para un trayecto sobre el resto del Ártico.</translation>
</message>
<message>
<source>By day above 40 kHz, the Recommendation's one daytime ionosphere can give much less field than wave hops, and the row has a warning.</source>
<translation>De día y por encima de 40 kHz, la única ionosfera diurna de la Recomendación puede dar mucho menos campo que el método de los saltos, y la fila lleva un aviso.</translation>
</message>
<message>
<source>Adds to the ground wave the sky waves of up to ten hops, out to 16 000 km, by the wave-hop method of Recommendation ITU-R P.684. It is for time signals, eLoran and other LF stations up to 150 kHz. Below 60 kHz and beyond 1000 km, use the waveguide algorithm.</source>
<translation>Suma a la onda de superficie las ondas ionosféricas de hasta diez saltos, hasta 16 000 km, por el método de los saltos de la Recomendación UIT-R P.684. Es para señales horarias, eLoran y otras estaciones de LF hasta 150 kHz. Por debajo de 60 kHz y más allá de 1000 km, use el algoritmo de guía de ondas.</translation>
</message>
<message>
<source>The outputs have the ground wave (gnd_dbuvm), the sky wave (sky_dbuvm) and their vector sum (e_dbuvm), the delay of the strongest sky wave behind the ground wave (sky_us), and the total's phase against the ground wave.</source>
<translation>Las salidas tienen la onda de superficie (gnd_dbuvm), la onda ionosférica (sky_dbuvm) y su suma vectorial (e_dbuvm), el retardo de la onda ionosférica más fuerte respecto a la onda de superficie (sky_us) y la fase del total respecto a la onda de superficie.</translation>
</message>
<message>
<source>Where the two waves are alike in strength, the total has deep dips, whose place moves with the height of the ionosphere. The report plots field and phase against distance, and over the 24 hours of that day.</source>
<translation>Donde ambas ondas tienen intensidad parecida, el total presenta mínimos profundos, cuya posición se mueve con la altura de la ionosfera. El informe dibuja el campo y la fase en función de la distancia, y a lo largo de las 24 horas de ese día.</translation>
</message>
<message>
<source>The Recommendation's reflection data end with the sun 22° from the zenith. Under a higher sun, as at a tropical noon, the sky wave may be much too weak, and the row has a warning.</source>
<translation>Los datos de reflexión de la Recomendación terminan con el sol a 22° del cenit. Con el sol más alto, como en un mediodía tropical, la onda ionosférica puede resultar demasiado débil, y la fila lleva un aviso.</translation>
</message>
</context>
</TS>
