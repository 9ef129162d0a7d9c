<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <context>
    <name>SeismicBedrock</name>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>The shots of lines {lines} were left out, because the geophones have no such lines (they have {known}). Use the same line names in both layers.</source>
      <translation>Gli scoppi delle linee {lines} sono stati omessi, perché i geofoni non hanno tali linee (hanno {known}). Usa gli stessi nomi di linea nei due layer.</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>Fill in the shots' fields t1, t2 and so on or the picks table, and check the selection.</source>
      <translation>Compila i campi t1, t2 ecc. degli scoppi o la tabella dei primi arrivi, e controlla la selezione.</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>The survey has no usable picks.</source>
      <translation>L'indagine non ha primi arrivi utilizzabili.</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>Only the selected features were read: {lines} lines with {shots} shots. Other picks were left out.</source>
      <translation>Sono stati letti solo gli elementi selezionati: {lines} linee con {shots} scoppi. Gli altri arrivi sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>Shot {shot} ({source}) is {distance:.0f} m from its line {line}. Correct its position or its line, and check the CRS of both layers.</source>
      <translation>Lo scoppio {shot} ({source}) dista {distance:.0f} m dalla sua linea {line}. Correggine la posizione o la linea, e controlla il SR dei due layer.</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>Shot {shot} of line {line} ({source}) has a negative depth. Give it in metres below the ground.</source>
      <translation>Lo scoppio {shot} della linea {line} ({source}) ha profondità negativa. Indicala in metri dal piano campagna.</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>Line {line}: several shots share a name. The results call the later ones {shots}.</source>
      <translation>Linea {line}: più scoppi hanno lo stesso nome. Nei risultati quelli successivi al primo si chiamano {shots}.</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>The times of shot {shot} of line {line} ({source}) look like seconds: they give {speed:.0f} m/s. Times must be in milliseconds, so multiply them by 1000. If they are, check the shot's position.</source>
      <translation>I tempi dello scoppio {shot} della linea {line} ({source}) sembrano in secondi: danno {speed:.0f} m/s. Devono essere in millisecondi, quindi moltiplicali per 1000. Se lo sono già, controlla la posizione dello scoppio.</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>The times of shot {shot} of line {line} ({source}) give only {speed:.2g} m/s. Times must be in milliseconds; if they are, check the layers' CRS.</source>
      <translation>I tempi dello scoppio {shot} della linea {line} ({source}) danno solo {speed:.2g} m/s. Devono essere in millisecondi; se lo sono già, controlla il SR dei layer.</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>Line {line}: {count} zero or negative times at the shot point itself were excluded ({picks}).</source>
      <translation>Linea {line}: sono stati esclusi {count} tempi nulli o negativi sul punto di scoppio ({picks}).</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>Line {line}: {count} zero or negative times were excluded ({picks}). Leave a missing pick empty; if these are real picks, correct the trigger time.</source>
      <translation>Linea {line}: sono stati esclusi {count} tempi nulli o negativi ({picks}). Lascia vuoti gli arrivi mancanti; se questi sono reali, correggi il tempo di trigger.</translation>
    </message>
    <message>
      <location filename="../core/assembly/assemble.py" />
      <source>shot {shot} at geophone {geophone}</source>
      <translation>scoppio {shot} al geofono {geophone}</translation>
    </message>
    <message>
      <location filename="../core/assembly/burial.py" />
      <source>Line {line}: shots {shots} lie up to {depth:.2f} m below the geophones, and were taken as buried there. If they were fired on the ground, correct their heights.</source>
      <translation>Linea {line}: gli scoppi {shots} stanno fino a {depth:.2f} m sotto i geofoni e sono stati considerati interrati a quella profondità. Se erano in superficie, correggi le loro quote.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>{file} is placed by {other}: {how}. Its line {row} lies at position {start:g} m.</source>
      <translation>{file} è posizionato da {other}: {how}. La sua riga {row} sta alla posizione {start:g} m.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>{file} is not a table of coordinates. It needs two or more rows of easting and northing.</source>
      <translation>{file} non è una tabella di coordinate. Servono almeno due righe con est e nord.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>{file} has more than {limit} rows for one line. Keep its geophones, or its ends and bends.</source>
      <translation>{file} ha più di {limit} righe per una linea. Tieni i geofoni, oppure gli estremi e i vertici.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>{file}: lines {rows} have no coordinates, and were not used.</source>
      <translation>{file}: le righe {rows} non hanno coordinate e non sono state usate.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>{how}, which puts the first geophone at {x:.9g}, {y:.9g}</source>
      <translation>{how}, il che mette il primo geofono in {x:.9g}, {y:.9g}</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>two readings fit the distances of {file}</source>
      <translation>due letture si accordano con le distanze di {file}</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>{other} fits {file} in two ways: {one}; or {another}. Add a column chainage, or name the points G1, G2 and so on after their geophones.</source>
      <translation>{other} si accorda con {file} in due modi: {one}; oppure {another}. Aggiungi una colonna progressiva, oppure chiama i punti G1, G2 e così via come i loro geofoni.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>this is the same point as line {other}, but lies {gap:.1f} m from it. Correct or delete one.</source>
      <translation>questo è lo stesso punto della riga {other}, ma ne dista {gap:.1f} m. Correggine o eliminane uno.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>The coordinates in {other} cannot be in the chosen CRS. Choose the one they were measured in.</source>
      <translation>Le coordinate in {other} non possono essere nel SR scelto. Scegli quello in cui sono state misurate.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>it has {rows} rows for {geophones} geophones and {sensors} sensors, and does not say which is which. Add a column chainage, or name the points G1, G2 and so on after their geophones.</source>
      <translation>ha {rows} righe per {geophones} geofoni e {sensors} sensori, e non dice a quali si riferiscono. Aggiungi una colonna progressiva, oppure chiama i punti G1, G2 e così via come i loro geofoni.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>One is in feet: choose the CRS, or set the pick file's length unit.</source>
      <translation>Uno dei due è in piedi: scegli il SR, oppure imposta l'unità di lunghezza del file dei primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>Check the point in line {row}, or the one before it.</source>
      <translation>Controlla il punto alla riga {row}, o quello precedente.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>The points scatter, or are out of order. Keep only the ends and bends, with their names.</source>
      <translation>I punti sono dispersi o fuori ordine. Tieni solo gli estremi e i vertici, con i loro nomi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>Check which column is the latitude, and that the files belong together.</source>
      <translation>Controlla quale colonna è la latitudine, e che i file vadano insieme.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>Check that the files belong together, and the CRS and the length unit.</source>
      <translation>Controlla che i file vadano insieme, e il SR e l'unità di lunghezza.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>if {how}, they run for {map:.1f} m where the line has {span:.1f} m. {remedy}</source>
      <translation>se {how}, si estendono per {map:.1f} m dove la linea ha {span:.1f} m. {remedy}</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>The coordinates in {other} do not match {file}: {cause} Columns: {columns}.</source>
      <translation>Le coordinate in {other} non corrispondono a {file}: {cause} Colonne: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>it has no headings, and {columns} could each be the height</source>
      <translation>non ha intestazioni, e ciascuna tra {columns} potrebbe essere la quota</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>the height is {column}, which starts at {value:g}</source>
      <translation>la quota è {column}, che comincia da {value:g}</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>{other} gives no unit for its heights, which were read as {unit}. If that is wrong, add the unit to their heading, or set the height unit of coordinate files and profiles.</source>
      <translation>{other} non dà l'unità delle quote, che sono state lette in {unit}. Se è sbagliato, aggiungi l'unità alla loro intestazione, oppure imposta l'unità delle quote dei file di coordinate e dei profili.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>{other} has no headings, and its small numbers in {column} were taken for heights. Check that.</source>
      <translation>{other} non ha intestazioni, e i suoi piccoli numeri in {column} sono stati presi per quote. Controlla che lo siano.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>The heights in {other} match those of {file} only if its rows run from the far end of the line. Reverse the rows, or name the points G1, G2 and so on after their geophones.</source>
      <translation>Le quote in {other} corrispondono a quelle di {file} solo se le sue righe partono dall'estremo opposto della linea. Inverti le righe, oppure chiama i punti G1, G2 e così via come i loro geofoni.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>The heights in {other} differ from those of {file} by {gap:.1f} m RMS, and only set their datum. Check their unit and the direction of the line.</source>
      <translation>Le quote in {other} differiscono da quelle di {file} di {gap:.1f} m RMS, e ne fissano solo il riferimento. Controlla la loro unità e il verso della linea.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>The degrees in {other} were taken as WGS 84.</source>
      <translation>I gradi in {other} sono stati intesi in WGS 84.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>The points of {other} lie outside the area of the CRS. Check that it is theirs.</source>
      <translation>I punti di {other} cadono fuori dall'area del SR. Controlla che sia il loro.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>{other} may give the northing first, but was read the other way. Choose the CRS, or set {setting}.</source>
      <translation>{other} forse dà prima la coordinata nord, ma è stato letto nell'altro ordine. Scegli il SR, oppure imposta «{setting}».</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>{file} has no heights, so its taped distances were shortened evenly between the points of {other}. If the slope varies, give a height profile, or a drawn line and a DEM.</source>
      <translation>{file} non ha quote, quindi le distanze misurate sul terreno sono state ridotte uniformemente tra i punti di {other}. Se la pendenza varia, fornisci un profilo altimetrico, o una linea disegnata e un DEM.</translation>
    </message>
    <message>
      <location filename="../core/assembly/coordinates.py" />
      <source>Distances in {other} differ by {percent:.0f} % from those in {file}, and the coordinates were used. Check that the files belong together, and whether the distances were taped along the ground.</source>
      <translation>Le distanze in {other} differiscono del {percent:.0f} % da quelle in {file}; sono state usate le coordinate. Controlla che i file si corrispondano e se le distanze sono state misurate lungo il terreno.</translation>
    </message>
    <message>
      <location filename="../core/assembly/dem_check.py" />
      <source>The DEM {layer} is not in the unit of the surveyed heights: it runs from {low:.1f} to {high:.1f} where they run from {least:.1f} to {most:.1f} m.</source>
      <translation>Il DEM {layer} non è nell'unità delle quote rilevate: va da {low:.1f} a {high:.1f} dove queste vanno da {least:.1f} a {most:.1f} m.</translation>
    </message>
    <message>
      <location filename="../core/assembly/dem_check.py" />
      <source>It seems to be in feet. Set the height unit of the DEM under the advanced parameters.</source>
      <translation>Sembra essere in piedi. Imposta l'unità delle quote del DEM nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../core/assembly/dem_check.py" />
      <source>Either those heights are in feet, or the DEM is in metres and was taken as feet. Correct the height units under the advanced parameters, or convert the heights.</source>
      <translation>O quelle quote sono in piedi, o il DEM è in metri ed è stato letto in piedi. Correggi le unità delle quote nei parametri avanzati, o converti le quote.</translation>
    </message>
    <message>
      <location filename="../core/assembly/dem_check.py" />
      <source>Divide it by {factor:g} with the raster calculator.</source>
      <translation>Dividilo per {factor:g} con il calcolatore raster.</translation>
    </message>
    <message>
      <location filename="../core/assembly/dem_check.py" />
      <source>If both are in metres, on different datums, set the height unit of the DEM to metres.</source>
      <translation>Se entrambi sono in metri, con riferimenti altimetrici diversi, imposta l'unità delle quote del DEM su metri.</translation>
    </message>
    <message>
      <location filename="../core/assembly/dem_check.py" />
      <source>The DEM {layer} differs from the surveyed ground by {shift:+.1f} m, so it seems to be on another height datum. Levels taken from one do not hold on the other; check which the design uses.</source>
      <translation>Il DEM {layer} differisce dal piano campagna rilevato di {shift:+.1f} m, quindi sembra avere un altro riferimento altimetrico. Le quote prese dall'uno non valgono per l'altro; controlla quale usa il progetto.</translation>
    </message>
    <message>
      <location filename="../core/assembly/dem_check.py" />
      <source>The DEM {layer} differs from the surveyed ground by {least:+.1f} to {most:+.1f} m. Unless the lines have height datums of their own, check its CRS and unit, and whether the ground has changed since.</source>
      <translation>Il DEM {layer} differisce dal piano campagna rilevato da {least:+.1f} a {most:+.1f} m. A meno che le linee abbiano riferimenti altimetrici propri, controlla il suo SR e la sua unità, e se il terreno è cambiato nel frattempo.</translation>
    </message>
    <message>
      <location filename="../core/assembly/file_lines.py" />
      <source>Choose at least one pick file.</source>
      <translation>Scegli almeno un file dei primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/file_lines.py" />
      <source>coordinate files</source>
      <translation>file di coordinate</translation>
    </message>
    <message>
      <location filename="../core/assembly/file_lines.py" />
      <source>{other} does not say that it is the station table of {file}. Give one for each, named after it.</source>
      <translation>{other} non dice di essere la tabella delle stazioni di {file}. Indicane una per ciascun file, con il suo nome.</translation>
    </message>
    <message>
      <location filename="../core/assembly/file_lines.py" />
      <source>height profiles</source>
      <translation>profili altimetrici</translation>
    </message>
    <message>
      <location filename="../core/assembly/file_lines.py" />
      <source>{files} hold one shot each, but their names, folders or positions do not show one line, so each became a line. If they are one, set Joining of files.</source>
      <translation>{files} contengono uno scoppio ciascuno, ma nomi, cartelle o posizioni non indicano una linea sola, quindi ognuno è diventato una linea. Se sono una sola, imposta «Unione dei file».</translation>
    </message>
    <message>
      <location filename="../core/assembly/height_profiles.py" />
      <source>the position is that of line {other}, but the height is not. Keep one line, or add a column line.</source>
      <translation>la posizione è quella della riga {other}, ma la quota no. Tieni una sola linea, oppure aggiungi una colonna line.</translation>
    </message>
    <message>
      <location filename="../core/assembly/height_profiles.py" />
      <source>the height of the ground</source>
      <translation>la quota del terreno</translation>
    </message>
    <message>
      <location filename="../core/assembly/height_profiles.py" />
      <source>{file} takes its heights from {other}.</source>
      <translation>{file} prende le quote da {other}.</translation>
    </message>
    <message>
      <location filename="../core/assembly/height_profiles.py" />
      <source>The positions in {file} are the taped ones of {other}. Set the distances to taped along the ground.</source>
      <translation>Le posizioni in {file} sono quelle misurate a nastro di {other}. Imposta le distanze come misurate lungo il terreno.</translation>
    </message>
    <message>
      <location filename="../core/assembly/height_profiles.py" />
      <source>{other} is not a height profile of {file}: it lacks a column of positions or geophones, or one of heights that ground can have ({columns}). Head them chainage and elevation, or name them in {setting}.</source>
      <translation>{other} non è un profilo altimetrico di {file}: manca una colonna di posizioni o di geofoni, oppure una di quote possibili per un terreno ({columns}). Intestale progressiva e quota, oppure indicale in «{setting}».</translation>
    </message>
    <message>
      <location filename="../core/assembly/height_profiles.py" />
      <source>the ground runs from {first:g} to {last:g}</source>
      <translation>il terreno va da {first:g} a {last:g}</translation>
    </message>
    <message>
      <location filename="../core/assembly/height_profiles.py" />
      <source>two readings of its columns give different heights</source>
      <translation>due letture delle sue colonne danno quote diverse</translation>
    </message>
    <message>
      <location filename="../core/assembly/height_profiles.py" />
      <source>it gives no unit for its heights, and {file} is not in metres</source>
      <translation>non dà l'unità delle quote, e {file} non è in metri</translation>
    </message>
    <message>
      <location filename="../core/assembly/height_profiles.py" />
      <source>they are in {unit}</source>
      <translation>sono in {unit}</translation>
    </message>
    <message>
      <location filename="../core/assembly/height_profiles.py" />
      <source>The profile {other} runs from {a:.1f} to {b:.1f} m, but the geophones of {file} from {c:.1f} to {d:.1f} m. Give heights for the whole line, at positions measured as in the pick file.</source>
      <translation>Il profilo {other} va da {a:.1f} a {b:.1f} m, ma i geofoni di {file} da {c:.1f} a {d:.1f} m. Fornisci le quote di tutta la linea, a posizioni misurate come nel file dei primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/heights.py" />
      <source>Lines {lines} have no heights and were taken as level, so their elevations are not real and relief would distort their depths. Give Z values, a height field or a DEM that covers them.</source>
      <translation>Le linee {lines} non hanno quote e sono state considerate orizzontali: le loro quote non sono reali e un rilievo ne falserebbe le profondità. Fornisci valori Z, un campo quota o un DEM che le copra.</translation>
    </message>
    <message>
      <location filename="../core/assembly/heights.py" />
      <source>The DEM misses the site: it has no height under any geophone of lines {lines}. Check the CRS of the DEM and of the survey, choose a DEM that covers the site, or leave it out.</source>
      <translation>Il DEM non copre il sito: non ha quote sotto alcun geofono delle linee {lines}. Controlla il SR del DEM e dell'indagine, scegli un DEM che copra il sito, oppure omettilo.</translation>
    </message>
    <message>
      <location filename="../core/assembly/heights.py" />
      <source>The DEM misses line {line}, which is not tied to it. Use a larger DEM.</source>
      <translation>Il DEM non copre la linea {line}, che quindi non vi è riferita. Usa un DEM più esteso.</translation>
    </message>
    <message>
      <location filename="../core/assembly/heights.py" />
      <source>The DEM has no height at geophones {numbers} of line {line}. Use a DEM that covers them.</source>
      <translation>Il DEM non ha quote ai geofoni {numbers} della linea {line}. Usa un DEM che li copra.</translation>
    </message>
    <message>
      <location filename="../core/assembly/heights.py" />
      <source>Line {line}: heights were shifted by {shift:+.2f} m to meet the DEM (scatter {scatter:.2f} m).</source>
      <translation>Linea {line}: le quote sono state traslate di {shift:+.2f} m per adeguarle al DEM (dispersione {scatter:.2f} m).</translation>
    </message>
    <message>
      <location filename="../core/assembly/heights.py" />
      <source>Line {line}: even after shifting, its heights differ from the DEM by {scatter:.1f} m RMS. Check the height unit, and the line's position and direction.</source>
      <translation>Linea {line}: anche dopo la traslazione le quote differiscono dal DEM di {scatter:.1f} m RMS. Controlla l'unità delle quote, la posizione e il verso della linea.</translation>
    </message>
    <message>
      <location filename="../core/assembly/heights.py" />
      <source>Line {line}: geophones {numbers} have no height, and took that of the DEM or of their neighbours.</source>
      <translation>Linea {line}: i geofoni {numbers} non hanno quota e hanno preso quella del DEM o dei geofoni vicini.</translation>
    </message>
    <message>
      <location filename="../core/assembly/heights.py" />
      <source>Line {line}: the geophones have no heights, and took those of the shots.</source>
      <translation>Linea {line}: i geofoni non hanno quote e hanno preso quelle degli scoppi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/heights.py" />
      <source>Line {line}: the shots' heights were shifted by {shift:+.2f} m to the datum of its geophones.</source>
      <translation>Linea {line}: le quote degli scoppi sono state traslate di {shift:+.2f} m al riferimento dei geofoni.</translation>
    </message>
    <message>
      <location filename="../core/assembly/heights.py" />
      <source>Line {line}: shots {shots} are not at ground level, and were put there. Correct their heights; a buried shot takes the height of the ground and a field named depth.</source>
      <translation>Linea {line}: gli scoppi {shots} non sono al piano campagna e vi sono stati riportati. Correggine le quote; uno scoppio in foro richiede la quota del terreno e un campo di nome depth.</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_axes.py" />
      <source>its points lie outside the area of the CRS, and inside it with their two coordinates exchanged</source>
      <translation>i suoi punti cadono fuori dall'area del SR, e dentro se si scambiano le due coordinate</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_axes.py" />
      <source>the headings and the CRS are right</source>
      <translation>le intestazioni e il SR sono giusti</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_axes.py" />
      <source>the headings are exchanged</source>
      <translation>le intestazioni sono scambiate</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_axes.py" />
      <source>{file} has no pair of columns for easting and northing, or longitude and latitude ({columns}). Head them so, or name them in {setting}.</source>
      <translation>{file} non ha una coppia di colonne per est e nord, o per longitudine e latitudine ({columns}). Intestale così, oppure indicale in «{setting}».</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_axes.py" />
      <source>a number</source>
      <translation>un numero</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_axes.py" />
      <source>{file} gives degrees. Choose a CRS for the results, or convert them to eastings and northings.</source>
      <translation>{file} dà gradi. Scegli un SR per i risultati, oppure convertili in coordinate est e nord.</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_axes.py" />
      <source>The eastings and northings of {file} are not in the chosen CRS: its degrees lie elsewhere. Choose their CRS, or set {setting} to "{roles}" to use the degrees.</source>
      <translation>Le coordinate est e nord di {file} non sono nel SR scelto: i suoi gradi cadono altrove. Scegli il loro SR, oppure imposta «{setting}» a "{roles}" per usare i gradi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_readings.py" />
      <source>the rows are the line's course from position {start:g} to {end:g} m</source>
      <translation>le righe sono il tracciato della linea dalla posizione {start:g} a {end:g} m</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_readings.py" />
      <source>each row lies at its chainage</source>
      <translation>ogni riga sta alla sua progressiva</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_readings.py" />
      <source>each row is the geophone of its number</source>
      <translation>ogni riga è il geofono con il suo numero</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_readings.py" />
      <source>the rows are the sensors in their order</source>
      <translation>le righe sono i sensori nel loro ordine</translation>
    </message>
    <message>
      <location filename="../core/assembly/map_readings.py" />
      <source>the rows are the sensors from the last to the first, as their spacing shows</source>
      <translation>le righe sono i sensori dall'ultimo al primo, come mostrano le loro interdistanze</translation>
    </message>
    <message>
      <location filename="../core/assembly/matching.py" />
      <source>Shots {shots} name no line and fit none or several, so they were left out. Fill in their line.</source>
      <translation>Gli scoppi {shots} non indicano la linea e sono compatibili con nessuna o con più di una, quindi sono stati omessi. Indicane la linea.</translation>
    </message>
    <message>
      <location filename="../core/assembly/matching.py" />
      <source>These shots name no line and stand where lines cross. Check the lines chosen for them: {shots}.</source>
      <translation>Questi scoppi non indicano la linea e si trovano a un incrocio. Controlla le linee loro attribuite: {shots}.</translation>
    </message>
    <message>
      <location filename="../core/assembly/matching.py" />
      <source>The picks of shot {shot} ({source}) could belong to {one} or to {other}. Give each shot of a line its own name, and give the picks a line field.</source>
      <translation>Gli arrivi dello scoppio {shot} ({source}) potrebbero appartenere a {one} o a {other}. Dai un nome distinto a ogni scoppio di una linea e aggiungi agli arrivi un campo line.</translation>
    </message>
    <message>
      <location filename="../core/assembly/matching.py" />
      <source>The picks of shots {shots} were left out, because the shot layer has no such shots. Use the same line and shot names in both.</source>
      <translation>Gli arrivi degli scoppi {shots} sono stati omessi, perché il layer degli scoppi non li contiene. Usa in entrambi gli stessi nomi di linea e di scoppio.</translation>
    </message>
    <message>
      <location filename="../core/assembly/numbering.py" />
      <source>Line {line}: the picks' geophone numbers were read as running on from 1 to {last} over its spreads.</source>
      <translation>Linea {line}: i numeri di geofono degli arrivi sono stati letti come progressivi da 1 a {last} su tutti gli stendimenti.</translation>
    </message>
    <message>
      <location filename="../core/assembly/numbering.py" />
      <source>Line {line} is drawn with {count} geophones, but its picks stop at geophone {highest}. Unless the last channels were dead, check its vertices or its spacing.</source>
      <translation>La linea {line} è disegnata con {count} geofoni, ma i suoi arrivi si fermano al geofono {highest}. Se gli ultimi canali non erano muti, controllane i vertici o l'interdistanza.</translation>
    </message>
    <message>
      <location filename="../core/assembly/numbering.py" />
      <source>Line {line} has no geophone {numbers}, so the picks there were left out. Add them to use the picks.</source>
      <translation>La linea {line} non ha il geofono {numbers}, quindi i relativi arrivi sono stati omessi. Aggiungi i geofoni mancanti per usarli.</translation>
    </message>
    <message>
      <location filename="../core/assembly/numbering.py" />
      <source>Shot {shot} of line {line} ({source}) has a pick at geophone {number}, which is out of range: the geophones run from {first} to {last}. Correct the number, or add the geophone.</source>
      <translation>Lo scoppio {shot} della linea {line} ({source}) ha un arrivo al geofono {number}, fuori intervallo: i geofoni vanno da {first} a {last}. Correggi il numero o aggiungi il geofono.</translation>
    </message>
    <message>
      <location filename="../core/assembly/numbering.py" />
      <source>A drawn line needs one vertex for each geophone, or a field named spacing.</source>
      <translation>Una linea disegnata richiede un vertice per ogni geofono, oppure un campo di nome spacing.</translation>
    </message>
    <message>
      <location filename="../core/assembly/numbering.py" />
      <source>Shot {shot} of line {line} ({source}) names spread {spread}, which has no geophones. Use the same spread names in all layers.</source>
      <translation>Lo scoppio {shot} della linea {line} ({source}) indica lo stendimento {spread}, che non ha geofoni. Usa gli stessi nomi di stendimento in tutti i layer.</translation>
    </message>
    <message>
      <location filename="../core/assembly/numbering.py" />
      <source>Line {line}: geophone numbers restart in each spread, so each shot was matched to a spread by its times. To say which it is, add a field named spread to the geophones and the shots.</source>
      <translation>Linea {line}: la numerazione dei geofoni riparte a ogni stendimento, quindi ogni scoppio è stato attribuito a uno stendimento in base ai tempi. Per indicarlo, aggiungi un campo di nome spread ai geofoni e agli scoppi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/numbering.py" />
      <source>Line {line}: the times of shots {shots} fit more than one spread, so their picks were left out. Add a field named spread to the geophones and the shots.</source>
      <translation>Linea {line}: i tempi degli scoppi {shots} sono compatibili con più stendimenti, quindi i loro arrivi sono stati omessi. Aggiungi un campo di nome spread ai geofoni e agli scoppi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pairing.py" />
      <source>The {others} were paired with the pick files by name, not by order: {pairs}.</source>
      <translation>I {others} sono stati abbinati ai file dei primi arrivi per nome, non secondo l'ordine: {pairs}.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pairing.py" />
      <source>{files} are named after no pick file, and were not read.</source>
      <translation>{files} non portano il nome di alcun file di primi arrivi e non sono stati letti.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pairing.py" />
      <source>There are {picks} pick files but {count} {others}. Give one for each, in order or named after it, or one table with a column line.</source>
      <translation>Ci sono {picks} file di primi arrivi ma {count} {others}. Indicane uno per ciascuno, in ordine o con il suo nome, oppure una sola tabella con una colonna line.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pairing.py" />
      <source>The names of the {others} pair {pairs}, but their order does not, and the rest match no name. Name each after its pick file.</source>
      <translation>I nomi dei {others} abbinano {pairs}, ma il loro ordine no, e gli altri non corrispondono ad alcun nome. Dai a ciascuno il nome del suo file di primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pairing.py" />
      <source>These {others} were paired with the pick files by their order: {pairs}.</source>
      <translation>Questi {others} sono stati abbinati ai file dei primi arrivi secondo l'ordine: {pairs}.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pick_files.py" />
      <source>{files} have no map coordinates, but the other files do. Import them separately.</source>
      <translation>{files}: mancano le coordinate cartografiche, che gli altri file hanno. Importa i due gruppi separatamente.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pick_files.py" />
      <source>Another file has the same name, so {file} became line {line}.</source>
      <translation>Un altro file ha lo stesso nome, quindi {file} è diventato la linea {line}.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pick_files.py" />
      <source>sensor {number} of {file}</source>
      <translation>sensore {number} di {file}</translation>
    </message>
    <message>
      <location filename="../core/assembly/pick_files.py" />
      <source>{file}: sensors {sensors} repeat the position of another, and were merged with it.</source>
      <translation>{file}: i sensori {sensors} ripetono la posizione di un altro e sono stati fusi con esso.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pick_files.py" />
      <source>{file}: sensors {sensors} have no picks and were left out.</source>
      <translation>{file}: i sensori {sensors} non hanno arrivi e sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pick_files.py" />
      <source>{file} has more than {limit} geophones. Split the file.</source>
      <translation>{file} ha più di {limit} geofoni. Dividi il file.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pick_files.py" />
      <source>The geophones of {file} form no line of {count} or more with a shot on it. Check the columns, or save each line as a file of its own.</source>
      <translation>I geofoni di {file} non formano alcuna linea di almeno {count} con uno scoppio su di essa. Controlla le colonne, o salva ogni linea in un file a sé.</translation>
    </message>
    <message>
      <location filename="../core/assembly/pick_files.py" />
      <source>{file} is a 3-D survey, and was split into lines {lines}. Of its {total} picks, {kept} run along a line. Left out: {across} picks across lines, {off} picks from {shots} shots that stand on no line, and {geophones} geophones.</source>
      <translation>{file} è un'indagine 3D ed è stato diviso nelle linee {lines}. Dei suoi {total} arrivi, {kept} corrono lungo una linea. Omessi: {across} arrivi tra linee diverse, {off} arrivi di {shots} scoppi esterni a ogni linea, e {geophones} geofoni.</translation>
    </message>
    <message>
      <location filename="../core/assembly/placing.py" />
      <source>{file}: the height changes by {rise:.2f} m in {step:.2f} m of tape after position {at:g}. Correct the heights, or choose horizontal distances.</source>
      <translation>{file}: la quota varia di {rise:.2f} m in {step:.2f} m di cordella dopo la posizione {at:g}. Correggi le quote o scegli distanze orizzontali.</translation>
    </message>
    <message>
      <location filename="../core/assembly/placing.py" />
      <source>{file}: {tape:.2f} m of tape make {level:.2f} m horizontally.</source>
      <translation>{file}: {tape:.2f} m di cordella corrispondono a {level:.2f} m in orizzontale.</translation>
    </message>
    <message>
      <location filename="../core/assembly/placing.py" />
      <source>{file} has no heights, so its tape distances could not be corrected for slope. Give a height profile.</source>
      <translation>{file} non ha quote, quindi le distanze misurate sul terreno non sono state corrette per la pendenza. Fornisci un profilo altimetrico.</translation>
    </message>
    <message>
      <location filename="../core/assembly/placing.py" />
      <source>The length of {course} is {length:.1f} m, but the geophones of {file} span {span:.1f} m. Let it run from the first geophone to the last, or give the position at its start; check the CRS and the length unit.</source>
      <translation>{course}: la lunghezza è {length:.1f} m, ma i geofoni di {file} coprono {span:.1f} m. Falla andare dal primo all'ultimo geofono, o indica la posizione all'inizio; controlla il SR e l'unità di lunghezza.</translation>
    </message>
    <message>
      <location filename="../core/assembly/placing.py" />
      <source>{file}: position {start:.2f} m is at the start of {course}, {length:.1f} m long for a span of {span:.1f} m.</source>
      <translation>{file}: la posizione {start:.2f} m è dove inizia {course}, lunga {length:.1f} m per un'estensione di {span:.1f} m.</translation>
    </message>
    <message>
      <location filename="../core/assembly/placing.py" />
      <source>The file's distances were kept. Check whether they were taped along the ground.</source>
      <translation>Sono state mantenute le distanze del file. Controlla se sono state misurate lungo il terreno.</translation>
    </message>
    <message>
      <location filename="../core/assembly/point_rows.py" />
      <source>{file} lists its geophones from position {high:g} down to {low:g} m, so the first geophone of {other} may stand at either. Add a column chainage to {other}.</source>
      <translation>{file} elenca i geofoni dalla posizione {high:g} a scendere fino a {low:g} m, quindi il primo geofono di {other} può stare all'uno o all'altro estremo. Aggiungi a {other} una colonna progressiva.</translation>
    </message>
    <message>
      <location filename="../core/assembly/point_rows.py" />
      <source>{other} names geophones {low:g} to {high:g}, but {file} has picks at only {count}, and does not say which. Add a column chainage, or keep only the rows from the first geophone with picks to the last.</source>
      <translation>{other} nomina i geofoni da {low:g} a {high:g}, ma {file} ha arrivi solo su {count} e non dice quali. Aggiungi una colonna progressiva, oppure tieni solo le righe dal primo all'ultimo geofono con arrivi.</translation>
    </message>
    <message>
      <location filename="../core/assembly/point_rows.py" />
      <source>the height changes by {rise:.1f} m in the {step:.1f} m from line {other}. Correct one of the two.</source>
      <translation>la quota cambia di {rise:.1f} m nei {step:.1f} m dalla riga {other}. Correggi una delle due.</translation>
    </message>
    <message>
      <location filename="../core/assembly/point_rows.py" />
      <source>{file}: lines {rows} were not used, since they add no point of the line.</source>
      <translation>{file}: le righe {rows} non sono state usate, perché non aggiungono alcun punto della linea.</translation>
    </message>
    <message>
      <location filename="../core/assembly/profile.py" />
      <source>The geophones of line {line} ({source}) are {spacing:.3g} m apart. Set the layer's CRS to the one its coordinates were measured in, or to none for local metres.</source>
      <translation>I geofoni della linea {line} ({source}) distano tra loro {spacing:.3g} m. Imposta per il layer il SR in cui sono state misurate le coordinate, o nessun SR se sono metri locali.</translation>
    </message>
    <message>
      <location filename="../core/assembly/profile.py" />
      <source>Line {line}: {spreads} spreads were joined into one profile of {count} geophones.</source>
      <translation>Linea {line}: {spreads} stendimenti sono stati uniti in un profilo di {count} geofoni.</translation>
    </message>
    <message>
      <location filename="../core/assembly/profile.py" />
      <source>The results number them from 1 along the profile.</source>
      <translation>Nei risultati sono numerati da 1 lungo il profilo.</translation>
    </message>
    <message>
      <location filename="../core/assembly/profile.py" />
      <source>Line {line} has duplicate positions: geophones {pairs}. Each pair was merged into one geophone. Unless spreads overlap there, correct the positions.</source>
      <translation>La linea {line} ha posizioni duplicate: geofoni {pairs}. Ogni coppia è stata fusa in un solo geofono. Se lì gli stendimenti non si sovrappongono, correggi le posizioni.</translation>
    </message>
    <message>
      <location filename="../core/assembly/profile.py" />
      <source>Line {line}: geophones {numbers} do not stand in the order of their numbers, and were put in order of position. Unless a spread was laid backwards, correct their numbers or positions.</source>
      <translation>Linea {line}: i geofoni {numbers} non seguono l'ordine dei loro numeri e sono stati ordinati per posizione. Se nessuno stendimento è stato posato al contrario, correggine i numeri o le posizioni.</translation>
    </message>
    <message>
      <location filename="../core/assembly/profile.py" />
      <source>Line {line} has a gap of {gap:.0f} m between geophones {one} and {other}. Check their positions, and give separate profiles separate line names.</source>
      <translation>La linea {line} ha un'interruzione di {gap:.0f} m tra i geofoni {one} e {other}. Controllane le posizioni e dai nomi di linea diversi a profili distinti.</translation>
    </message>
    <message>
      <location filename="../core/assembly/shot_files.py" />
      <source>{one} and {other} are shot at the same place</source>
      <translation>{one} e {other} hanno lo scoppio nello stesso punto</translation>
    </message>
    <message>
      <location filename="../core/assembly/shot_files.py" />
      <source>they give different heights for one geophone</source>
      <translation>danno quote diverse per uno stesso geofono</translation>
    </message>
    <message>
      <location filename="../core/assembly/shot_files.py" />
      <source>{files} hold one shot each, and may be one line or several: {cause}. Set Joining of files, or name them by line and shot, such as L1_shot2.</source>
      <translation>{files} contengono uno scoppio ciascuno e possono essere una linea sola o più linee: {cause}. Imposta «Unione dei file», oppure dai loro il nome della linea e dello scoppio, come L1_scoppio2.</translation>
    </message>
    <message>
      <location filename="../core/assembly/shot_files.py" />
      <source>{file} were joined into the line {line}, with {shots} shots and {geophones} geophones.</source>
      <translation>{file} sono stati uniti nella linea {line}, con {shots} scoppi e {geophones} geofoni.</translation>
    </message>
    <message>
      <location filename="../core/assembly/spreads.py" />
      <source>Line {line} has {count:.0f} geophones, and the limit is {limit}. Check its spacing and the layer's CRS, or split it into several lines.</source>
      <translation>La linea {line} ha {count:.0f} geofoni e il limite è {limit}. Controllane l'interdistanza e il SR del layer, oppure dividila in più linee.</translation>
    </message>
    <message>
      <location filename="../core/assembly/spreads.py" />
      <source>line {line} ({source})</source>
      <translation>linea {line} ({source})</translation>
    </message>
    <message>
      <location filename="../core/assembly/spreads.py" />
      <source>geophone {number} of line {line} ({source})</source>
      <translation>geofono {number} della linea {line} ({source})</translation>
    </message>
    <message>
      <location filename="../core/assembly/spreads.py" />
      <source>Line {line} ({source}) has duplicate positions: vertices {one} and {other} are at the same place. Each vertex is a geophone, so delete or move one of them.</source>
      <translation>La linea {line} ({source}) ha posizioni duplicate: i vertici {one} e {other} coincidono. Ogni vertice è un geofono, quindi eliminane o spostane uno.</translation>
    </message>
    <message>
      <location filename="../core/assembly/spreads.py" />
      <source>Line {line} ({source}) has {channels} channels but {count} vertices. Give it a spacing, or one vertex for each geophone.</source>
      <translation>La linea {line} ({source}) ha {channels} canali ma {count} vertici. Assegnale un'interdistanza, o un vertice per ogni geofono.</translation>
    </message>
    <message>
      <location filename="../core/assembly/spreads.py" />
      <source>Line {line} ({source}) needs a spacing and a channel count above 0, and a first distance of 0 or more. Correct them, or leave them empty.</source>
      <translation>La linea {line} ({source}) richiede interdistanza e numero di canali maggiori di 0, e una distanza iniziale non negativa. Correggi i valori o lasciali vuoti.</translation>
    </message>
    <message>
      <location filename="../core/assembly/spreads.py" />
      <source>Line {line} ({source}) is {length:.1f} m long, but its last geophone would stand at {needed:.1f} m. Lengthen the line, or correct its spacing, first and channels (distances are in metres).</source>
      <translation>La linea {line} ({source}) è lunga {length:.1f} m, ma l'ultimo geofono cadrebbe a {needed:.1f} m. Allunga la linea o correggi spacing, first e channels (le distanze sono in metri).</translation>
    </message>
    <message>
      <location filename="../core/assembly/spreads.py" />
      <source>Line {line} has geophone {number} at two places ({one} and {other}). Renumber one of them, or tell the spreads apart in a field named spread.</source>
      <translation>La linea {line} ha il geofono {number} in due punti ({one} e {other}). Rinumerane uno, o distingui gli stendimenti con un campo di nome spread.</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>Give a time for each depth, and one offset for all or one for each.</source>
      <translation>Fornisci un tempo per ogni profondità, e un offset per tutte oppure uno per ciascuna.</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>Profile</source>
      <translation>Profilo</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>{name} has no usable reading. Each needs a depth below ground and a time above zero.</source>
      <translation>{name} non ha letture utilizzabili. Ognuna richiede una profondità sotto il piano campagna e un tempo maggiore di zero.</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>{name}: the velocities of the layers that start at {depths} m are uncertain by more than 25 %.</source>
      <translation>{name}: le velocità degli strati che iniziano a {depths} m hanno un'incertezza superiore al 25 %.</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>{name}: only the last reading suggests rock, so {depth:.1f} m is given as a least depth. Confirm the rock before relying on a ground class.</source>
      <translation>{name}: solo l'ultima lettura fa pensare alla roccia, quindi {depth:.1f} m è data come profondità minima. Conferma la presenza della roccia prima di affidarti a una categoria di sottosuolo.</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>too late for the readings below</source>
      <translation>tempo troppo lungo rispetto alle letture sottostanti</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>too early for the readings above</source>
      <translation>tempo troppo breve rispetto alle letture soprastanti</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>the same time as the reading above</source>
      <translation>stesso tempo della lettura soprastante</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>far off the trend of the readings around</source>
      <translation>lontano dall'andamento delle letture vicine</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>a second reading at one depth</source>
      <translation>seconda lettura alla stessa profondità</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>no time above zero, or not below ground</source>
      <translation>tempo non positivo, o punto non sotto il piano campagna</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>marked as not used</source>
      <translation>lettura indicata come non usata</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>{name} has more than {most} readings. If they are from several holes, add a field called name.</source>
      <translation>{name} ha più di {most} letture. Se provengono da più fori, aggiungi un campo di nome name.</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>{name}: the times give about {speed:.0f} m/s, which no ground has. Check the kind of wave, and that times are in milliseconds and depths in metres.</source>
      <translation>{name}: i tempi danno circa {speed:.0f} m/s, che nessun terreno ha. Controlla il tipo di onda, e che i tempi siano in millisecondi e le profondità in metri.</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>{name}: flagged and left out at {depths} m: {reason}.</source>
      <translation>{name}: letture segnalate e omesse a {depths} m: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>{name}: over a fifth of the picks are flagged. The readings are too close for the error of their times, so trust only thick layers.</source>
      <translation>{name}: oltre un quinto degli arrivi è segnalato. Le letture sono troppo fitte rispetto all'errore dei tempi, quindi fidati solo degli strati spessi.</translation>
    </message>
    <message>
      <location filename="../core/downhole/interpretation.py" />
      <source>{name}: the interface at {depth:g} m would leave a layer without readings, and was left out.</source>
      <translation>{name}: l'interfaccia a {depth:g} m lascerebbe uno strato senza letture ed è stata omessa.</translation>
    </message>
    <message>
      <location filename="../core/downhole/traces.py" />
      <source>The blows at {depth:g} m differ in their offset or number of channels. Correct the log.</source>
      <translation>Le battute a {depth:g} m differiscono per offset o numero di canali. Correggi il registro di campagna.</translation>
    </message>
    <message>
      <location filename="../core/downhole/traces.py" />
      <source>{file} has channels 1 to {count}, but channel {channel} was asked for. Correct the channels.</source>
      <translation>{file} ha i canali da 1 a {count}, ma è stato richiesto il canale {channel}. Correggi i canali.</translation>
    </message>
    <message>
      <location filename="../core/downhole/traces.py" />
      <source>{name}: no record shows an arrival. Check the channels.</source>
      <translation>{name}: nessuna registrazione mostra un arrivo. Controlla i canali.</translation>
    </message>
    <message>
      <location filename="../core/downhole/traces.py" />
      <source>{name}: the records hold too little of the first second after the blow. Check the sample interval.</source>
      <translation>{name}: le registrazioni coprono troppo poco del primo secondo dopo la battuta. Controlla l'intervallo di campionamento.</translation>
    </message>
    <message>
      <location filename="../core/downhole/traces.py" />
      <source>{name} has more than {depths} depths or {samples} million samples. Split the log.</source>
      <translation>{name} ha più di {depths} profondità o di {samples} milioni di campioni. Dividi il registro di campagna.</translation>
    </message>
    <message>
      <location filename="../core/downhole/traces.py" />
      <source>{name}: no arrival was found at {depths} m.</source>
      <translation>{name}: nessun arrivo trovato a {depths} m.</translation>
    </message>
    <message>
      <location filename="../core/downhole/traces.py" />
      <source>{name}: the traces at {depths} m are unlike those above, so they have no lag.</source>
      <translation>{name}: le tracce a {depths} m non somigliano a quelle soprastanti, quindi non hanno uno sfasamento.</translation>
    </message>
    <message>
      <location filename="../core/downhole/traces.py" />
      <source>{name}: lags and first arrivals disagree at {depths} m. Look at the traces.</source>
      <translation>{name}: sfasamenti e primi arrivi non concordano a {depths} m. Esamina le tracce.</translation>
    </message>
    <message>
      <location filename="../core/downhole/traces.py" />
      <source>{name}: there is no opposite blow at {depths} m, so the P wave was not cancelled.</source>
      <translation>{name}: manca la battuta opposta a {depths} m, quindi l'onda P non è stata eliminata.</translation>
    </message>
    <message>
      <location filename="../core/downhole/traces.py" />
      <source>{name}: opposite blows do not reverse at {depths} m. Check the log.</source>
      <translation>{name}: le battute opposte non invertono la polarità a {depths} m. Controlla il registro di campagna.</translation>
    </message>
    <message>
      <location filename="../core/example.py" />
      <source>Rock no faster than its cover gives no refraction. Raise the bedrock velocity above {cover:g} m/s.</source>
      <translation>Una roccia non più veloce della copertura non dà rifrazione. Porta la velocità del substrato oltre {cover:g} m/s.</translation>
    </message>
    <message>
      <location filename="../core/extent.py" />
      <source>The position of {names} is {distance:.0f} km from the others. Correct it and check the layer's CRS, or treat it in a run of its own.</source>
      <translation>La posizione di {names} è a {distance:.0f} km dalle altre. Correggila e controlla il SR del layer, oppure trattala in un'esecuzione a parte.</translation>
    </message>
    <message>
      <location filename="../core/extent.py" />
      <source>It is {distance:.0f} km from {one} to {other}, and the limit is {limit:.0f} km. Check the layer's CRS, or work on one part at a time.</source>
      <translation>Ci sono {distance:.0f} km tra {one} e {other}, e il limite è {limit:.0f} km. Controlla il SR del layer, oppure lavora su una parte alla volta.</translation>
    </message>
    <message>
      <location filename="../core/extent.py" />
      <source>vertex {number} of {feature}</source>
      <translation>vertice {number} di {feature}</translation>
    </message>
    <message>
      <location filename="../core/figures/paper.py" />
      <source>Depth (m)</source>
      <translation>Profondità (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Horizontal 1:{scale:.0f}, vertical 1:{vertical:.0f}, exaggeration {factor:g}</source>
      <translation>Orizzontale 1:{scale:.0f}, verticale 1:{vertical:.0f}, esagerazione {factor:g}</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>The sections would fill more than {most} sheets. Select fewer, or choose a smaller scale.</source>
      <translation>Le sezioni occuperebbero più di {most} tavole. Selezionane meno o scegli una scala più piccola.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Section {name} would be {height:.1f} m tall on paper. Lower the exaggeration or the scale.</source>
      <translation>La sezione {name} sarebbe alta {height:.1f} m sulla carta. Riduci l'esagerazione o la scala.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>{name}, sheet {index} of {count}</source>
      <translation>{name}, tavola {index} di {count}</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Chainage (m)</source>
      <translation>Progressiva (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Elevation (m)</source>
      <translation>Quota (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>{scales}, when printed {width} mm wide</source>
      <translation>{scales}, se stampata con larghezza di {width} mm</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Ground</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Bedrock (blank where not mapped)</source>
      <translation>Substrato (vuoto se non mappato)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Bedrock ± 2 standard deviations</source>
      <translation>Substrato ± 2 deviazioni standard</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Borehole, to the top of rock</source>
      <translation>Sondaggio, fino al tetto della roccia</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Borehole that stopped above rock</source>
      <translation>Sondaggio fermato sopra la roccia</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Top of rock in a log</source>
      <translation>Tetto della roccia in una stratigrafia</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>Mapped fault (dip unknown)</source>
      <translation>Faglia cartografata (incl. ignota)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cross_sections.py" />
      <source>and {count} more units</source>
      <translation>e altre {count} unità</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Depth to bedrock (m)</source>
      <translation>Profondità del substrato (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Floor</source>
      <translation>Fondo scavo</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Slope</source>
      <translation>Scarpata</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Section</source>
      <translation>Sezione</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Soil</source>
      <translation>Terra</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Rock</source>
      <translation>Roccia</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Excavation</source>
      <translation>Scavo</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Bedrock</source>
      <translation>Substrato</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Bedrock, P10 and P90</source>
      <translation>Substrato, P10 e P90</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Distance from A (m)</source>
      <translation>Distanza da A (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/cuts.py" />
      <source>Vertical exaggeration {factor:.2g}</source>
      <translation>Esagerazione verticale {factor:.2g}</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/dispersion.py" />
      <source>Frequency (Hz)</source>
      <translation>Frequenza (Hz)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/dispersion.py" />
      <source>Phase velocity (m/s)</source>
      <translation>Velocità di fase (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/dispersion.py" />
      <source>Group velocity (m/s)</source>
      <translation>Velocità di gruppo (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/dispersion.py" />
      <source>Fundamental mode</source>
      <translation>Modo fondamentale</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/dispersion.py" />
      <source>Higher mode</source>
      <translation>Modo superiore</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/dispersion.py" />
      <source>Mode not known</source>
      <translation>Modo non noto</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/dispersion.py" />
      <source>Not used</source>
      <translation>Non usato</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/dispersion.py" />
      <source>Wavelength {length:.3g} m</source>
      <translation>Lunghezza d'onda {length:.3g} m</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/gathers.py" />
      <source>Channel</source>
      <translation>Canale</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/gathers.py" />
      <source>Time (ms)</source>
      <translation>Tempo (ms)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/import_views.py" />
      <source>Level (m)</source>
      <translation>Quota (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/import_views.py" />
      <source>Plan</source>
      <translation>Pianta</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/import_views.py" />
      <source>No map coordinates</source>
      <translation>Senza coordinate</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_sheets.py" />
      <source>Horizontal scale {along}, vertical scale {up} on A4 paper: vertical exaggeration {times:g}.</source>
      <translation>Scala orizzontale {along}, scala verticale {up} su foglio A4: esagerazione verticale {times:g}.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_sheets.py" />
      <source>Boreholes, projected onto the line and hung from its ground level: {holes}.</source>
      <translation>Sondaggi, proiettati sulla linea e riferiti al suo piano campagna: {holes}.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_sheets.py" />
      <source>Blank ground was not sampled.</source>
      <translation>Le zone in bianco non sono state indagate.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_sheets.py" />
      <source>Velocity (m/s)</source>
      <translation>Velocità (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_sheets.py" />
      <source>rock at {depth:.1f} m</source>
      <translation>roccia a {depth:.1f} m</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_sheets.py" />
      <source>no rock to {depth:.1f} m</source>
      <translation>roccia assente fino a {depth:.1f} m</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_sheets.py" />
      <source>{name} ({found}, {offset:.0f} m off the line)</source>
      <translation>{name} ({found}, a {offset:.0f} m dalla linea)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_sheets.py" />
      <source>Line {name}</source>
      <translation>Linea {name}</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_sheets.py" />
      <source>Fault {name}</source>
      <translation>Faglia {name}</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_view.py" />
      <source>{line}, interpreted alone: {method}, misfit {rms:.2f} ms</source>
      <translation>{line}, interpretata da sola: {method}, scarto {rms:.2f} ms</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_view.py" />
      <source>Picked</source>
      <translation>Osservati</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_view.py" />
      <source>Direct wave</source>
      <translation>Onda diretta</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_view.py" />
      <source>Layer {number}</source>
      <translation>Strato {number}</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_view.py" />
      <source>Assigned</source>
      <translation>Assegnati</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_view.py" />
      <source>Excluded</source>
      <translation>Esclusi</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_view.py" />
      <source>Set aside</source>
      <translation>Scartati</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_view.py" />
      <source>Modelled</source>
      <translation>Calcolati</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/line_view.py" />
      <source>The traces of {file} cannot be matched to the picks. Give the picks a field channel, from 1.</source>
      <translation>Impossibile abbinare le tracce di {file} agli arrivi. Aggiungi agli arrivi un campo channel, numerato da 1.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/logs.py" />
      <source>Log: soil</source>
      <translation>Stratigrafia: terreno</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/logs.py" />
      <source>Log: decayed rock</source>
      <translation>Stratigrafia: roccia degradata</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/logs.py" />
      <source>Log: rock</source>
      <translation>Stratigrafia: roccia</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/logs.py" />
      <source>Log: void or lost core</source>
      <translation>Stratigrafia: vuoto o carota persa</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/logs.py" />
      <source>Log: not classed</source>
      <translation>Stratigrafia: non classificato</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Scale {scale} on A4 paper.</source>
      <translation>Scala {scale} su foglio A4.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>The coordinates are local, so north is unknown.</source>
      <translation>Le coordinate sono locali, quindi il nord non è noto.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Standard deviation of depth (m)</source>
      <translation>Dev. standard della profondità (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Within 2 standard deviations</source>
      <translation>Entro 2 deviazioni standard</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Beyond them</source>
      <translation>Oltre</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Seismic line</source>
      <translation>Linea sismica</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Bedrock not reached</source>
      <translation>Substrato non raggiunto</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Outcrop</source>
      <translation>Affioramento</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Mapped fault</source>
      <translation>Faglia cartografata</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Other depth</source>
      <translation>Altra profondità</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Borehole</source>
      <translation>Sondaggio</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/maps.py" />
      <source>Borehole, no rock</source>
      <translation>Sondaggio senza roccia</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/sections.py" />
      <source>Shot</source>
      <translation>Scoppio</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/sections.py" />
      <source>Shot beyond the edge</source>
      <translation>Scoppio oltre il bordo</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/sections.py" />
      <source>Ground and geophones</source>
      <translation>Terreno e geofoni</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/sections.py" />
      <source>± 2 standard deviations</source>
      <translation>± 2 deviazioni standard</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/sections.py" />
      <source>No rock above this level</source>
      <translation>Roccia assente fino a qui</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/sections.py" />
      <source>Other possible top of rock</source>
      <translation>Altro possibile tetto della roccia</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/tomograms.py" />
      <source>Line {name}: misfit {rms:.2f} ms. Blank ground was not sampled.</source>
      <translation>Linea {name}: scarto {rms:.2f} ms. Le zone in bianco non sono state indagate.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/tomograms.py" />
      <source>Mean of several models, with one layered model's rays.</source>
      <translation>Media di più modelli, con i raggi di un modello a strati.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/tomograms.py" />
      <source>Smoothing: {smoothing:.3g}.</source>
      <translation>Lisciamento: {smoothing:.3g}.</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/tomograms.py" />
      <source>Geophones</source>
      <translation>Geofoni</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/vs_section.py" />
      <source>Median Vs (m/s)</source>
      <translation>Vs mediana (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/vs_section.py" />
      <source>Half of the 90 % range (%)</source>
      <translation>Metà dell'intervallo al 90 % (%)</translation>
    </message>
    <message>
      <location filename="../core/figures/plots/vs_section.py" />
      <source>Distance (m)</source>
      <translation>Distanza (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/render/pdf.py" />
      <source>Page {number}</source>
      <translation>Pagina {number}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Bars are one standard deviation.</source>
      <translation>Le barre indicano una deviazione standard.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>The image is scaled at each frequency, and yellow is strongest.</source>
      <translation>L'immagine è normalizzata a ogni frequenza, e il giallo indica il massimo.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Dispersion curve</source>
      <translation>Curva di dispersione</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Points</source>
      <translation>Punti</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Wavelength (m)</source>
      <translation>Lunghezza d'onda (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Receivers {near:g} and {far:g} m from the shot</source>
      <translation>Ricevitori a {near:g} e {far:g} m dallo scoppio</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Records</source>
      <translation>Registrazioni</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Traces</source>
      <translation>Tracce</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Offsets (m)</source>
      <translation>Offset (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>The curve has {count} points from {low:.3g} to {high:.3g} Hz, at {slow:.0f} to {fast:.0f} m/s.</source>
      <translation>La curva ha {count} punti da {low:.3g} a {high:.3g} Hz, con velocità da {slow:.0f} a {fast:.0f} m/s.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Phase lag (°)</source>
      <translation>Sfasamento (°)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Coherence</source>
      <translation>Coerenza</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Offset (m)</source>
      <translation>Offset (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/active_dispersion.py" />
      <source>Time (s)</source>
      <translation>Tempo (s)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/cross_sections.py" />
      <source>From (m)</source>
      <translation>Da (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/cross_sections.py" />
      <source>To (m)</source>
      <translation>A (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/cross_sections.py" />
      <source>What</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/cross_sections.py" />
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/cross_sections.py" />
      <source>Cross-sections</source>
      <translation>Sezioni</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/cross_sections.py" />
      <source>Geological unit</source>
      <translation>Unità geologica</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/cross_sections.py" />
      <source>Borehole, rock at {depth:.1f} m</source>
      <translation>Sondaggio, roccia a {depth:.1f} m</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/cross_sections.py" />
      <source>Borehole, no rock to {depth:.1f} m</source>
      <translation>Sondaggio, roccia assente fino a {depth:.1f} m</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Excavation volumes</source>
      <translation>Volumi di scavo</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Prepared by {author}</source>
      <translation>A cura di {author}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Caveats</source>
      <translation>Avvertenze</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Nothing to report.</source>
      <translation>Nulla da segnalare.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Single excavations</source>
      <translation>Singoli scavi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>The field note of the output layer holds the rest.</source>
      <translation>Il campo note del layer di output contiene il resto.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Assumptions</source>
      <translation>Ipotesi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Coordinates: {crs}. Sections run from A to B; those of pits run towards the right or the top.</source>
      <translation>Coordinate: {crs}. Le sezioni vanno da A a B; quelle degli sbancamenti vanno verso destra o verso l'alto.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Local metres</source>
      <translation>Metri locali</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>What is dug is in full colour, and what stays is pale.</source>
      <translation>Ciò che si scava è a colori pieni, e ciò che resta è chiaro.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Sections</source>
      <translation>Sezioni</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Sections are drawn for {drawn} of the {count} excavations: the largest that are on the map.</source>
      <translation>Le sezioni sono disegnate per {drawn} dei {count} scavi: i più grandi tra quelli sulla mappa.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Inputs and settings</source>
      <translation>Dati in ingresso e impostazioni</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Made with Seismic Bedrock {version} for QGIS.</source>
      <translation>Realizzato con Seismic Bedrock {version} per QGIS.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Input</source>
      <translation>Dato in ingresso</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Value</source>
      <translation>Valore</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Setting</source>
      <translation>Impostazione</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Cubic metres. P10 is the low figure: there is a 10 % chance of less. Percentiles do not add up.</source>
      <translation>Metri cubi. P10 è il valore basso: c'è il 10 % di probabilità di averne meno. I percentili non si sommano.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Quantities</source>
      <translation>Quantità</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>These are net totals: ground that excavations share counts once.</source>
      <translation>Questi sono totali netti: il terreno comune a più scavi conta una volta sola.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>The classes divide the volumes in place in two ways. Do not add one table to another.</source>
      <translation>Le classi suddividono i volumi in posto in due modi. Non sommare una tabella all'altra.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>A further {volume} m³ lies where the rock is not mapped. It may be soil or rock.</source>
      <translation>Altri {volume} m³ si trovano dove la roccia non è mappata. Possono essere terra o roccia.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>That figure counts what excavations share more than once.</source>
      <translation>Questo valore conta più volte ciò che gli scavi hanno in comune.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>As mapped</source>
      <translation>Da mappa</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Material</source>
      <translation>Materiale</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>All ground, by its velocity</source>
      <translation>Tutto il terreno, per velocità</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Bedrock alone, by the velocity of its top</source>
      <translation>Solo substrato, per velocità del suo tetto</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Each excavation</source>
      <translation>Ogni scavo</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Cubic metres in place as mapped, with P10 to P90 in brackets. Each is dug from today's ground.</source>
      <translation>Metri cubi in posto secondo la mappa, con P10 e P90 tra parentesi. Ogni scavo parte dal piano campagna attuale.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Area (m²)</source>
      <translation>Area (m²)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Class {number}</source>
      <translation>Classe {number}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Only the first {most} are listed. The output layer holds them all.</source>
      <translation>Sono elencati solo i primi {most}. Il layer di output li contiene tutti.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Volumes are in place, except the loose ones: soil swells by {soil:.4g} % and rock by {rock:.4g} %.</source>
      <translation>I volumi sono in posto, tranne quelli sciolti: la terra aumenta del {soil:.4g} % e la roccia del {rock:.4g} %.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Volumes are in place, without bulking.</source>
      <translation>I volumi sono in posto, senza rigonfiamento.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>The ranges come from {count} realisations of the ground. They leave out errors of the DEM.</source>
      <translation>Gli intervalli derivano da {count} realizzazioni del terreno. Non includono gli errori del DEM.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Fill, overbreak and working space are not measured, and no slope is checked for stability.</source>
      <translation>Riporti, sovrascavi e spazi di lavoro non sono misurati, e la stabilità delle scarpate non è verificata.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Faces go {soil:g} m across for each metre up in soil, and {rock:g} m in rock.</source>
      <translation>Le pareti avanzano di {soil:g} m in orizzontale per ogni metro di altezza in terra, e di {rock:g} m in roccia.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>Faces are vertical.</source>
      <translation>Le pareti sono verticali.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/excavation.py" />
      <source>There is a bench {width:g} m wide after every {height:g} m above the floor.</source>
      <translation>C'è una berma larga {width:g} m ogni {height:g} m sopra il fondo.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/gathers.py" />
      <source>Record</source>
      <translation>Registrazione</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/gathers.py" />
      <source>Line</source>
      <translation>Linea</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/gathers.py" />
      <source>Blows</source>
      <translation>Battute</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/gathers.py" />
      <source>Usual error (ms)</source>
      <translation>Errore tipico (ms)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/gathers.py" />
      <source>Used</source>
      <translation>In uso</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/gathers.py" />
      <source>yes</source>
      <translation>sì</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/gathers.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/gathers.py" />
      <source>These picks are automatic. Check that each lies where its trace first leaves the noise: a run of picks one swing late looks smooth, and puts the rock too deep. Bars show one standard error.</source>
      <translation>Questi primi arrivi sono automatici. Controlla che ognuno cada dove la traccia emerge dal rumore: una serie di arrivi in ritardo di un'oscillazione appare regolare, ma colloca la roccia troppo in profondità. Le barre indicano un errore standard.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/gathers.py" />
      <source>The traces of {file} and their picks</source>
      <translation>Le tracce di {file} e i loro primi arrivi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/gathers.py" />
      <source>First breaks</source>
      <translation>Primi arrivi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Not set</source>
      <translation>Non impostato</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Density of soil, where not given (kg/m3)</source>
      <translation>Densità del terreno, se non indicata (kg/m3)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Density of rock, where not given (kg/m3)</source>
      <translation>Densità della roccia, se non indicata (kg/m3)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Depth of the water table (m)</source>
      <translation>Profondità della falda (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>P velocity of intact rock (m/s)</source>
      <translation>Velocità P della roccia intatta (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Safety factor for the working modulus</source>
      <translation>Fattore di sicurezza per il modulo operativo</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>G, E, K and M are the shear, Young's, bulk and oedometric moduli at very small strain.</source>
      <translation>G, E, K e M sono i moduli di taglio, di Young, di compressibilità volumetrica ed edometrico a piccolissime deformazioni.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Poisson's ratio</source>
      <translation>Coeff. di Poisson</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Working modulus (MPa)</source>
      <translation>Modulo operativo (MPa)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Friction angle, if sand (degrees)</source>
      <translation>Angolo di attrito, se sabbia (gradi)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Undrained strength, if clay (kPa)</source>
      <translation>Resistenza non drenata, se argilla (kPa)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Velocities and moduli against depth</source>
      <translation>Velocità e moduli in funzione della profondità</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Indicative values</source>
      <translation>Valori indicativi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Ground parameters</source>
      <translation>Parametri del terreno</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Modulus (MPa)</source>
      <translation>Modulo (MPa)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Top (m)</source>
      <translation>Tetto (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_columns.py" />
      <source>Bottom (m)</source>
      <translation>Letto (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>No class</source>
      <translation>Senza categoria</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Hatched where the class is less than {sure:.0%} probable.</source>
      <translation>Tratteggio dove la probabilità della categoria è inferiore al {sure:.0%}.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Classes are reckoned from the ground surface, and take the mapped bedrock to have the rock's Vs. They guide an investigation, and do not replace the measured profile that a design needs.</source>
      <translation>Le categorie sono valutate dal piano campagna, attribuendo al substrato mappato la Vs della roccia. Orientano l'indagine e non sostituiscono il profilo misurato richiesto per un progetto.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Uncertain</source>
      <translation>Incerta</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Eurocode 8</source>
      <translation>Eurocodice 8</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Ground class, NTC 2018</source>
      <translation>Categoria di sottosuolo, NTC 2018</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Ground class, Eurocode 8</source>
      <translation>Categoria di sottosuolo, Eurocodice 8</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Vs30 (m/s)</source>
      <translation>Vs30 (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Vs,eq (m/s)</source>
      <translation>Vs,eq (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Resonance frequency (Hz)</source>
      <translation>Frequenza di risonanza (Hz)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/ground_maps.py" />
      <source>Ground class and resonance maps</source>
      <translation>Mappe della categoria di sottosuolo e della risonanza</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Station</source>
      <translation>Stazione</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Windows</source>
      <translation>Finestre</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Reliable curve</source>
      <translation>Curva affidabile</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Clear peak</source>
      <translation>Picco chiaro</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Windows are detrended and tapered, and spectra smoothed after Konno and Ohmachi (b = {bandwidth:g}). Horizontals: {mean}. STA/LTA limit: {limit}. Statistics are log-normal; ± is one standard deviation.</source>
      <translation>Alle finestre sono applicati rimozione del trend e tapering, e gli spettri sono lisciati secondo Konno e Ohmachi (b = {bandwidth:g}). Orizzontali: {mean}. Limite STA/LTA: {limit}. Le statistiche sono lognormali; ± è una deviazione standard.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Root mean square</source>
      <translation>Media quadratica</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Geometric mean</source>
      <translation>Media geometrica</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>None</source>
      <translation>Nessuno</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Known depths against f0, and the fitted law</source>
      <translation>Profondità note in funzione di f0, e legge stimata</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>The mean curve with one standard deviation, over the windows' own curves; the three spectra; H/V against azimuth; and H/V in each window, blank where rejected.</source>
      <translation>La curva media con una deviazione standard, sopra le curve delle singole finestre; i tre spettri; H/V in funzione dell'azimut; e H/V in ogni finestra, in bianco se scartata.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>H/V spectral ratio</source>
      <translation>Rapporto spettrale H/V</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Vertical</source>
      <translation>Verticale</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Relative amplitude</source>
      <translation>Ampiezza relativa</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Time (min)</source>
      <translation>Tempo (min)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Known depths</source>
      <translation>Profondità note</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Reliability i: f0 (Hz) is above 10 cycles a window</source>
      <translation>Affidabilità i: f0 (Hz) supera i 10 cicli per finestra</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Reliability ii: the number of cycles in all is above the limit</source>
      <translation>Affidabilità ii: il numero totale di cicli supera il limite</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Reliability iii: the amplitude's scatter factor from f0/2 to 2 f0 is below the limit</source>
      <translation>Affidabilità iii: il fattore di dispersione dell'ampiezza tra f0/2 e 2 f0 è sotto il limite</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Clarity i: the curve falls below A0/2 between f0/4 and f0</source>
      <translation>Chiarezza i: la curva scende sotto A0/2 tra f0/4 e f0</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Clarity ii: the curve falls below A0/2 between f0 and 4 f0</source>
      <translation>Chiarezza ii: la curva scende sotto A0/2 tra f0 e 4 f0</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Clarity iii: A0 is above the limit</source>
      <translation>Chiarezza iii: A0 supera il limite</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Clarity iv: the curves one standard deviation away peak near f0 (%)</source>
      <translation>Chiarezza iv: le curve a ± una deviazione standard hanno il picco vicino a f0 (%)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Clarity v: the standard deviation of the windows' peaks (Hz) is below the limit</source>
      <translation>Chiarezza v: la deviazione standard dei picchi delle finestre (Hz) è sotto il limite</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Clarity vi: the amplitude's scatter factor at f0 is below the limit</source>
      <translation>Chiarezza vi: il fattore di dispersione dell'ampiezza a f0 è sotto il limite</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>SESAME criterion</source>
      <translation>Criterio SESAME</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/hvsr.py" />
      <source>Met</source>
      <translation>Soddisfatto</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/parts.py" />
      <source>Yes</source>
      <translation>Sì</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/parts.py" />
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/parts.py" />
      <source>Warning:</source>
      <translation>Avviso:</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/parts.py" />
      <source>Findings</source>
      <translation>Osservazioni</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/parts.py" />
      <source>Only the first {most} of {count} profiles are drawn. The output layers hold them all.</source>
      <translation>Sono disegnati solo i primi {most} profili su {count}. I layer dei risultati li contengono tutti.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/parts.py" />
      <source>Depth to 800 m/s (m)</source>
      <translation>Profondità a 800 m/s (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/parts.py" />
      <source>Counted from {depth:g} m below the ground. The classes rest on velocity alone, which cannot show the Eurocode 8 classes S1 and S2.</source>
      <translation>Valutate a partire da {depth:g} m dal piano campagna. Le categorie si basano sulla sola velocità, che non può rivelare le categorie S1 e S2 dell'Eurocodice 8.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/parts.py" />
      <source>Ground class</source>
      <translation>Categoria di sottosuolo</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Method</source>
      <translation>Metodo</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Stations</source>
      <translation>Stazioni</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Distances between stations (m)</source>
      <translation>Distanze tra le stazioni (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Half-overlapping windows</source>
      <translation>Finestre sovrapposte al 50 %</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Wavelengths resolved (m)</source>
      <translation>Lunghezze d'onda risolte (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Frequencies used (Hz)</source>
      <translation>Frequenze usate (Hz)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>The power of waves along the line, both ways. The curve follows its slow edge, not its crest.</source>
      <translation>La potenza delle onde lungo la linea, nei due versi. La curva ne segue il margine lento, non la cresta.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>The share of the coherency that each velocity explains.</source>
      <translation>La quota di coerenza spiegata da ciascuna velocità.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>How often each velocity was that of the strongest wave, over the parts of the record.</source>
      <translation>Quante volte ogni velocità è stata quella dell'onda più forte, nei vari tratti della registrazione.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Bars are one standard deviation. The curve is taken to be the fundamental Rayleigh mode.</source>
      <translation>Le barre indicano una deviazione standard. La curva è attribuita al modo fondamentale di Rayleigh.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>The stations; the array's response, with its half-power contour; and either the pairs' coherency against J0, or where the waves came from.</source>
      <translation>Le stazioni; la risposta dell'array, con l'isolinea a metà potenza; e la coerenza delle coppie a confronto con J0, oppure la provenienza delle onde.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>The array</source>
      <translation>L'array</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Passive dispersion curve</source>
      <translation>Curva di dispersione passiva</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Azimuth of the source (°)</source>
      <translation>Azimut della sorgente (°)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Peaks</source>
      <translation>Picchi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Coherency</source>
      <translation>Coerenza</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>First curve</source>
      <translation>Prima curva</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Second curve</source>
      <translation>Seconda curva</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Shared (Hz)</source>
      <translation>In comune (Hz)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Median difference</source>
      <translation>Differenza mediana</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Disagreeing</source>
      <translation>Discordanti</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>{wave} waves: the merged points, over each curve's band of one standard deviation.</source>
      <translation>Onde di {wave}: i punti uniti, sopra la fascia di una deviazione standard di ciascuna curva.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>Merged dispersion curve</source>
      <translation>Curva di dispersione unita</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/passive.py" />
      <source>The points</source>
      <translation>I punti</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Picks</source>
      <translation>Primi arrivi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Scatter (ms)</source>
      <translation>Dispersione (ms)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Median reciprocal mismatch (ms)</source>
      <translation>Scarto mediano di reciprocità (ms)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Flags</source>
      <translation>Segnalazioni</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>The picks were compared with each other, without a model. Nothing was changed or excluded.</source>
      <translation>I primi arrivi sono stati confrontati tra loro, senza un modello. Nulla è stato modificato o escluso.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Notes</source>
      <translation>Note</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Only the {count} lines with the most flags are plotted.</source>
      <translation>Sono disegnate solo le {count} linee con più segnalazioni.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Above: each shot's times, with a star at its position. Below: how much later each shot's times are than those that the other shots give back (dots), and its trigger delay (bar).</source>
      <translation>In alto: i tempi di ogni scoppio, con una stella nella sua posizione. In basso: il ritardo dei tempi di ogni scoppio rispetto ai reciproci degli altri scoppi (punti) e il suo ritardo di trigger (barra).</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Line {line}</source>
      <translation>Linea {line}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Nothing was flagged.</source>
      <translation>Nessuna segnalazione.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Single picks ({count})</source>
      <translation>Singoli arrivi ({count})</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>The layer of flags holds the rest.</source>
      <translation>Le altre sono nel layer delle segnalazioni.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Check of the picks</source>
      <translation>Controllo dei primi arrivi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>Mismatch (ms)</source>
      <translation>Scarto (ms)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/pick_check.py" />
      <source>No reciprocal times</source>
      <translation>Nessun tempo reciproco</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Checks</source>
      <translation>Verifiche</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Depth to bedrock from seismic refraction</source>
      <translation>Profondità del substrato da sismica a rifrazione</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>{method}; lines: {count}; total length: {length:.0f} m</source>
      <translation>{method}; linee: {count}; lunghezza totale: {length:.0f} m</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Survey</source>
      <translation>Indagine</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Calibration</source>
      <translation>Taratura</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Depth under the lines</source>
      <translation>Profondità sotto le linee</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Depth over the map</source>
      <translation>Profondità sulla mappa</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Coordinates</source>
      <translation>Coordinate</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Summary</source>
      <translation>Sintesi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Overview of depth</source>
      <translation>Quadro delle profondità</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>The ± figures are two standard deviations: the true depth should lie within them at about 19 places in 20. That does not cover what first arrivals cannot see: a slow layer under a faster one, a layer too thin to arrive first, or a narrow feature between the lines. Check the depths with a borehole before building on them.</source>
      <translation>I valori ± sono due deviazioni standard: la profondità vera dovrebbe rientrarvi in circa 19 punti su 20. Non comprendono ciò che i primi arrivi non possono vedere: uno strato lento sotto uno più veloce, uno strato troppo sottile per dare primi arrivi, o una struttura stretta tra le linee. Verifica le profondità con un sondaggio prima di usarle per costruire.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>The ± figures are two standard deviations: the true depth should lie within them at about 19 places in 20. That does not cover a narrow feature between the lines, or cover that is unlike that at the boreholes.</source>
      <translation>I valori ± sono due deviazioni standard: la profondità vera dovrebbe rientrarvi in circa 19 punti su 20. Ciò non comprende una struttura stretta tra le linee, né una copertura diversa da quella dei sondaggi.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Bedrock was not reached</source>
      <translation>Il substrato non è stato raggiunto</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>{span} m below ground</source>
      <translation>{span} m dal piano campagna</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>{depths}; typically ± {usual:.1f} m, at worst ± {most:.1f} m</source>
      <translation>{depths}; di norma ± {usual:.1f} m, al massimo ± {most:.1f} m</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>1, assumed; its error is not in the standard deviations</source>
      <translation>1, ipotizzata; il suo errore non è compreso nelle deviazioni standard</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Lines interpreted</source>
      <translation>Linee interpretate</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Picks used</source>
      <translation>Arrivi usati</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>RMS misfit (ms)</source>
      <translation>Scarto RMS (ms)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Stations with a depth</source>
      <translation>Stazioni con profondità</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Standard deviation at the stations (m)</source>
      <translation>Deviazione standard alle stazioni (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Bedrock velocity (m/s)</source>
      <translation>Velocità del substrato (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Anisotropy of the cover</source>
      <translation>Anisotropia della copertura</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Mapped area (m²)</source>
      <translation>Area mappata (m²)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Standard deviation over the map (m)</source>
      <translation>Deviazione standard sulla mappa (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Cell size (m)</source>
      <translation>Dimensione della cella (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Depth to bedrock, with contours every {interval:g} m. Blank areas are too far from any depth.</source>
      <translation>Profondità del substrato, con isolinee ogni {interval:g} m. Le aree in bianco sono troppo lontane da ogni profondità nota.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Uncertainty of the depth. It includes the stations' own error, and grows away from the lines.</source>
      <translation>Incertezza della profondità. Comprende l'errore proprio delle stazioni e cresce allontanandosi dalle linee.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Maps</source>
      <translation>Mappe</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Map of depth</source>
      <translation>Mappa della profondità</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Map of uncertainty</source>
      <translation>Mappa dell'incertezza</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Length (m)</source>
      <translation>Lunghezza (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Standard deviation (m)</source>
      <translation>Deviazione standard (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Skipped</source>
      <translation>Saltata</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Only the {count} lines that most need a look are drawn: those that fit worst and those with most warnings. To see others, select them and run Map bedrock on the selection.</source>
      <translation>Sono disegnate solo le {count} linee che più richiedono un esame: quelle con lo scarto maggiore e quelle con più avvisi. Per vederne altre, selezionale ed esegui «Mappa il substrato» sulla selezione.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Picked and modelled times above the section of line {name}</source>
      <translation>Dromocrone osservate e calcolate sopra la sezione della linea {name}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Velocity section and rays of line {name}</source>
      <translation>Sezione di velocità e raggi della linea {name}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>The lowest panel shows the rays.</source>
      <translation>Il riquadro in basso mostra i raggi.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Working plots of line {name}</source>
      <translation>Grafici di lavoro della linea {name}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Appendix</source>
      <translation>Appendice</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>By the method</source>
      <translation>Dal metodo</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Before inversion</source>
      <translation>Prima dell'inversione</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Picks set aside on line {name}: {count}</source>
      <translation>Arrivi scartati sulla linea {name}: {count}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>Geophone: picked (modelled) time in ms</source>
      <translation>Geofono: tempo osservato (calcolato) in ms</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>{part} of {whole}</source>
      <translation>{part} su {whole}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site.py" />
      <source>{low} to {high}</source>
      <translation>da {low} a {high}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Where a line meets another line or a borehole: its depth less the other's, with each taken alone (before) and in the result (after). Only the difference before tying tests the depths.</source>
      <translation>Dove una linea incontra un'altra linea o un sondaggio: la sua profondità meno quella dell'altro, presi singolarmente (prima) e nel risultato (dopo). Solo la differenza prima del raccordo verifica le profondità.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Mis-ties</source>
      <translation>Scarti agli incroci</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Mis-ties before tying, in m.</source>
      <translation>Scarti agli incroci prima del raccordo, in m.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Map of mis-ties</source>
      <translation>Mappa degli scarti agli incroci</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>The next {count}; the Mis-ties layer holds all {total}</source>
      <translation>I successivi {count}; il layer Scarti agli incroci li contiene tutti e {total}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Meets</source>
      <translation>Incontra</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Before (m)</source>
      <translation>Prima (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Its standard deviation (m)</source>
      <translation>Sua deviazione standard (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>After (m)</source>
      <translation>Dopo (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Borehole {name}</source>
      <translation>Sondaggio {name}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Stations of {tested} of the {lines} lines</source>
      <translation>Stazioni di {tested} linee su {lines}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Those more than {distance:.0f} m from another line</source>
      <translation>Quelle a più di {distance:.0f} m da un'altra linea</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Boreholes</source>
      <translation>Sondaggi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Left out</source>
      <translation>Dati omessi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Depths</source>
      <translation>Profondità</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>RMS error (m)</source>
      <translation>Errore RMS (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Mean error (m)</source>
      <translation>Errore medio (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Each line is compared with the map made without its stations, and each borehole with the depths found without it. About 95% should lie within two combined standard deviations. Lines are tied where they meet, so stations away from other lines are the fairer test. Only boreholes can show an error that all lines share.</source>
      <translation>Ogni linea è confrontata con la mappa ottenuta senza le sue stazioni, e ogni sondaggio con le profondità ottenute senza di esso. Circa il 95% dovrebbe cadere entro due deviazioni standard combinate. Le linee sono raccordate agli incroci, quindi le stazioni lontane dalle altre linee sono la verifica più attendibile. Solo i sondaggi possono rivelare un errore comune a tutte le linee.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Cross-validation</source>
      <translation>Validazione incrociata</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>The figures for lines are from before the uncertainty between them was multiplied by {factor:.2f}.</source>
      <translation>I valori delle linee sono calcolati prima di moltiplicare per {factor:.2f} l'incertezza tra di esse.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Predicted against left-out depth</source>
      <translation>Profondità prevista e profondità omessa</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Near another line</source>
      <translation>Vicino a un'altra linea</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Away from other lines</source>
      <translation>Lontano da altre linee</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Beyond 2 standard deviations</source>
      <translation>Oltre 2 deviazioni standard</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Borehole, ± 2 standard deviations</source>
      <translation>Sondaggio, ± 2 deviazioni standard</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Left-out depth (m)</source>
      <translation>Profondità omessa (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_checks.py" />
      <source>Predicted depth (m)</source>
      <translation>Profondità prevista (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>No line reached bedrock, so the survey shows only how deep it is at least.</source>
      <translation>Nessuna linea ha raggiunto il substrato, quindi l'indagine ne indica solo la profondità minima.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>What is called bedrock here is slow for rock. It may be the water table or dense soil.</source>
      <translation>Ciò che qui è chiamato substrato è lento per una roccia. Può essere la falda o un terreno addensato.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>A layer may be weak rock or wet soil, so bedrock has two possible depths.</source>
      <translation>Uno strato può essere roccia tenera o terreno saturo, quindi il substrato ha due profondità possibili.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The rock comes out impossibly fast, which points to a mistake in the survey data.</source>
      <translation>La roccia risulta di una velocità impossibile, segno di un errore nei dati dell'indagine.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The seismic depths and the drilled ones cannot be reconciled.</source>
      <translation>Le profondità sismiche e quelle dei sondaggi non si conciliano.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>One borehole disagrees with the survey, and either may be right. The ± figures span both.</source>
      <translation>Un sondaggio è in disaccordo con il rilievo, e può aver ragione l'uno o l'altro. I valori ± comprendono entrambi.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>A borehole disagrees with the survey and the other holes, and was not believed.</source>
      <translation>Un sondaggio è in disaccordo con il rilievo e con gli altri sondaggi, e non è stato ritenuto attendibile.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Some lines found only a slower layer, perhaps the water table, and did not reach rock.</source>
      <translation>Alcune linee hanno trovato solo uno strato più lento, forse la falda, e non hanno raggiunto la roccia.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The seismic depth disagrees with a borehole.</source>
      <translation>La profondità sismica non concorda con un sondaggio.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Under parts of the lines, no depth to rock could be measured.</source>
      <translation>Sotto alcuni tratti delle linee non è stato possibile misurare la profondità della roccia.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>In places the survey did not reach rock. There it may lie much deeper than shown.</source>
      <translation>In alcuni punti l'indagine non ha raggiunto la roccia, che lì può essere molto più profonda di quanto mostrato.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Some of the survey could not be interpreted, and is left out.</source>
      <translation>Parte dell'indagine non è interpretabile ed è stata omessa.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Some depths disagree with those of the lines that cross them.</source>
      <translation>Alcune profondità non concordano con quelle delle linee che le incrociano.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The model explains some measurements poorly, so depths there are less sure.</source>
      <translation>Il modello spiega male alcune misure, quindi lì le profondità sono meno sicure.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The ground may harden gradually, without a sharp top of rock.</source>
      <translation>Il terreno potrebbe irrigidirsi gradualmente, senza un tetto netto della roccia.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The rock varies more between the lines than along them. The ± figures were widened.</source>
      <translation>La roccia varia più tra le linee che lungo di esse. I margini ± sono stati ampliati.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Other layers explain the measurements about as well, and give other depths.</source>
      <translation>Altri modelli a strati spiegano le misure quasi altrettanto bene e danno profondità diverse.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>A soft layer may lie under a harder one, which would make the depths wrong.</source>
      <translation>Uno strato tenero potrebbe trovarsi sotto uno più rigido, il che renderebbe errate le profondità.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The depths are uncalibrated. Rock may be shallower than the ± figures allow.</source>
      <translation>Le profondità non sono tarate. La roccia può essere meno profonda di quanto ammettono i valori ±.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The rock has a slow zone or a step, which may be a fault or fractured rock.</source>
      <translation>La roccia presenta una zona lenta o un gradino, che può essere una faglia o roccia fratturata.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>In places the rock slopes too steeply for the method, so depths there are less sure.</source>
      <translation>In alcuni punti la roccia è troppo inclinata per il metodo, quindi lì le profondità sono meno sicure.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Some ground between the lines is too far from them to be mapped.</source>
      <translation>Alcune zone tra le linee ne sono troppo lontane per essere mappate.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Some times measured in opposite directions disagree, which points to timing errors.</source>
      <translation>Alcuni tempi misurati in versi opposti non concordano, segno di errori nella misura dei tempi.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Some shots were recorded early or late. This was allowed for.</source>
      <translation>Alcuni scoppi sono stati registrati in anticipo o in ritardo. Se ne è tenuto conto.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Lines concerned: {names}.</source>
      <translation>Linee interessate: {names}.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Further kinds of warning, under Checks: {count}.</source>
      <translation>Altri tipi di avviso, in Verifiche: {count}.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>What to watch</source>
      <translation>Punti di attenzione</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The checks raised no warning.</source>
      <translation>Le verifiche non hanno prodotto avvisi.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>{count} more of this kind, on these lines: {names}.</source>
      <translation>Altre {count} di questo tipo, su queste linee: {names}.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Every finding about a single line is listed in the appendix.</source>
      <translation>Tutte le osservazioni sulle singole linee sono elencate in appendice.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Findings about single lines: {count}</source>
      <translation>Osservazioni sulle singole linee: {count}</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The refractor is continuous and dips gently, and the velocities above it are known from the picks.</source>
      <translation>Il rifrattore è continuo e poco inclinato, e le velocità soprastanti sono note dai primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Combined models</source>
      <translation>Modelli combinati</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Several models of the ground, some with sharp layers and one smooth, were each adjusted until the times of rays traced through them matched the picks. The depths are their weighted mean, and their spread is part of the uncertainty. Lines were tied together where they meet.</source>
      <translation>Più modelli del terreno, alcuni a strati netti e uno graduale, sono stati adattati finché i tempi dei raggi tracciati in essi hanno riprodotto i primi arrivi. Le profondità sono la loro media pesata, e la loro dispersione fa parte dell'incertezza. Le linee sono state raccordate dove si incontrano.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The ground is like the models: soil that may stiffen or be wet, on rock that hardens downwards.</source>
      <translation>Il terreno somiglia ai modelli: una copertura che può addensarsi o essere satura, su roccia che indurisce verso il basso.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Layered inversion</source>
      <translation>Inversione a strati</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Rays were traced through a model of layers under each line, and the depths and velocities were adjusted until the modelled times matched the picks. Lines were tied together where they meet.</source>
      <translation>Sotto ogni linea i raggi sono stati tracciati in un modello a strati, e profondità e velocità sono state corrette finché i tempi calcolati hanno riprodotto i primi arrivi. Le linee sono state raccordate agli incroci.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The ground consists of a few distinct layers, whose depths and velocities vary smoothly along a line.</source>
      <translation>Il sottosuolo è formato da pochi strati distinti, le cui profondità e velocità variano gradualmente lungo la linea.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Tomography</source>
      <translation>Tomografia</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>A smooth velocity section under each line was adjusted until the times of rays traced through it matched the picks. Bedrock is drawn where that section reaches a stated velocity.</source>
      <translation>Sotto ogni linea una sezione a velocità graduale è stata corretta finché i tempi dei raggi che la attraversano hanno riprodotto i primi arrivi. Il substrato è tracciato dove la sezione raggiunge una velocità dichiarata.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Velocity changes smoothly. A sharp top of rock is blurred, at a depth set by the velocity chosen.</source>
      <translation>La velocità varia gradualmente. Un tetto netto della roccia risulta sfumato, a una profondità che dipende dalla velocità scelta.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Intercept time</source>
      <translation>Tempo intercetto</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Each shot's times were divided into branches, one to a layer. Their slopes give the velocities, and their intercept times give the depths under the shots.</source>
      <translation>La dromocrona di ogni scoppio è stata divisa in rami, uno per strato. Le pendenze danno le velocità, e i tempi intercetti le profondità sotto gli scoppi.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Interfaces are plane between the shots. Channels and ridges between them are not resolved.</source>
      <translation>Le interfacce sono piane tra gli scoppi. Paleoalvei e dossi intermedi non sono risolti.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Plus-minus</source>
      <translation>Plus-minus</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Times from shots on opposite sides of each geophone were subtracted to give the refractor's velocity, and added to give the delay, and so the depth, under that geophone.</source>
      <translation>I tempi di scoppi situati ai lati opposti di ogni geofono sono stati sottratti per ottenere la velocità del rifrattore, e sommati per ottenere il tempo di ritardo, e quindi la profondità, sotto quel geofono.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Generalized reciprocal method (GRM)</source>
      <translation>Metodo reciproco generalizzato (GRM)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Times from opposite shots were combined at pairs of geophones, spaced so that both rays leave the refractor near one point. They give the refractor's velocity and its depth at that point.</source>
      <translation>I tempi di scoppi opposti sono stati combinati su coppie di geofoni, distanziati in modo che i due raggi lascino il rifrattore quasi nello stesso punto. Danno la velocità del rifrattore e la sua profondità in quel punto.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Time-term</source>
      <translation>Time-term</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Each refracted time was split by least squares into a delay at the shot, a delay at the geophone and a run along the refractor. The delays were converted to depths.</source>
      <translation>Ogni tempo rifratto è stato scomposto ai minimi quadrati in un ritardo allo scoppio, un ritardo al geofono e un percorso lungo il rifrattore. I tempi di ritardo sono stati convertiti in profondità.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Emergence angle</source>
      <translation>Angolo di emergenza</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The slope of the times gives the angle at which each ray emerges. Rays from opposite shots were followed back down through the cover to find the refractor.</source>
      <translation>La pendenza della dromocrona dà l'angolo con cui emerge ogni raggio. I raggi di scoppi opposti sono stati ripercorsi a ritroso attraverso la copertura per trovare il rifrattore.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>The cover follows one law of velocity with depth, and the times are smooth enough to give slopes.</source>
      <translation>La copertura segue un'unica legge di velocità con la profondità, e le dromocrone sono abbastanza regolari da ricavarne le pendenze.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Seismic refraction times the first wave to arrive from a shot at each geophone of a line. Far from the shot that wave has run through fast rock, so its time tells how deep the rock lies.</source>
      <translation>La sismica a rifrazione misura il tempo della prima onda che da uno scoppio giunge a ogni geofono di una linea. Lontano dallo scoppio quell'onda ha viaggiato nella roccia veloce, quindi il suo tempo indica a che profondità si trova la roccia.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Method and assumptions</source>
      <translation>Metodo e ipotesi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Velocity grows downwards. A slow layer under a faster one, or a thin layer, gives no first arrival.</source>
      <translation>La velocità cresce verso il basso. Uno strato lento sotto uno più veloce, o uno strato sottile, non dà primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>A line hears rock that rises beside it. That is corrected only so far as other lines show the dip.</source>
      <translation>Una linea sente la roccia che risale al suo fianco. Ciò è corretto solo in quanto altre linee mostrano l'inclinazione.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Bedrock is defined by its seismic velocity. A driller or a contract may put the top of rock elsewhere.</source>
      <translation>Il substrato è definito dalla sua velocità sismica. Un sondatore o un capitolato possono collocare altrove il tetto della roccia.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Anisotropy of the cover, its velocity along the bedding over that across it: {value}.</source>
      <translation>Anisotropia della copertura, rapporto tra la velocità parallela e quella perpendicolare alla stratificazione: {value}.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Depths between the lines were estimated by kriging: a weighted mean of the known depths, whose weights and uncertainty follow from how depth varies with distance on this site.</source>
      <translation>Le profondità tra le linee sono state stimate con il kriging: una media pesata delle profondità note, i cui pesi e la cui incertezza derivano da come la profondità varia con la distanza in questo sito.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/site_wording.py" />
      <source>Between the lines, rock varies as it does along them. A narrow feature can be missed.</source>
      <translation>Tra le linee la roccia varia come lungo di esse. Una struttura stretta può sfuggire.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Method: {method}.</source>
      <translation>Metodo: {method}.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Depth to rock</source>
      <translation>Profondità della roccia</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>No rock down to (m)</source>
      <translation>Roccia assente fino a (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Left: picked times, and times corrected to a vertical path. Right: the layers, shaded by one standard deviation, with the velocity of each interval by bent and by straight rays.</source>
      <translation>A sinistra: tempi osservati e tempi corretti al percorso verticale. A destra: gli strati, con una fascia di una deviazione standard, e la velocità di ogni intervallo con raggi rifratti e con raggi rettilinei.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Times and velocities against depth</source>
      <translation>Tempi e velocità in funzione della profondità</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Standard deviation (m/s)</source>
      <translation>Deviazione standard (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Readings</source>
      <translation>Letture</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Downhole soundings</source>
      <translation>Prove downhole</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Corrected</source>
      <translation>Corretti</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Model</source>
      <translation>Modello</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Flagged</source>
      <translation>Segnalati</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Layers</source>
      <translation>Strati</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Bent rays</source>
      <translation>Raggi rifratti</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Straight rays</source>
      <translation>Raggi rettilinei</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Each trace at its depth, scaled to its own peak. Opposite blows are in blue and orange.</source>
      <translation>Ogni traccia alla sua profondità, normalizzata al proprio picco. Le battute opposte sono in blu e arancione.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Phase velocity between successive depths, from the cross power spectrum, in the band with signal.</source>
      <translation>Velocità di fase tra profondità successive, dallo spettro di potenza incrociato, nella banda con segnale.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Phase velocity against frequency</source>
      <translation>Velocità di fase in funzione della frequenza</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Downhole records</source>
      <translation>Registrazioni downhole</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>First arrival</source>
      <translation>Primo arrivo</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Time used</source>
      <translation>Tempo usato</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Corrected time (ms)</source>
      <translation>Tempo corretto (ms)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/soundings.py" />
      <source>Left out as</source>
      <translation>Motivo dell'omissione</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>V0 (m/s)</source>
      <translation>V0 (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>mu (1/m)</source>
      <translation>mu (1/m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>mu/a (1/m)</source>
      <translation>mu/a (1/m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Dip (degrees)</source>
      <translation>Inclinazione (gradi)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Dip direction (degrees)</source>
      <translation>Immersione (gradi)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>At a depth z the velocity is V0 (1 + mu z)^nu along the bedding, and a times lower across it. Errors are one standard deviation. A value without one was not fitted.</source>
      <translation>Alla profondità z la velocità è V0 (1 + mu z)^nu lungo la stratificazione, e inferiore di un fattore a perpendicolarmente ad essa. Gli errori sono una deviazione standard. Un valore senza errore non è stato stimato.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>All laws are fitted to the same times. One whose excess chi-square is under 4 fits as well as any.</source>
      <translation>Tutte le leggi sono adattate agli stessi tempi. Una legge con eccesso di chi quadrato inferiore a 4 vale quanto la migliore.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Rays (blue) and isochrons (orange, in ms) of a surface shot in the chosen law, without a refractor.</source>
      <translation>Raggi (blu) e isocrone (arancione, in ms) di uno scoppio in superficie con la legge scelta, senza rifrattore.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Law</source>
      <translation>Legge</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Comparison of the laws</source>
      <translation>Confronto tra le leggi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>RMS (ms)</source>
      <translation>RMS (ms)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Excess chi-square</source>
      <translation>Eccesso di chi quadrato</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Rays and isochrons</source>
      <translation>Raggi e isocrone</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Velocity law of the cover</source>
      <translation>Legge di velocità della copertura</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Rays</source>
      <translation>Raggi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Isochrons</source>
      <translation>Isocrone</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Deepest ray of the fit</source>
      <translation>Raggio più profondo usato</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Distance along the bedding (m)</source>
      <translation>Distanza lungo la stratificazione (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>The velocity along the bedding, as deep as the rays went. The chosen law is bold.</source>
      <translation>La velocità lungo la stratificazione, fin dove sono scesi i raggi. La legge scelta ha il tratto spesso.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Velocity</source>
      <translation>Velocità</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Surface shots</source>
      <translation>Scoppi in superficie</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Buried shots</source>
      <translation>Scoppi in foro</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Wells</source>
      <translation>Fori</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Faster ground</source>
      <translation>Terreno più veloce</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Mispicks</source>
      <translation>Arrivi errati</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Straight distance (m)</source>
      <translation>Distanza in linea retta (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Times through faster ground, and mispicks, take no part in the fit.</source>
      <translation>I tempi attraverso terreno più veloce e gli arrivi errati non entrano nella stima.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Picked less modelled time. A trend with distance means that the law does not suit the ground.</source>
      <translation>Tempo osservato meno tempo calcolato. Una tendenza con la distanza indica che la legge non è adatta al terreno.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>First arrivals</source>
      <translation>Primi arrivi</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Residuals of the chosen law</source>
      <translation>Residui della legge scelta</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/velocity_law.py" />
      <source>Residual (ms)</source>
      <translation>Residuo (ms)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Site</source>
      <translation>Sito</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Misfit</source>
      <translation>Scarto</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Profiles that fit</source>
      <translation>Profili compatibili</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Depth of investigation (m)</source>
      <translation>Profondità di indagine (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Mean Vs to that depth (m/s)</source>
      <translation>Vs media fino a tale profondità (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Depth to Vs = 800 m/s (m)</source>
      <translation>Profondità di Vs = 800 m/s (m)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Each profile is a separate inversion of the data plus a draw of their errors, from a random model of its own (seed {seed}). Ranges hold 90 % of the profiles, widened by 4 % for the method. A misfit up to 1 is within the errors. The ground is taken to be flat-layered, and the modes to be as labelled.</source>
      <translation>Ogni profilo è un'inversione a sé dei dati, perturbati con un'estrazione dei loro errori, a partire da un proprio modello casuale (seme {seed}). Gli intervalli contengono il 90 % dei profili e sono ampliati del 4 % per tener conto del metodo. Uno scarto fino a 1 rientra negli errori. Si assume che il terreno sia a strati piani orizzontali e che i modi siano quelli indicati.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>The data with one standard deviation; Vs; and Vs averaged by travel time from the ground down. Grey: the profiles that fit. The ground below the depth of investigation is shaded.</source>
      <translation>I dati con una deviazione standard; la Vs; e la Vs mediata sui tempi di percorso dal piano campagna. In grigio: i profili compatibili. Il terreno sotto la profondità di indagine è ombreggiato.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Range at mid-layer (m/s)</source>
      <translation>Intervallo a metà strato (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Misfits as each data set is favoured. If one falls only as another rises above 1, they disagree.</source>
      <translation>Gli scarti ottenuti privilegiando a turno ogni serie di dati. Se uno cala solo quando un altro supera 1, le serie sono discordanti.</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Shear velocity from surface waves</source>
      <translation>Velocità delle onde di taglio da onde di superficie</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Central profile</source>
      <translation>Profilo centrale</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Time-averaged Vs (m/s)</source>
      <translation>Vs mediata sui tempi (m/s)</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>5 to 95 %</source>
      <translation>Dal 5 al 95 %</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>{data}, mildly</source>
      <translation>{data}, poco</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>{data}, strongly</source>
      <translation>{data}, molto</translation>
    </message>
    <message>
      <location filename="../core/figures/reports/vs_profiles.py" />
      <source>Favoured</source>
      <translation>Dati privilegiati</translation>
    </message>
    <message>
      <location filename="../core/findings.py" />
      <source>{names} and {count} more</source>
      <translation>{names} e altri {count}</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>{file} gives {heading} in "{unit}", which is no known unit of length. Change it to m or ft.</source>
      <translation>{file} dà {heading} in "{unit}", che non è un'unità di lunghezza nota. Cambiala in m o ft.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>metres from 0 to {most:g}, or leave it empty</source>
      <translation>un valore in metri da 0 a {most:g}, o lascia vuoto il campo</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>column {column} holds "{value}". Change it to {expected}.</source>
      <translation>la colonna {column} contiene "{value}". Sostituisci il valore con {expected}.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>the hole {name} is listed again, at another place. Rename or delete one of the two.</source>
      <translation>il sondaggio {name} è elencato di nuovo, in un altro punto. Rinomina o elimina uno dei due.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>{file}: lines {rows} have no depth, and were left out.</source>
      <translation>{file}: le righe {rows} non hanno profondità e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>{file} has no holes: its groups LOCA (or HOLE) and GEOL are missing or empty. Choose another file.</source>
      <translation>{file} non contiene sondaggi: i gruppi LOCA (o HOLE) e GEOL mancano o sono vuoti. Scegli un altro file.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>{file} was read as AGS, from the groups {groups}. Positions: {columns}.</source>
      <translation>{file} è stato letto come AGS, dai gruppi {groups}. Posizioni: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>a depth below the top of the stratum</source>
      <translation>una profondità sotto il tetto dello strato</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>The holes of {file} are on several grids ({grids}). Export one file for each.</source>
      <translation>I sondaggi di {file} sono in più sistemi di coordinate ({grids}). Esporta un file per ciascuno.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>none</source>
      <translation>nessuno</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>degrees, such as 51.4812 or 51:28:52.3</source>
      <translation>gradi, come 51.4812 o 51:28:52.3</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags.py" />
      <source>{file} gives every inclination as 0, which in AGS is horizontal. The holes were taken as vertical.</source>
      <translation>{file} dà 0 per ogni inclinazione, che in AGS significa orizzontale. I sondaggi sono stati considerati verticali.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags_groups.py" />
      <source>{file} holds no AGS groups. Export it again as AGS 3 or AGS 4.</source>
      <translation>{file} non contiene gruppi AGS. Esportalo di nuovo come AGS 3 o AGS 4.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags_groups.py" />
      <source>this is not a row of a table. Correct the line.</source>
      <translation>questa non è una riga di tabella. Correggi la riga.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/ags_groups.py" />
      <source>there are {cells} values under {count} headings. Correct the line, or export the file again.</source>
      <translation>ci sono {cells} valori sotto {count} intestazioni. Correggi la riga o esporta di nuovo il file.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/joining.py" />
      <source>{file} has a hole {name}, and several holes of that name have positions. Rename them apart.</source>
      <translation>{file} ha un sondaggio {name}, e più sondaggi con quel nome hanno una posizione. Dai loro nomi diversi.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/joining.py" />
      <source>{file} and {other} give the hole {name} different depths to rock. Correct or leave out one of them.</source>
      <translation>{file} e {other} danno al sondaggio {name} profondità della roccia diverse. Correggi o ometti uno dei due.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/outcomes.py" />
      <source>1 or 0</source>
      <translation>1 o 0</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/outcomes.py" />
      <source>In {file}, the column {column} does not say that {names} met rock. These were marked doubtful: add a column reached, with 0 for a hole that found no rock.</source>
      <translation>In {file}, la colonna {column} non dice che {names} abbiano incontrato la roccia. Sono stati segnati come dubbi: aggiungi una colonna reached, con 0 per un sondaggio che non ha trovato roccia.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/outcomes.py" />
      <source>In {file}, the refusal of {names} was taken as rock. A boulder or dense gravel stops a probe too.</source>
      <translation>In {file}, il rifiuto di {names} è stato considerato roccia. Anche un trovante o una ghiaia addensata fermano una prova.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/reading.py" />
      <source>{file} is a map layer. Give it as the layer of boreholes, not as a file.</source>
      <translation>{file} è un layer. Indicalo come layer dei sondaggi, non come file.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/reading.py" />
      <source>It is not clear which table "{roles}" is for. Write its name and = before the roles: {tables}.</source>
      <translation>Non è chiaro a quale tabella si riferisca "{roles}". Scrivi il suo nome e = prima dei ruoli: {tables}.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/reading.py" />
      <source>{file}: the sheets {sheets} give no holes or strata, and were not read.</source>
      <translation>{file}: i fogli {sheets} non danno sondaggi né strati e non sono stati letti.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/reading.py" />
      <source>{file} gives no positions. Add columns easting and northing, or give Import boreholes a second table or a layer that places the holes by name.</source>
      <translation>{file} non dà posizioni. Aggiungi le colonne est e nord, oppure dai a «Importa sondaggi» una seconda tabella o un layer che collochi i sondaggi per nome.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>{rule} Import boreholes can change this rule.</source>
      <translation>{rule} «Importa sondaggi» può cambiare questa regola.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>Boreholes {names} of {layer} have no position or no depth, and were left out. Complete or delete them.</source>
      <translation>I sondaggi {names} di {layer} sono privi di posizione o di profondità e sono stati omessi. Completali o eliminali.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>Boreholes {names} are within {flattest:g} degrees of the horizontal, and were left out. Check their inclination: 90 is vertical.</source>
      <translation>I sondaggi {names} sono entro {flattest:g} gradi dall'orizzontale e sono stati omessi. Controlla l'inclinazione: 90 è verticale.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>These strata could not be classed as soil or rock: {names}. Name their materials under the words for rock or for soil in Import boreholes, and write grades as I to VI.</source>
      <translation>Non è stato possibile classificare questi strati come terreno o roccia: {names}. Indica i loro materiali tra le parole per la roccia o per il terreno in «Importa sondaggi», e scrivi i gradi da I a VI.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>Boreholes {names} have rock too thick for a boulder above softer ground, and were marked doubtful. To take that rock, set the thickness that proves rock in Import boreholes.</source>
      <translation>I sondaggi {names} hanno, sopra terreno più tenero, roccia troppo spessa per un trovante, e sono stati segnati come dubbi. Per prendere quella roccia, imposta lo spessore che prova la roccia in «Importa sondaggi».</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>In boreholes {names}, ground next to rockhead is not logged, not recovered or not classed. They were marked doubtful: check their depths.</source>
      <translation>Nei sondaggi {names} il terreno accanto al tetto della roccia non è descritto, recuperato o classificato. Sono stati segnati come dubbi: controlla le loro profondità.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>In boreholes {names}, rockhead is the top of rock that is called weathered, with no degree. It was taken as grade III. To pass over that grade, set the worst weathering grade to 2 in Import boreholes.</source>
      <translation>Nei sondaggi {names} il tetto della roccia è quello di una roccia detta alterata, senza grado. È stata considerata di grado III. Per escludere quel grado, imposta a 2 il peggior grado di alterazione in «Importa sondaggi».</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>In boreholes {names}, the stated depth to rock was taken, but the log gives another.</source>
      <translation>Nei sondaggi {names} è stata presa la profondità della roccia dichiarata, ma la stratigrafia ne dà un'altra.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>Boreholes {names} end exactly at their depth to rock. If they found none, write &gt; before that depth.</source>
      <translation>I sondaggi {names} finiscono esattamente alla profondità della roccia. Se non l'hanno trovata, scrivi &gt; prima di quella profondità.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>Boreholes {names} are said to be inclined, but have no angle. They were marked doubtful: give their dip.</source>
      <translation>I sondaggi {names} sono detti inclinati, ma non hanno un angolo. Sono stati segnati come dubbi: indica la loro inclinazione.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>Boreholes {names} are inclined in no stated direction. Their depths were made vertical and less sure, and they stand at their heads. Give them an azimuth.</source>
      <translation>I sondaggi {names} sono inclinati in una direzione non indicata. Le profondità sono state rese verticali e meno sicure, e i punti restano a boccaforo. Indica un azimut.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>Boreholes {names} are inclined. Each stands above the point where it met rock or ended, with its vertical depth below its head.</source>
      <translation>I sondaggi {names} sono inclinati. Ciascuno è posto sopra il punto in cui ha incontrato la roccia o è finito, con la profondità verticale dal boccaforo.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>Boreholes {names} end within half a metre of rockhead, which may be a boulder.</source>
      <translation>I sondaggi {names} finiscono entro mezzo metro dal tetto della roccia, che potrebbe essere un trovante.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>Boreholes {names} stopped above rock, so their depths are lower bounds.</source>
      <translation>I sondaggi {names} si sono fermati sopra la roccia, quindi le loro profondità sono limiti inferiori.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>The hole {name} of {file} has more than {most} strata. Check the column of names.</source>
      <translation>Il sondaggio {name} di {file} ha più di {most} strati. Controlla la colonna dei nomi.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>The hole {name} of {file} has a level of rock and no ground level. Fill in a column ground_level, or give Import boreholes a DEM.</source>
      <translation>Il sondaggio {name} di {file} ha la quota della roccia ma non quella del terreno. Compila una colonna ground_level, oppure dai un DEM a «Importa sondaggi».</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>The hole {name} of {file} has rock at level {level:.2f} m, above its ground at {ground:.2f} m. Correct one of them; if the first is a depth, head its column depth_to_rock.</source>
      <translation>Il sondaggio {name} di {file} ha la roccia a quota {level:.2f} m, sopra il terreno a {ground:.2f} m. Correggi uno dei due valori; se il primo è una profondità, intesta la colonna depth_to_rock.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>The hole {name} of {file} has rock {depth:.2f} m down, but its levels put it at {below:.2f} m. Correct one of them, or choose the depth field.</source>
      <translation>Il sondaggio {name} di {file} ha la roccia a {depth:.2f} m di profondità, ma le sue quote la pongono a {below:.2f} m. Correggi uno dei valori o scegli il campo della profondità.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/results.py" />
      <source>The hole {name} of {file} has rock at {depth:.2f} m, below its final depth of {final:.2f} m. Correct one of them, or the units in their headings.</source>
      <translation>Il sondaggio {name} di {file} ha la roccia a {depth:.2f} m, sotto la sua profondità finale di {final:.2f} m. Correggi uno dei due valori o le unità nelle intestazioni.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/rockhead.py" />
      <source>Rockhead is the top of the last unbroken run of rock, so a boulder is not rockhead.</source>
      <translation>Il tetto della roccia è quello dell'ultimo tratto continuo di roccia, quindi un trovante non conta.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/rockhead.py" />
      <source>Rockhead is the top of the first run of rock that is {thickness:g} m thick or ends the hole.</source>
      <translation>Il tetto della roccia è quello del primo tratto di roccia che è spesso {thickness:g} m o che chiude il sondaggio.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/rockhead.py" />
      <source>Rock is what is described as rock, of weathering grade {grade} or better where one is given. In a hole with core runs alone, it is solid core with {recovery:g} % recovery and an RQD of {rqd:g} % or more.</source>
      <translation>È roccia ciò che è descritto come tale, con grado di alterazione {grade} o migliore dove è indicato. In un sondaggio con le sole manovre, è la carota integra con recupero del {recovery:g} % e RQD del {rqd:g} % o più.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/rockhead.py" />
      <source>Rock is what is described as rock, unless it is described as worse than grade {grade}.</source>
      <translation>È roccia ciò che è descritto come tale, salvo che sia descritto come peggiore del grado {grade}.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/rockhead.py" />
      <source>Rock is ground of weathering grade {grade} or better.</source>
      <translation>È roccia il terreno con grado di alterazione {grade} o migliore.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/rockhead.py" />
      <source>Rock is solid core with {recovery:g} % recovery and an RQD of {rqd:g} % or more.</source>
      <translation>È roccia la carota integra con recupero del {recovery:g} % e RQD del {rqd:g} % o più.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/rockhead.py" />
      <source>Voids and lost core do not break a run.</source>
      <translation>Vuoti e carote perse non interrompono un tratto.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/rockhead.py" />
      <source>grade {grade}</source>
      <translation>grado {grade}</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>{file} has more than {most} rows. Keep only the holes near the site.</source>
      <translation>{file} ha più di {most} righe. Tieni solo i sondaggi vicini al sito.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>{file} has neither coordinates nor names. Add columns easting and northing.</source>
      <translation>{file} non ha né coordinate né nomi. Aggiungi le colonne est e nord.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>{file}: lines {rows} have a query, a rough value or an unclear mark. Their holes were marked doubtful, and a range of depths to rock was read as its middle.</source>
      <translation>{file}: le righe {rows} hanno un punto interrogativo, un valore approssimato o un segno poco chiaro. I loro sondaggi sono stati segnati come dubbi, e un intervallo di profondità del substrato è stato letto come il suo valore centrale.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>{file} has no column for the depth to rock (it has: {columns}). Head one depth_to_rock or rock_level, or choose it under the advanced parameters; a log needs from, to and description.</source>
      <translation>{file} non ha una colonna per la profondità della roccia (ha: {columns}). Intestane una depth_to_rock o rock_level, oppure sceglila nei parametri avanzati; una stratigrafia richiede da, a e descrizione.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>one column says that rock was reached, and another that it was not. Correct one.</source>
      <translation>una colonna dice che la roccia è stata raggiunta e un'altra che non lo è stata. Correggine una.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>The logs of boreholes {names} in {layer} are cut short or altered, and are not drawn.</source>
      <translation>Le stratigrafie dei sondaggi {names} in {layer} sono troncate o modificate e non vengono disegnate.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>the hole {name} has another depth in an earlier row. Keep one row for each hole or, if the rows are strata, head their columns from, to and description.</source>
      <translation>il sondaggio {name} ha un'altra profondità in una riga precedente. Tieni una riga per sondaggio oppure, se le righe sono strati, intesta le colonne da, a e descrizione.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_cells.py" />
      <source>n.r. if no rock was reached, or leave it empty</source>
      <translation>n.r. se la roccia non è stata raggiunta, oppure lascia vuoto</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_cells.py" />
      <source>{file}: the values of {column} are negative, and were read as depths below the ground.</source>
      <translation>{file}: i valori di {column} sono negativi e sono stati letti come profondità dal piano campagna.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_logs.py" />
      <source>the base of the stratum is above its top. If they are levels, head them top_level and base_level.</source>
      <translation>il letto dello strato è sopra il suo tetto. Se sono quote, intestale top_level e base_level.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_logs.py" />
      <source>{column} may be the top or the base of each stratum</source>
      <translation>{column} può essere il tetto o il letto di ogni strato</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_logs.py" />
      <source>it is the top</source>
      <translation>è il tetto</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_logs.py" />
      <source>it is the base</source>
      <translation>è il letto</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_logs.py" />
      <source>{file}: {column} was read as the top of each stratum, since every hole starts at 0.</source>
      <translation>{file}: {column} è stata letta come tetto di ogni strato, perché ogni sondaggio parte da 0.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_logs.py" />
      <source>{file}: {column} was read as the base of each stratum. If it is the top, head it from.</source>
      <translation>{file}: {column} è stata letta come letto di ogni strato. Se è il tetto, intestala da.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_logs.py" />
      <source>{file}: lines {rows} have one depth, which was read as the base of the stratum. If wrong, write a range.</source>
      <translation>{file}: le righe {rows} hanno una sola profondità, che è stata letta come base dello strato. Se è sbagliato, scrivi un intervallo.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_logs.py" />
      <source>the levels of these strata do not give their depths. Give ground_level, or depths as from and to.</source>
      <translation>le quote di questi strati non ne danno le profondità. Indica ground_level, oppure le profondità come da e a.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>the column {column} speaks of rock, so {depth} may be the depth of the hole</source>
      <translation>la colonna {column} parla di roccia, quindi {depth} può essere la profondità del sondaggio</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>{column} is the depth to rock</source>
      <translation>{column} è la profondità della roccia</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>{file}: {depth} was taken as the depth to rock, and not {column}. If wrong, choose the depth field.</source>
      <translation>{file}: come profondità della roccia è stata presa {depth}, e non {column}. Se è sbagliato, scegli il campo della profondità.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>{column} states no unit, and other columns are in feet</source>
      <translation>{column} non indica l'unità, e altre colonne sono in piedi</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>it is in feet</source>
      <translation>è in piedi</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>it is in metres</source>
      <translation>è in metri</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>{file}: the columns {columns} state no unit, and were read in feet like the others. If wrong, add (m).</source>
      <translation>{file}: le colonne {columns} non indicano l'unità e sono state lette in piedi come le altre. Se è sbagliato, aggiungi (m).</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>{file}: {column} was read as a depth, since its values do not suit a level.</source>
      <translation>{file}: {column} è stata letta come profondità, perché i valori non si addicono a una quota.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>{file}: {column} was read as a level, since its values do not suit a depth.</source>
      <translation>{file}: {column} è stata letta come quota, perché i valori non si addicono a una profondità.</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>{column} may be a depth or a level, which a heading depth_to_rock or rock_level would settle</source>
      <translation>{column} può essere una profondità o una quota, e un'intestazione depth_to_rock o rock_level lo chiarirebbe</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>it is a level, with the first rock {depth:.1f} m down</source>
      <translation>è una quota, con la prima roccia a {depth:.1f} m di profondità</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>it is a depth, with the first rock {depth:.1f} m down</source>
      <translation>è una profondità, con la prima roccia a {depth:.1f} m</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>it is a level, and a DEM gives the ground</source>
      <translation>è una quota, e un DEM dà il piano campagna</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>{column} may count from the horizontal or from the vertical</source>
      <translation>{column} può essere misurata dall'orizzontale o dalla verticale</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>a vertical hole has 90</source>
      <translation>un sondaggio verticale ha 90</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>a vertical hole has 0</source>
      <translation>un sondaggio verticale ha 0</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table_roles.py" />
      <source>it is not of the holes</source>
      <translation>non riguarda i sondaggi</translation>
    </message>
    <message>
      <location filename="../core/formats/noise/miniseed.py" />
      <source>it has no whole miniSEED record</source>
      <translation>non contiene alcun record miniSEED intero</translation>
    </message>
    <message>
      <location filename="../core/formats/noise/miniseed.py" />
      <source>{file}: {count} damaged or incomplete miniSEED records were skipped.</source>
      <translation>{file}: sono stati saltati {count} record miniSEED danneggiati o incompleti.</translation>
    </message>
    <message>
      <location filename="../core/formats/noise/miniseed.py" />
      <source>{file} uses miniSEED encoding {code}. Convert it to Steim 1, Steim 2, integers or floats.</source>
      <translation>{file} usa la codifica miniSEED {code}. Convertilo in Steim 1, Steim 2, interi o virgola mobile.</translation>
    </message>
    <message>
      <location filename="../core/formats/noise/reading.py" />
      <source>{file} is not miniSEED 2, SAF, SEG-2 or text with a column for each channel. Export it as one.</source>
      <translation>{file} non è miniSEED 2, SAF, SEG-2 né testo con una colonna per canale. Esportalo in uno di questi formati.</translation>
    </message>
    <message>
      <location filename="../core/formats/noise/reading.py" />
      <source>{file} holds several records. Export each to its own file.</source>
      <translation>{file} contiene più registrazioni. Esporta ognuna in un file a sé.</translation>
    </message>
    <message>
      <location filename="../core/formats/noise/saf.py" />
      <source>it gives no usable sample interval</source>
      <translation>non indica un intervallo di campionamento utilizzabile</translation>
    </message>
    <message>
      <location filename="../core/formats/noise/saf.py" />
      <source>it has no rows of three samples</source>
      <translation>non ha righe di tre campioni</translation>
    </message>
    <message>
      <location filename="../core/formats/noise/saf.py" />
      <source>{file} announces {stated:.0f} samples, but has {count} whole rows. Those were read.</source>
      <translation>{file} dichiara {stated:.0f} campioni, ma ha {count} righe intere. Sono state lette queste.</translation>
    </message>
    <message>
      <location filename="../core/formats/noise/saf.py" />
      <source>{file}: the samples are not whole numbers, and were read with their decimals.</source>
      <translation>{file}: i campioni non sono numeri interi e sono stati letti con i decimali.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/checks.py" />
      <source>{file}: shots and geophones are numbered as if each had a list of its own. They were matched to the rows of the sensor list that put the earliest picks beside the shots. Check their positions.</source>
      <translation>{file}: scoppi e geofoni sono numerati come se avessero elenchi separati. Sono stati abbinati alle righe dell'elenco dei sensori che portano gli arrivi più precoci accanto agli scoppi. Controllane le posizioni.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/checks.py" />
      <source>{file}: the earliest picks lie far from their shots, which seem to be numbered 1 to {count} in a list of their own. Add the shots to the sensors, and give each pick its shot's row in that list.</source>
      <translation>{file}: gli arrivi più precoci sono lontani dai loro scoppi, che sembrano numerati da 1 a {count} in un elenco a parte. Aggiungi gli scoppi ai sensori e indica per ogni arrivo la riga del suo scoppio in quell'elenco.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/checks.py" />
      <source>Line {line}: the earliest pick of {count} shots lies far from the shot, first at x = {x:.1f}. Check the shots' positions and the order of the geophones.</source>
      <translation>Linea {line}: l'arrivo più precoce di {count} scoppi è lontano dallo scoppio, la prima volta a x = {x:.1f}. Controlla le posizioni degli scoppi e l'ordine dei geofoni.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/checks.py" />
      <source>The picks fit once the shots are mirrored, so set which list runs backwards.</source>
      <translation>Gli arrivi tornano se si ribaltano gli scoppi, quindi imposta l'elenco in ordine inverso.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/checks.py" />
      <source>Line {line}: {count} picks repeat a pair of shot and geophone, and differ by up to {gap:.1f} ms. All were kept; set used to 0 for any that is wrong.</source>
      <translation>Linea {line}: {count} arrivi ripetono una coppia scoppio-geofono e differiscono fino a {gap:.1f} ms. Sono stati tenuti tutti; imposta used a 0 per quelli errati.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/checks.py" />
      <source>Line {line}: {count} picks at zero offset have times of up to {time:.1f} ms, and were kept.</source>
      <translation>Linea {line}: {count} arrivi a offset nullo hanno tempi fino a {time:.1f} ms e sono stati tenuti.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/geo_files.py" />
      <source>{other} is named after neither shots nor receivers. Call the two files shots.geo and receivers.geo.</source>
      <translation>Il nome di {other} non richiama né scoppi né ricevitori. Chiama i due file shots.geo e receivers.geo.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/geo_files.py" />
      <source>PyRefra's {other} is not in {folder}. Put shots.geo and receivers.geo in one folder: beside the picks, or else give one of them as well.</source>
      <translation>Il file {other} di PyRefra non è in {folder}. Metti shots.geo e receivers.geo in una stessa cartella: accanto ai primi arrivi, oppure indica anche uno dei due.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/geo_files.py" />
      <source>the first column must hold a whole number. Correct the line.</source>
      <translation>la prima colonna deve contenere un numero intero. Correggi la riga.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/geo_files.py" />
      <source>number {number:g} has two positions. Delete one.</source>
      <translation>il numero {number:g} ha due posizioni. Eliminane una.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/gli.py" />
      <source>this TRACE has no SHOT above it. Restore the shot's row.</source>
      <translation>questa TRACE non è preceduta da uno SHOT. Ripristina la riga dello scoppio.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/gli.py" />
      <source>{file}: the false origin of 100000 was removed.</source>
      <translation>{file}: la falsa origine di 100000 è stata rimossa.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/gli.py" />
      <source>{file}: lines {rows} hold no complete pick, and were left out.</source>
      <translation>{file}: le righe {rows} non contengono un arrivo completo e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/gli.py" />
      <source>{file}: the times in the SHOT rows were not applied.</source>
      <translation>{file}: i tempi nelle righe SHOT non sono stati applicati.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/gli.py" />
      <source>number, x, y, z, time</source>
      <translation>numero, x, y, z, tempo</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/gli.py" />
      <source>GLI</source>
      <translation>GLI</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/gremix.py" />
      <source>{file} states no length unit, so metres were taken.</source>
      <translation>{file} non indica l'unità di lunghezza, quindi sono stati assunti i metri.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/gremix.py" />
      <source>geophone position, time, elevation</source>
      <translation>posizione del geofono, tempo, quota</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/gremix.py" />
      <source>GREMIX</source>
      <translation>GREMIX</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/interface.py" />
      <source>{count} numbers are expected. Correct the line; if it is the last, the file was cut short.</source>
      <translation>sono attesi {count} numeri. Correggi la riga; se è l'ultima, il file è troncato.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/interface.py" />
      <source>{file} is not laid out as {format}. Choose another format, or Automatic.</source>
      <translation>{file} non ha la struttura del formato {format}. Scegli un altro formato, o Automatico.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_file.py" />
      <source>{file} has map coordinates already. Import it without {other}.</source>
      <translation>{file} ha già coordinate cartografiche. Importalo senza {other}.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_file.py" />
      <source>{file} declares {declared:g} shots but holds {shots}. Check that it is complete.</source>
      <translation>{file} dichiara {declared:g} scoppi ma ne contiene {shots}. Controlla che sia completo.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_file.py" />
      <source>{file}: {count} shots have no picks and were left out.</source>
      <translation>{file}: {count} scoppi non hanno arrivi e sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_file.py" />
      <source>{file} holds no picks. Choose a complete pick file.</source>
      <translation>{file} non contiene arrivi. Scegli un file di primi arrivi completo.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_file.py" />
      <source>{file}: z is zero throughout, so y was read as the height. If it is a northing, name the columns.</source>
      <translation>{file}: z è sempre zero, quindi y è stata letta come quota. Se è la coordinata nord, specifica le colonne.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>{file} holds no times above zero. Check its columns.</source>
      <translation>{file} non contiene tempi maggiori di zero. Controllane le colonne.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>Plain table (CSV, text, xlsx, ods)</source>
      <translation>Tabella semplice (CSV, testo, xlsx, ods)</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>{file}: the columns {columns} hold no times, and were left out.</source>
      <translation>{file}: le colonne {columns} non contengono tempi e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>{file} holds numbers too large for positions or times. Check its columns and decimal marks.</source>
      <translation>{file} contiene numeri troppo grandi per essere posizioni o tempi. Controllane le colonne e i separatori decimali.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>{file}: with {column} as the line name, {count} of {total} lines have only one or two geophones. Give the role line to another column, or to none.</source>
      <translation>{file}: con {column} come nome della linea, {count} linee su {total} hanno solo uno o due geofoni. Assegna il ruolo line a un'altra colonna, o a nessuna.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>{file} gives the shot at {at:g} twice, with very different times. If they are P and S waves or different lines, save each as a file of its own.</source>
      <translation>{file} riporta due volte lo scoppio a {at:g}, con tempi molto diversi. Se sono onde P e S o linee diverse, salva ciascuna in un file a parte.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>its positions have no unit, and the title "{title}" speaks of feet</source>
      <translation>le posizioni non hanno unità e il titolo "{title}" parla di piedi</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>they are feet</source>
      <translation>sono piedi</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>they are metres</source>
      <translation>sono metri</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>{file} gives no unit for its positions. They were taken in feet, like its other lengths.</source>
      <translation>{file} non indica l'unità delle posizioni. Sono state intese in piedi, come le altre lunghezze.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>{file} gives y for only one of shots and geophones. Give it for both, or for neither.</source>
      <translation>{file} dà y solo per gli scoppi o solo per i geofoni. Indicala per entrambi o per nessuno.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>{file} was read as {columns}, but its times do not then grow with the distance from the shot. Head its columns shot_x, geophone_x and time_ms, or give their roles as Columns.</source>
      <translation>{file} è stato letto come {columns}, ma così i tempi non crescono con la distanza dallo scoppio. Intesta le colonne shot_x, geophone_x e time_ms, oppure indicane i ruoli in Colonne.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>The positions in {file} cannot be right: {count} of its {total} shots lie far from their earliest picks. Correct them, or give a coordinate file with the columns shot, geophone, easting and northing.</source>
      <translation>Le posizioni in {file} non possono essere giuste: {count} dei suoi {total} scoppi sono lontani dai loro arrivi più precoci. Correggile, o fornisci un file di coordinate con le colonne shot, geophone, easting e northing.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pick_table.py" />
      <source>The positions in {other} do not fit {file}: {count} of its {total} shots lie far from their earliest picks. Check whether the geophones are numbered from the other end, or apart from the shots.</source>
      <translation>Le posizioni in {other} non si accordano con {file}: {count} dei suoi {total} scoppi sono lontani dai loro arrivi più precoci. Controlla se i geofoni sono numerati dall'altro estremo, o separatamente dagli scoppi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pyrefra.py" />
      <source>{file}: receivers {numbers} have no picks and were left out.</source>
      <translation>{file}: i ricevitori {numbers} non hanno arrivi e sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pyrefra.py" />
      <source>shot, receiver, time, earliest, latest; positions from {shots} and {receivers}</source>
      <translation>scoppio, ricevitore, tempo, minimo, massimo; posizioni da {shots} e {receivers}</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pyrefra.py" />
      <source>number {number:g} is not in {other}. Correct the number, or add its position.</source>
      <translation>il numero {number:g} non è in {other}. Correggi il numero o aggiungine la posizione.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/pyrefra.py" />
      <source>PyRefra picks with .geo files</source>
      <translation>Primi arrivi PyRefra con file .geo</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/reading.py" />
      <source>{file} is a {format} file, whose columns are fixed. Leave the columns empty, or choose a format.</source>
      <translation>{file} è un file {format}, a colonne fisse. Lascia vuoto il parametro Colonne, o scegli un formato.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/reading.py" />
      <source>{file} has more than {limit} sensors. Split the file.</source>
      <translation>{file} ha più di {limit} sensori. Dividi il file.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/reading.py" />
      <source>The format of {file} was not recognised. Choose it and name the columns, or save the picks as: {known}.</source>
      <translation>Il formato di {file} non è stato riconosciuto. Sceglilo e specifica le colonne, o salva i primi arrivi come: {known}.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/reading.py" />
      <source>{file} ends in {value}, with fewer decimals than the rows above. Check that it was not cut short.</source>
      <translation>{file} termina con {value}, con meno decimali delle righe precedenti. Controlla che non sia troncato.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/reflexw.py" />
      <source>{file} has six columns, so z was read as a depth. If it is a height, set the direction of z.</source>
      <translation>{file} ha sei colonne, quindi z è stata letta come profondità. Se è una quota, imposta il verso di z.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/reflexw.py" />
      <source>{file}: columns 4, 5 and 7 were not read. If they hold coordinates or heights, name the columns.</source>
      <translation>{file}: le colonne 4, 5 e 7 non sono state lette. Se contengono coordinate o quote, specifica le colonne.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/reflexw.py" />
      <source>The columns of {file} must include t, sx and gx, and can be {roles}. Correct them.</source>
      <translation>Le colonne di {file} devono comprendere t, sx e gx, e possono essere {roles}. Correggile.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/reflexw.py" />
      <source>the columns differ from those of the first row. Correct the line.</source>
      <translation>le colonne differiscono da quelle della prima riga. Correggi la riga.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/reflexw.py" />
      <source>ReflexW .tom</source>
      <translation>ReflexW .tom</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/reflexw.py" />
      <source>ReflexW .PCK</source>
      <translation>ReflexW .PCK</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/refrapy.py" />
      <source>no shot position follows the last picks. Restore the end of the file.</source>
      <translation>agli ultimi arrivi non segue la posizione dello scoppio. Ripristina la fine del file.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/refrapy.py" />
      <source>For a single shot, its position can be given under the advanced parameters.</source>
      <translation>Per un solo scoppio, la posizione si può indicare nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/refrapy.py" />
      <source>geophone position, time</source>
      <translation>posizione del geofono, tempo</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/refrapy.py" />
      <source>early Refrapy .rp or .gp</source>
      <translation>Refrapy .rp o .gp (prime versioni)</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/seisimager.py" />
      <source>a shot's position and pick count are expected. Correct the count of the shot above.</source>
      <translation>sono attesi la posizione di uno scoppio e il numero di arrivi. Correggi il conteggio dello scoppio precedente.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/seisimager.py" />
      <source>{count:g} picks are announced, but {found} follow. Correct the count, or restore the rows.</source>
      <translation>sono dichiarati {count:g} arrivi, ma ne seguono {found}. Correggi il conteggio o ripristina le righe.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/seisimager.py" />
      <source>{file}: {flagged} picks have 0 as their third number, and are not used.</source>
      <translation>{file}: {flagged} arrivi hanno 0 come terzo numero e non sono usati.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/seisimager.py" />
      <source>{file}: the third number of the shot rows is not 0, and was not read.</source>
      <translation>{file}: il terzo numero delle righe degli scoppi non è 0 e non è stato letto.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/seisimager.py" />
      <source>{file}: the {rest} rows after the picks were not read.</source>
      <translation>{file}: le {rest} righe dopo gli arrivi non sono state lette.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/seisimager.py" />
      <source>SeisImager .vs</source>
      <translation>SeisImager .vs</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>there is no column t. Choose a file of travel times.</source>
      <translation>manca la colonna t. Scegli un file di tempi di percorso.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>{file} does not name its pick columns; they were read as shot, geophone, time.</source>
      <translation>{file} non nomina le colonne degli arrivi; sono state lette come scoppio, geofono, tempo.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>{file}: the {count} rows after the picks (extra terrain points) were not read.</source>
      <translation>{file}: le {count} righe dopo gli arrivi (punti topografici aggiuntivi) non sono state lette.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>{file}: the column depth was read as the height. If it grows downwards, set the direction of z.</source>
      <translation>{file}: la colonna depth è stata letta come quota. Se cresce verso il basso, imposta il verso di z.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>{file}: the errors were read as fractions of the times.</source>
      <translation>{file}: gli errori sono stati letti come frazioni dei tempi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>{file}: the errors were read as milliseconds.</source>
      <translation>{file}: gli errori sono stati letti come millisecondi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>The columns {names} do not suit the sgt file {file}. Give for instance s g t, or x z s g t err.</source>
      <translation>Le colonne {names} non sono adatte al file sgt {file}. Indica ad esempio s g t, oppure x z s g t err.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>{file} holds no picks. Choose a complete sgt file.</source>
      <translation>{file} non contiene arrivi. Scegli un file sgt completo.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>the picks seem to start here, but their count is missing. Put the number of picks on a line above.</source>
      <translation>gli arrivi sembrano iniziare qui, ma ne manca il conteggio. Scrivi il numero degli arrivi in una riga sopra.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>{count} rows are announced, but {found} follow. Correct the count, or restore the rows.</source>
      <translation>sono dichiarate {count} righe, ma ne seguono {found}. Correggi il conteggio o ripristina le righe.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>column {name} has the unknown unit {unit}. Use one of {units}.</source>
      <translation>la colonna {name} ha l'unità sconosciuta {unit}. Usane una tra {units}.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>column {name} holds no number. Correct the line.</source>
      <translation>la colonna {name} non contiene un numero. Correggi la riga.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>sensor {number:g} is out of range: the sensors run from 1 to {count}. Correct the number.</source>
      <translation>il sensore {number:g} è fuori intervallo: i sensori vanno da 1 a {count}. Correggi il numero.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>{file}: the picks use sensor 0 and never sensor {count}, so the sensors were counted from 0.</source>
      <translation>{file}: gli arrivi usano il sensore 0 e mai il sensore {count}, quindi i sensori sono stati contati da 0.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/sgt.py" />
      <source>sgt (pyGIMLi)</source>
      <translation>sgt (pyGIMLi)</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/ends.py" />
      <source>the name of the line</source>
      <translation>il nome della linea</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/ends.py" />
      <source>{file} holds several lines but no column of shots. Add shot_x, or save each line on its own.</source>
      <translation>{file} contiene più linee ma nessuna colonna di scoppi. Aggiungi shot_x, o salva ogni linea a parte.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/ends.py" />
      <source>{file}: the station table takes the place of the columns {columns}.</source>
      <translation>{file}: la tabella delle stazioni sostituisce le colonne {columns}.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/ends.py" />
      <source>{file} has a table for each shot, but titles such as "{title}" do not say where the shots were. Add the position and unit to each, such as Shot at 12.5 m, or give a station table.</source>
      <translation>{file} ha una tabella per ogni scoppio, ma titoli come "{title}" non dicono dove erano gli scoppi. Aggiungi a ciascuno posizione e unità, per esempio Scoppio a 12.5 m, oppure indica una tabella delle stazioni.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/ends.py" />
      <source>{file} gives shots or geophones by number ({columns}), and not by position. Add the positions as columns headed shot_x and geophone_x, or give as the coordinate file a station table with the columns shot, geophone, and x or easting and northing. Only if the numbers are distances along the line, set Columns to "{text}".</source>
      <translation>{file} indica scoppi o geofoni per numero ({columns}) e non per posizione. Aggiungi le posizioni in colonne intestate shot_x e geophone_x, oppure indica come file di coordinate una tabella delle stazioni con le colonne shot, geophone e x, o easting e northing. Solo se i numeri sono distanze lungo la linea, imposta Colonne a "{text}".</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/ends.py" />
      <source>the number of the station</source>
      <translation>il numero della stazione</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/ends.py" />
      <source>{file} lists its geophones several times, but has no column of shots. Add one headed shot_x.</source>
      <translation>{file} elenca più volte i geofoni, ma non ha una colonna di scoppi. Aggiungine una intestata shot_x.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>The roles "{chosen}" cannot be used. Give t, and gx, g or offset.</source>
      <translation>I ruoli "{chosen}" non sono utilizzabili. Indica t, e gx, g oppure offset.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>A table with a column of shots has one column of times. Give the role t once.</source>
      <translation>Una tabella con una colonna di scoppi ha una sola colonna di tempi. Assegna il ruolo t una sola volta.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>it is {column}</source>
      <translation>è {column}</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>the columns {columns} differ, and each could be the {role}</source>
      <translation>le colonne {columns} differiscono e ciascuna potrebbe essere: {role}</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>time</source>
      <translation>tempo</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>{file}: the headings {columns} are not known, so the values gave these columns their roles.</source>
      <translation>{file}: le intestazioni {columns} non sono note, quindi i ruoli di queste colonne sono stati dedotti dai valori.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>It has no headings, and no column grows with the distance between two others, as times do.</source>
      <translation>Non ha intestazioni e nessuna colonna cresce con la distanza tra altre due, come fanno i tempi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>No heading names a time.</source>
      <translation>Nessuna intestazione indica un tempo.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>No heading names the position or number of the geophones.</source>
      <translation>Nessuna intestazione indica la posizione o il numero dei geofoni.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>The columns of {file} ({columns}) were not recognised as picks. {cause} {remedy}</source>
      <translation>Le colonne di {file} ({columns}) non sono state riconosciute come primi arrivi. {cause} {remedy}</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>Head them shot_x, geophone_x and time_ms, or give their roles as Columns, such as: sx gx t.</source>
      <translation>Intestale shot_x, geophone_x e time_ms, oppure indicane i ruoli in Colonne, per esempio: sx gx t.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>If this is right, set Columns to "{text}": {columns}.</source>
      <translation>Se è giusto così, imposta Colonne a "{text}": {columns}.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>{file}: the first column was read as the {role}, since a line has more geophones than shots.</source>
      <translation>{file}: la prima colonna è stata letta come {role}, perché una linea ha più geofoni che scoppi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>{file}: line {row} ("{label}") says nothing known of the shots, and was not read.</source>
      <translation>{file}: la riga {row} ("{label}") non dice nulla di noto sugli scoppi e non è stata letta.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>{file}: line {row} names no geophone, and was read as the positions of the shots.</source>
      <translation>{file}: la riga {row} non indica un geofono ed è stata letta come posizioni degli scoppi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>a time is missing, and blanks do not show whose. Write - in its place.</source>
      <translation>manca un tempo, e gli spazi non indicano quale. Scrivi - al suo posto.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>{file} has only the times of S waves, so its velocities will be those of S waves.</source>
      <translation>{file} contiene solo i tempi delle onde S, quindi le sue velocità saranno quelle delle onde S.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>{file}: the columns {columns} do not name a shot, and were not read.</source>
      <translation>{file}: le colonne {columns} non indicano uno scoppio e non sono state lette.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/layouts.py" />
      <source>{file}: {columns} was not read. If it is the height of the geophones, give it the role gz.</source>
      <translation>{file}: {columns} non è stata letta. Se è la quota dei geofoni, assegnale il ruolo gz.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/offsets.py" />
      <source>the times do not show from where the column {column} is measured</source>
      <translation>i tempi non mostrano da dove è misurata la colonna {column}</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/offsets.py" />
      <source>it runs along the line</source>
      <translation>è misurata lungo la linea</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/offsets.py" />
      <source>it runs from each shot</source>
      <translation>è misurata da ogni scoppio</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/offsets.py" />
      <source>The offsets in column {column} of {file} have no sign, and do not show on which side of its shot each geophone was. Make those before the shot negative, or add a column geophone_x.</source>
      <translation>Gli offset nella colonna {column} di {file} non hanno segno e non mostrano da che lato dello scoppio era ogni geofono. Rendi negativi quelli prima dello scoppio, oppure aggiungi una colonna geophone_x.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/offsets.py" />
      <source>{file}: {count} offsets in column {column} were taken to run back from their shots. Check the plan.</source>
      <translation>{file}: {count} offset della colonna {column} sono stati intesi all'indietro rispetto ai loro scoppi. Controlla la planimetria.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/rows.py" />
      <source>{file} holds no times. Choose a table of picks.</source>
      <translation>{file} non contiene tempi. Scegli una tabella di primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/rows.py" />
      <source>{file}: lines {rows} have no time, and count as no pick.</source>
      <translation>{file}: le righe {rows} non hanno un tempo e valgono come arrivi mancanti.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/rows.py" />
      <source>{file}: {column} says "{word}" of some rows, which are used all the same. To leave them out, mark them with 1 in a column named rejected.</source>
      <translation>{file}: {column} indica "{word}" per alcune righe, che vengono usate comunque. Per escluderle, segnale con 1 in una colonna chiamata rejected.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/rows.py" />
      <source>a positive number</source>
      <translation>un numero positivo</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/rows.py" />
      <source>a layer number (1 = direct wave)</source>
      <translation>un numero di strato (1 = onda diretta)</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/rows.py" />
      <source>the depth of the shot below ground</source>
      <translation>la profondità dello scoppio dal piano campagna</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/rows.py" />
      <source>{file}: each value in {columns} was taken to hold for the empty cells beneath it.</source>
      <translation>{file}: ogni valore di {columns} è stato ritenuto valido per le celle vuote sottostanti.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/rows.py" />
      <source>P or S</source>
      <translation>P o S</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/rows.py" />
      <source>{file}: {count} rows hold S waves, and were not read. To use them, save them as a file of their own.</source>
      <translation>{file}: {count} righe contengono onde S e non sono state lette. Per usarle, salvale in un file a parte.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file}: the heading "{heading}" would put its shot at {at:g}, but the earliest time is at {x:g}. Head each column with its shot's position and unit, such as 12.5 m.</source>
      <translation>{file}: l'intestazione "{heading}" collocherebbe lo scoppio a {at:g}, ma il tempo più breve è a {x:g}. Intesta ogni colonna con posizione e unità del suo scoppio, per esempio 12.5 m.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file}: positions were read as follows: {places}.</source>
      <translation>{file}: le posizioni sono state lette così: {places}.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file}: the heading "{heading}" names a geophone, but the times do not start from there. Head each column with its shot's position and unit, such as 12.5 m.</source>
      <translation>{file}: l'intestazione "{heading}" indica un geofono, ma i tempi non partono da lì. Intesta ogni colonna con posizione e unità del suo scoppio, per esempio 12.5 m.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file}: the heading "{heading}" may put its shot at {minus:g} or at {plus:g}, and the times do not show which. Write the position in brackets, such as ({minus:g} m) or ({plus:g} m).</source>
      <translation>{file}: l'intestazione "{heading}" può collocare lo scoppio a {minus:g} o a {plus:g}, e i tempi non mostrano quale. Scrivi la posizione tra parentesi, per esempio ({minus:g} m) o ({plus:g} m).</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file} does not say where its two shots were, so they were put at {one:g} and {other:g}. If that is wrong, head the two columns with the shots' positions.</source>
      <translation>{file} non indica dove fossero i due scoppi, che sono stati quindi posti a {one:g} e {other:g}. Se è sbagliato, intesta le due colonne con le posizioni degli scoppi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file}: the shot was put at {position:g}, as the title "{title}" says.</source>
      <translation>{file}: lo scoppio è stato posto a {position:g}, come indica il titolo "{title}".</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file} holds one shot ({columns}) and does not say where it was. Give the shot's position under the advanced parameters, or add a column shot_x.</source>
      <translation>{file} contiene un solo scoppio ({columns}) e non dice dov'era. Indica la posizione dello scoppio nei parametri avanzati, oppure aggiungi una colonna shot_x.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file} does not say where its shot was. It was put at {position:.1f}, where the earliest times run to zero; a trigger delay makes that wrong, and the depths with it. Give the shot's position if you know it.</source>
      <translation>{file} non indica dove fosse lo scoppio. È stato posto a {position:.1f}, dove i tempi più brevi tendono a zero; un ritardo di trigger falserebbe la posizione, e con essa le profondità. Indica la posizione dello scoppio, se la conosci.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file}: the positions look like mouse clicks, and were moved by up to {moved:.2g} to a spacing of {step:g}.</source>
      <translation>{file}: le posizioni sembrano clic del mouse e sono state spostate al massimo di {moved:.2g} su un'interdistanza di {step:g}.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file} has a row for each shot, but does not say where the geophones were. Head each column with its geophone's position and unit, such as 12.5 m, or give a station table as the coordinate file.</source>
      <translation>{file} ha una riga per ogni scoppio, ma non dice dove erano i geofoni. Intesta ogni colonna con posizione e unità del suo geofono, per esempio 12.5 m, oppure indica una tabella delle stazioni come file di coordinate.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/shots.py" />
      <source>{file} has a column for each shot, but does not say where the shots were. Head each column with its shot's position and unit, such as 12.5 m, or give a station table as the coordinate file.</source>
      <translation>{file} ha una colonna per scoppio, ma non indica dove fossero gli scoppi. Intesta ogni colonna con posizione e unità del suo scoppio, ad esempio 12.5 m, o fornisci una tabella delle stazioni come file di coordinate.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/stacks.py" />
      <source>no picks follow the title of this shot. Restore them, or delete the title.</source>
      <translation>al titolo di questo scoppio non segue alcun arrivo. Ripristina gli arrivi o elimina il titolo.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/stacks.py" />
      <source>{file} holds the shots of several lines or waves ({names}). Save each as a file of its own.</source>
      <translation>{file} contiene gli scoppi di più linee od onde ({names}). Salva ciascuna in un file a parte.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/stacks.py" />
      <source>this shot has the columns {own}, but the first has {first}. Give all shots the same columns.</source>
      <translation>questo scoppio ha le colonne {own}, ma il primo ha {first}. Usa le stesse colonne per tutti gli scoppi.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/stacks.py" />
      <source>a value is missing, and blanks do not show which. Write - in its place.</source>
      <translation>manca un valore e gli spazi non mostrano quale. Scrivi - al suo posto.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/stacks.py" />
      <source>{file}: the tables of {count} shots were joined ({titles}).</source>
      <translation>{file}: le tabelle di {count} scoppi sono state unite ({titles}).</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/tabular/stacks.py" />
      <source>Title</source>
      <translation>Titolo</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/units.py" />
      <source>{file}: read as {format}, with times in {time}, lengths in {length} and z {sign}. Columns: {columns}.</source>
      <translation>{file}: letto come {format}, con tempi in {time}, lunghezze in {length} e z {sign}. Colonne: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/units.py" />
      <source>down</source>
      <translation>verso il basso</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/units.py" />
      <source>up</source>
      <translation>verso l'alto</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/units.py" />
      <source>{file}: the times cannot be in {stated} at these distances, and were read as {unit}.</source>
      <translation>{file}: a queste distanze i tempi non possono essere in {stated} e sono stati letti come {unit}.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/units.py" />
      <source>{file}: times in {unit} would mean {speed:.3g} m/s. Check the time unit, length unit and columns.</source>
      <translation>{file}: tempi in {unit} darebbero {speed:.3g} m/s. Controlla l'unità di tempo, l'unità di lunghezza e le colonne.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/units.py" />
      <source>{file}: {count} times were 1000 times off, and were corrected (picks {picks}).</source>
      <translation>{file}: {count} tempi erano errati di un fattore 1000 e sono stati corretti (arrivi {picks}).</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/units.py" />
      <source>{file}: {count} times are far too long, and were excluded (picks {picks}).</source>
      <translation>{file}: {count} tempi sono di gran lunga eccessivi e sono stati esclusi (arrivi {picks}).</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>Line {line} has no picks in use, and was not written.</source>
      <translation>La linea {line} non ha arrivi in uso e non è stata scritta.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>{file} does not hold, of line {line}: {lost}.</source>
      <translation>Della linea {line}, {file} non conserva: {lost}.</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>map coordinates</source>
      <translation>le coordinate cartografiche</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>bends and shots beside the line (offsets change by up to {change:.2f} m)</source>
      <translation>le curve e gli scoppi a lato della linea (gli offset cambiano fino a {change:.2f} m)</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>shots or geophones without picks</source>
      <translation>gli scoppi o i geofoni senza arrivi</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>its name</source>
      <translation>il nome</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>shot names and geophone numbers</source>
      <translation>i nomi degli scoppi e i numeri dei geofoni</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>the depths of buried shots</source>
      <translation>le profondità degli scoppi in foro</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>heights</source>
      <translation>le quote</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>errors</source>
      <translation>gli errori</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>layers</source>
      <translation>gli strati</translation>
    </message>
    <message>
      <location filename="../core/formats/picks/writing.py" />
      <source>{count} picks that are not used</source>
      <translation>{count} arrivi non usati</translation>
    </message>
    <message>
      <location filename="../core/formats/records/reading.py" />
      <source>{file} is larger than {limit} MB. Split it into files of fewer shots.</source>
      <translation>{file} supera {limit} MB. Dividilo in file con meno scoppi.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>{file} is damaged: {problem}. Copy it from the recorder again, or leave it out.</source>
      <translation>{file} è danneggiato: {problem}. Copialo di nuovo dal sismografo, oppure omettilo.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>{file} is cut short, and only its {count} whole traces were read. Copy it from the recorder again.</source>
      <translation>{file} è troncato e sono state lette solo le sue {count} tracce intere. Copialo di nuovo dal sismografo.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>{file} holds more than {limit} million samples in one record. Split it into shorter records.</source>
      <translation>{file} contiene più di {limit} milioni di campioni in una registrazione. Dividilo in registrazioni più brevi.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>The channels of {file} have different sample intervals. Export them with one interval.</source>
      <translation>I canali di {file} hanno intervalli di campionamento diversi. Esportali con un unico intervallo.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>{file}: the sample interval of {stated:g} ms was taken to be {true:g} ms, rounded.</source>
      <translation>{file}: l'intervallo di campionamento di {stated:g} ms è stato inteso come arrotondamento di {true:g} ms.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>its recording delay is impossible</source>
      <translation>il ritardo di registrazione è impossibile</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>its traces are empty, or cover quite different times</source>
      <translation>le tracce sono vuote o coprono tempi molto diversi</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>{file}: {count} samples are not numbers, and were set to zero.</source>
      <translation>{file}: {count} campioni non sono numeri e sono stati azzerati.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/seg2.py" />
      <source>its list of traces is empty or incomplete</source>
      <translation>l'elenco delle tracce è vuoto o incompleto</translation>
    </message>
    <message>
      <location filename="../core/formats/records/seg2.py" />
      <source>its traces overlap</source>
      <translation>le tracce si sovrappongono</translation>
    </message>
    <message>
      <location filename="../core/formats/records/seg2.py" />
      <source>it ends before its first trace does</source>
      <translation>termina prima della fine della prima traccia</translation>
    </message>
    <message>
      <location filename="../core/formats/records/seg2.py" />
      <source>This recorder writes its pre-trigger as a delay, so records begin {time:g} ms before the shot.</source>
      <translation>Questo sismografo scrive il pre-trigger come ritardo, quindi le registrazioni iniziano {time:g} ms prima dello scoppio.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/seg2.py" />
      <source>a trace has no valid header</source>
      <translation>una traccia non ha un'intestazione valida</translation>
    </message>
    <message>
      <location filename="../core/formats/records/text_columns.py" />
      <source>{file}: the last line is incomplete, and was left out.</source>
      <translation>{file}: l'ultima riga è incompleta ed è stata omessa.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/text_columns.py" />
      <source>{file}: the first column was taken as time in {unit}.</source>
      <translation>{file}: la prima colonna è stata intesa come tempo in {unit}.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/text_columns.py" />
      <source>{file} has no column of evenly spaced times. If it holds traces, give the sample interval.</source>
      <translation>{file} non ha una colonna di tempi equispaziati. Se contiene tracce, indica l'intervallo di campionamento.</translation>
    </message>
    <message>
      <location filename="../core/formats/records/text_columns.py" />
      <source>{file} is not a SEG-2, SEG-Y or SU record, nor text with a column for each channel. Export it as one.</source>
      <translation>{file} non è una registrazione SEG-2, SEG-Y o SU, né testo con una colonna per canale. Esportalo in uno di questi formati.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/arranging.py" />
      <source>{file} holds no rows of data. Choose a filled table.</source>
      <translation>{file} non contiene righe di dati. Scegli una tabella compilata.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/arranging.py" />
      <source>there are {cells} cells under {count} headings. Head every column, and put quotation marks around a value that holds the separator, such as a decimal comma.</source>
      <translation>ci sono {cells} celle sotto {count} intestazioni. Intesta ogni colonna e metti tra virgolette i valori che contengono il separatore, come una virgola decimale.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/arranging.py" />
      <source>{file}: the text from line {row} on holds no numbers, and was not read.</source>
      <translation>{file}: il testo dalla riga {row} in poi non contiene numeri e non è stato letto.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/arranging.py" />
      <source>{file}: line {row} sums up the table, and was not read.</source>
      <translation>{file}: la riga {row} riepiloga la tabella e non è stata letta.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/cells.py" />
      <source>{whole} or {fraction}, whichever is meant: the other numbers leave its mark in doubt</source>
      <translation>{whole} o {fraction}, secondo il valore voluto: gli altri numeri non chiariscono il significato del separatore</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/choosing.py" />
      <source>{file}: the roles of {columns} are not used. They lack another column, or another takes their place.</source>
      <translation>{file}: i ruoli di {columns} non sono usati. Manca un'altra colonna, oppure un'altra ne prende il posto.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/choosing.py" />
      <source>The roles that you chose go by place, and hold for all of {files}, whose columns differ. Look at each file. If they need different roles, give them headings instead.</source>
      <translation>I ruoli scelti seguono l'ordine delle colonne e valgono per tutti i file {files}, che hanno colonne diverse. Controlla ogni file. Se servono ruoli diversi, usa invece le intestazioni.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>column {number}</source>
      <translation>colonna {number}</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>{role} in {unit}</source>
      <translation>{role} in {unit}</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>not read: {columns}</source>
      <translation>non lette: {columns}</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>Columns of {source}: {columns}.</source>
      <translation>Colonne di {source}: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>"{text}" if {meaning}</source>
      <translation>"{text}" se {meaning}</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>{source} can be read in more than one way: {cause}. Set {setting} to {ways}.</source>
      <translation>{source} si può leggere in più modi: {cause}. Imposta {setting} a {ways}.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>, or </source>
      <translation>, oppure </translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>{name} at {at:g}</source>
      <translation>{name} a {at:g}</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>{source} gives {column} in more than one unit ({units}). Convert its values to one unit, and state that in its heading.</source>
      <translation>{source} dà {column} in più di un'unità ({units}). Converti i valori in una sola unità e indicala nell'intestazione.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>its lengths have no unit, and a note or a column speaks of feet</source>
      <translation>le sue lunghezze non hanno unità, e una nota o una colonna parla di piedi</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>{count} roles were given, but {file} has {width} columns. Give one role a column.</source>
      <translation>Sono stati indicati {count} ruoli, ma {file} ha {width} colonne. Indica un ruolo per colonna.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>The roles are: {roles}.</source>
      <translation>I ruoli sono: {roles}.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>The units of {role} are: {units}.</source>
      <translation>Le unità di {role} sono: {units}.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>Give the role {role} once.</source>
      <translation>Indica il ruolo {role} una sola volta.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>Only a column of times takes @, followed by the position of its shot.</source>
      <translation>Solo una colonna di tempi accetta @, seguito dalla posizione del suo scoppio.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/columns.py" />
      <source>"{word}" in {setting} cannot be used for {file}. {problem}</source>
      <translation>"{word}" in {setting} non è utilizzabile per {file}. {problem}</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/gpx.py" />
      <source>{file} is not valid GPX at line {row}. Export it again.</source>
      <translation>{file} non è un GPX valido alla riga {row}. Esportalo di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/gpx.py" />
      <source>{file} has more than {limit} points. Save the lines in a file of their own.</source>
      <translation>{file} ha più di {limit} punti. Salva le linee in un file a parte.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/gpx.py" />
      <source>{file} holds no track, no route and fewer than two waypoints. Choose another file.</source>
      <translation>{file} non contiene tracce né rotte, e ha meno di due waypoint. Scegli un altro file.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/line_names.py" />
      <source>The line name "{name}" ({source}) looks like another spelling of "{usual}", but counts as a line of its own. If they are one line, spell it the same everywhere.</source>
      <translation>Il nome di linea "{name}" ({source}) sembra un'altra grafia di "{usual}", ma conta come una linea a sé. Se sono la stessa linea, scrivilo ovunque allo stesso modo.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/points.py" />
      <source>{file} is a GPX file. A hand-held receiver is metres off in place, and more in height.</source>
      <translation>{file} è un file GPX. Un ricevitore palmare sbaglia di metri la posizione, e ancor più la quota.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/points.py" />
      <source>{file} is laid across the page, so each of its columns was read as a line.</source>
      <translation>{file} è disposto in orizzontale, quindi ogni sua colonna è stata letta come una riga.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/points.py" />
      <source>an angle in degrees</source>
      <translation>un angolo in gradi</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/points.py" />
      <source>{other} holds the lines {names}, and none is called {line}. Name the line as its pick file.</source>
      <translation>{other} contiene le linee {names}, e nessuna si chiama {line}. Dai alla linea il nome del suo file di primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/spreadsheets.py" />
      <source>Reading {file} needs GDAL's Python package. Install it, or save the sheet as CSV.</source>
      <translation>Per leggere {file} serve il pacchetto Python di GDAL. Installalo, o salva il foglio come CSV.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/spreadsheets.py" />
      <source>The workbook {file} is too large: a sheet reaches row {row} and column {column} or beyond, and the limits for all sheets together are {rows} rows, {columns} columns and {cells} cells. Delete the rows and columns beyond the table, even if they look empty, or save the table alone as CSV.</source>
      <translation>La cartella di lavoro {file} è troppo grande: un foglio arriva almeno alla riga {row} e alla colonna {column}, e i limiti per tutti i fogli insieme sono {rows} righe, {columns} colonne e {cells} celle. Elimina le righe e le colonne oltre la tabella, anche se sembrano vuote, oppure salva la sola tabella come CSV.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/spreadsheets.py" />
      <source>{file} is damaged, locked by a password, or no spreadsheet. Save it again as xlsx, ods or CSV.</source>
      <translation>{file} è danneggiato, protetto da password o non è un foglio di calcolo. Salvalo di nuovo come xlsx, ods o CSV.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/spreadsheets.py" />
      <source>The workbook {file} is too large: it unpacks to more than {limit} MB. Delete the rows and columns beyond the table, even if they look empty, or save the table alone as CSV.</source>
      <translation>La cartella di lavoro {file} è troppo grande: decompressa supera {limit} MB. Elimina le righe e le colonne oltre la tabella, anche se sembrano vuote, oppure salva la sola tabella come CSV.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/station_table.py" />
      <source>shot {name}</source>
      <translation>scoppio {name}</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/station_table.py" />
      <source>geophone {name}</source>
      <translation>geofono {name}</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/station_table.py" />
      <source>{file} has no {station} in its column {column}. Add it, or correct the picks.</source>
      <translation>In {file} manca la voce {station} nella colonna {column}. Aggiungila o correggi gli arrivi.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/station_table.py" />
      <source>{station} is listed again, at another position. Keep one row, or tell them apart by a column type (shot or geophone) or line.</source>
      <translation>{station} compare di nuovo, in un'altra posizione. Tieni una sola riga, o distinguile con una colonna type (shot o geophone) o line.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/station_table.py" />
      <source>positions from {file} ({columns})</source>
      <translation>posizioni da {file} ({columns})</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/table.py" />
      <source>{file} has several columns that could be {role}: {columns}. Rename or delete all but one.</source>
      <translation>{file} ha più colonne che potrebbero essere {role}: {columns}. Rinominale o eliminale tutte tranne una.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/table.py" />
      <source>{file} has no column {name} (it has: {columns}). Add or rename the column.</source>
      <translation>{file} non ha la colonna {name} (ha: {columns}). Aggiungi o rinomina la colonna.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/table.py" />
      <source>a whole number</source>
      <translation>un numero intero</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/table.py" />
      <source>column {column} is empty. Fill in {expected}, or delete the row.</source>
      <translation>la colonna {column} è vuota. Inserisci {expected}, o elimina la riga.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/table.py" />
      <source>{file} has no filled sheet named {sheet}. Choose one of: {sheets}.</source>
      <translation>{file} non ha un foglio compilato di nome {sheet}. Scegline uno tra: {sheets}.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/table.py" />
      <source>{file}: the sheet {sheet} was read, and not {others}. To read another, save it as a file of its own.</source>
      <translation>{file}: è stato letto il foglio {sheet}, e non {others}. Per leggerne un altro, salvalo in un file a sé.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>{file}, line {row}: {problem}</source>
      <translation>{file}, riga {row}: {problem}</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>Could not read {file}: {reason}. Choose another file.</source>
      <translation>Impossibile leggere {file}: {reason}. Scegli un altro file.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>{file} is larger than {limit} MB. Split it, or save a layer of this size as a GeoPackage.</source>
      <translation>{file} supera {limit} MB. Dividilo, oppure salva un layer di queste dimensioni come GeoPackage.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>{file} has more than {limit} lines. Delete the empty ones, or split it.</source>
      <translation>{file} ha più di {limit} righe. Elimina quelle vuote, oppure dividilo.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>{file} is not in UTF-8, and was read as Western European text ("{sample}"). If names come out garbled, save it as UTF-8.</source>
      <translation>{file} non è in UTF-8 ed è stato letto come testo dell'Europa occidentale ("{sample}"). Se i nomi risultano alterati, salvalo in UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>{file} is not a text table. If it holds shot records, give it to Pick first breaks.</source>
      <translation>{file} non è una tabella di testo. Se contiene registrazioni degli scoppi, usalo con l'algoritmo che legge i primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>{file} has more than {limit} rows.</source>
      <translation>{file} ha più di {limit} righe.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>{file} has more than {limit} columns.</source>
      <translation>{file} ha più di {limit} colonne.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>{file} has more than {limit} cells.</source>
      <translation>{file} ha più di {limit} celle.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>Delete the rows and columns that are empty or not needed, or split it.</source>
      <translation>Elimina le righe e le colonne vuote o non necessarie, oppure dividilo.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/text.py" />
      <source>a quotation mark is never closed. Remove or close it.</source>
      <translation>delle virgolette non vengono mai chiuse. Rimuovile o chiudile.</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>name</source>
      <translation>nome</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>longitude</source>
      <translation>longitudine</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>latitude</source>
      <translation>latitudine</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>easting</source>
      <translation>est</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>northing</source>
      <translation>nord</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>depth to rock</source>
      <translation>profondità della roccia</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>level of rock</source>
      <translation>quota della roccia</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>rock reached</source>
      <translation>roccia raggiunta</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>rockhead</source>
      <translation>tetto della roccia</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>final depth</source>
      <translation>profondità finale</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>ground level</source>
      <translation>quota del terreno</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>standard deviation</source>
      <translation>deviazione standard</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>doubtful</source>
      <translation>dubbio</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>level of the top</source>
      <translation>quota del tetto</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>level of the base</source>
      <translation>quota del letto</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>top</source>
      <translation>tetto</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>base</source>
      <translation>letto</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>depth</source>
      <translation>profondità</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>thickness</source>
      <translation>spessore</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>description</source>
      <translation>descrizione</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>lithology</source>
      <translation>litologia</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>weathering grade</source>
      <translation>grado di alterazione</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>core recovery</source>
      <translation>recupero</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>solid core</source>
      <translation>carota integra</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>RQD</source>
      <translation>RQD</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>angle from the vertical</source>
      <translation>angolo dalla verticale</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>angle from the horizontal</source>
      <translation>angolo dall'orizzontale</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>inclination</source>
      <translation>inclinazione</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>azimuth</source>
      <translation>azimut</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>log</source>
      <translation>stratigrafia</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/boreholes.py" />
      <source>Columns (in Import boreholes)</source>
      <translation>Colonne (in «Importa sondaggi»)</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/coordinates.py" />
      <source>distance along the ground</source>
      <translation>distanza lungo il terreno</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/coordinates.py" />
      <source>geophone number</source>
      <translation>numero del geofono</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/coordinates.py" />
      <source>shot number</source>
      <translation>numero dello scoppio</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/coordinates.py" />
      <source>line name</source>
      <translation>nome della linea</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/coordinates.py" />
      <source>point name</source>
      <translation>nome del punto</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/coordinates.py" />
      <source>kind of point</source>
      <translation>tipo di punto</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/coordinates.py" />
      <source>height</source>
      <translation>quota</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/coordinates.py" />
      <source>position along the line</source>
      <translation>posizione lungo la linea</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/coordinates.py" />
      <source>Columns of coordinate files</source>
      <translation>Colonne dei file di coordinate</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/coordinates.py" />
      <source>Columns of height profiles</source>
      <translation>Colonne dei profili altimetrici</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>shot position or x</source>
      <translation>posizione o x dello scoppio</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>shot y</source>
      <translation>y dello scoppio</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>shot height</source>
      <translation>quota dello scoppio</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>geophone position or x</source>
      <translation>posizione o x del geofono</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>geophone y</source>
      <translation>y del geofono</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>geophone height</source>
      <translation>quota del geofono</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>error of the time</source>
      <translation>errore del tempo</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>used or not</source>
      <translation>usato o no</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>rejected or not</source>
      <translation>scartato o no</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>layer number</source>
      <translation>numero dello strato</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>wave, P or S</source>
      <translation>onda, P o S</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>shot depth</source>
      <translation>profondità dello scoppio</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>offset from the shot</source>
      <translation>offset dallo scoppio</translation>
    </message>
    <message>
      <location filename="../core/formats/tables/vocabulary/picks.py" />
      <source>Columns</source>
      <translation>Colonne</translation>
    </message>
    <message>
      <location filename="../core/ground/class_map.py" />
      <source>The depth and its uncertainty have no cell in common. Choose the rasters of one map.</source>
      <translation>La profondità e la sua incertezza non hanno celle in comune. Scegli i raster di una stessa mappa.</translation>
    </message>
    <message>
      <location filename="../core/ground/class_map.py" />
      <source>The ground class is uncertain in {share:.1%} of the map. There, consider both classes, or measure Vs.</source>
      <translation>La categoria di sottosuolo è incerta nel {share:.1%} della mappa. Lì considera entrambe le categorie, o misura Vs.</translation>
    </message>
    <message>
      <location filename="../core/ground/class_map.py" />
      <source>In {share:.1%} of the map Vs,eq is below 100 m/s, and NTC 2018 requires a site-response analysis.</source>
      <translation>Nel {share:.1%} della mappa Vs,eq è inferiore a 100 m/s, e le NTC 2018 richiedono un'analisi di risposta sismica locale.</translation>
    </message>
    <message>
      <location filename="../core/ground/class_map.py" />
      <source>In {share:.1%} of the map the profiles' cover, known to {depth:g} m, reaches neither 30 m nor rock. Its last layer was continued.</source>
      <translation>Nel {share:.1%} della mappa la copertura dei profili, nota fino a {depth:g} m, non raggiunge né i 30 m né la roccia. Il suo ultimo strato è stato prolungato.</translation>
    </message>
    <message>
      <location filename="../core/ground/class_map.py" />
      <source>The rock is slower than 800 m/s, so it is not the codes' bedrock, and Vs,eq is Vs30.</source>
      <translation>La roccia ha velocità inferiore a 800 m/s, quindi non è il substrato delle norme, e Vs,eq coincide con Vs30.</translation>
    </message>
    <message>
      <location filename="../core/ground/classes.py" />
      <source>{name}: the profile ends at {depth:g} m, above the foundation, so it has no Vs30 or ground class.</source>
      <translation>{name}: il profilo termina a {depth:g} m, sopra la fondazione, quindi non ha Vs30 né categoria di sottosuolo.</translation>
    </message>
    <message>
      <location filename="../core/ground/classes.py" />
      <source>{name}: the profile covers {depth:g} m and reaches neither 30 m nor rock (Vs of 800 m/s), so it has no Vs30 or ground class. If its last layer continued, Vs30 would be {vs30:.0f} m/s.</source>
      <translation>{name}: il profilo copre {depth:g} m e non raggiunge né i 30 m né la roccia (Vs di 800 m/s), quindi non ha Vs30 né categoria di sottosuolo. Se l'ultimo strato proseguisse, Vs30 sarebbe {vs30:.0f} m/s.</translation>
    </message>
    <message>
      <location filename="../core/ground/classes.py" />
      <source>{name}: the profile ends in rock after {depth:g} m. For Vs30 that rock is continued to 30 m.</source>
      <translation>{name}: il profilo termina in roccia dopo {depth:g} m. Per Vs30 quella roccia è prolungata fino a 30 m.</translation>
    </message>
    <message>
      <location filename="../core/ground/classes.py" />
      <source>{name}: the ground at {depth:.1f} m is much slower than that above it. The NTC 2018 classes presume that stiffness grows with depth; consider a site-response analysis.</source>
      <translation>{name}: il terreno a {depth:.1f} m è molto più lento di quello soprastante. Le categorie delle NTC 2018 presuppongono una rigidezza crescente con la profondità; valuta un'analisi di risposta sismica locale.</translation>
    </message>
    <message>
      <location filename="../core/ground/classes.py" />
      <source>{name}: the mean velocity is below 100 m/s. NTC 2018 has no class for this and requires a site-response analysis; under Eurocode 8, check for class S1.</source>
      <translation>{name}: la velocità media è inferiore a 100 m/s. Le NTC 2018 non prevedono una categoria per questo caso e richiedono un'analisi di risposta sismica locale; per l'Eurocodice 8 verifica la categoria S1.</translation>
    </message>
    <message>
      <location filename="../core/ground/classes.py" />
      <source>{name}: Vs30 or Vs,eq is within 5 % of the class limit of {limit} m/s. Consider both classes.</source>
      <translation>{name}: Vs30 o Vs,eq è entro il 5 % dal limite di categoria di {limit} m/s. Considera entrambe le categorie.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>{name}: Vs is not known from the ground down, so there is no Vs30 or ground class.</source>
      <translation>{name}: Vs non è nota a partire dal piano campagna, quindi non ci sono Vs30 né categoria di sottosuolo.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>{name}: the last layer, from {depth:.1f} m, is slower than rock and was taken to continue to 30 m.</source>
      <translation>{name}: l'ultimo strato, da {depth:.1f} m, è più lento della roccia ed è stato prolungato fino a 30 m.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>Working modulus (indicative): Fahey and Carter (1993), for soil at the given safety factor.</source>
      <translation>Modulo operativo (indicativo): Fahey e Carter (1993), per terreno al fattore di sicurezza indicato.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>Friction angle (indicative): Uzielli and others (2013), for clean uncemented sand, Vs1 125-225 m/s.</source>
      <translation>Angolo di attrito (indicativo): Uzielli et al. (2013), per sabbia pulita non cementata, Vs1 125-225 m/s.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>Undrained strength (indicative): Levesque and others (2007), for intact clay; given for Vs up to 360 m/s.</source>
      <translation>Resistenza non drenata (indicativa): Levesque et al. (2007), per argilla intatta; fornita per Vs fino a 360 m/s.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>RQD (indicative): the squared ratio of Vp to that of intact rock; for rock only.</source>
      <translation>RQD (indicativo): quadrato del rapporto tra Vp e quella della roccia intatta; solo per la roccia.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>Velocity does not tell sand from clay: use the estimate that suits the soil. None replaces a test.</source>
      <translation>La velocità non distingue la sabbia dall'argilla: usa la stima adatta al terreno. Nessuna sostituisce una prova.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>{name}: the soil of the layers that start at {depths} m is probably saturated. Vp there is that of the water, so Poisson's ratio and the bulk and oedometric moduli do not describe the soil skeleton, and Young's modulus is the undrained one.</source>
      <translation>{name}: il terreno degli strati che iniziano a {depths} m è probabilmente saturo. Lì Vp è quella dell'acqua, quindi il coefficiente di Poisson e i moduli di compressibilità volumetrica ed edometrico non descrivono lo scheletro solido, e il modulo di Young è quello non drenato.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>{name}: in the layers that start at {depths} m Vp is under 1.155 times Vs, which no ground allows, so all that needs Vp is left empty. Check that the waves are not swapped.</source>
      <translation>{name}: negli strati che iniziano a {depths} m Vp è meno di 1.155 volte Vs, cosa impossibile in un terreno, quindi tutto ciò che richiede Vp resta vuoto. Controlla che le onde non siano scambiate.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>{name}: Poisson's ratio is negative in the layers that start at {depths} m. Check the picks.</source>
      <translation>{name}: il coefficiente di Poisson è negativo negli strati che iniziano a {depths} m. Controlla i primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>No S-wave station with bedrock has a P-wave one within {reach:g} m. Choose layers of the same line.</source>
      <translation>Nessuna stazione in onde S con substrato ne ha una in onde P entro {reach:g} m. Scegli layer della stessa linea.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>Stations {names} lack bedrock or a P-wave station nearby, and were left out.</source>
      <translation>Le stazioni {names} sono prive di substrato o di una stazione in onde P vicina e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../core/ground/parameters.py" />
      <source>At stations {names} the P and S depths differ by more than 25 %, so Vp was not used. The P waves may follow the water table.</source>
      <translation>Alle stazioni {names} le profondità P e S differiscono di oltre il 25 %, quindi Vp non è stata usata. Le onde P potrebbero seguire la falda.</translation>
    </message>
    <message>
      <location filename="../core/ground/profile.py" />
      <source>A velocity profile needs at least one layer, and one velocity for each.</source>
      <translation>Un profilo di velocità richiede almeno uno strato, e una velocità per ciascuno.</translation>
    </message>
    <message>
      <location filename="../core/ground/profile.py" />
      <source>Each layer of a velocity profile must end deeper than the one above it.</source>
      <translation>Ogni strato di un profilo di velocità deve terminare più in profondità di quello soprastante.</translation>
    </message>
    <message>
      <location filename="../core/ground/profile.py" />
      <source>Each layer of a velocity profile needs a velocity above zero.</source>
      <translation>Ogni strato di un profilo di velocità richiede una velocità maggiore di zero.</translation>
    </message>
    <message>
      <location filename="../core/mapping/anomalies.py" />
      <source>bedrock slows from {reference:.0f} to {velocity:.0f} m/s between {start:.0f} and {end:.0f} m</source>
      <translation>il substrato rallenta da {reference:.0f} a {velocity:.0f} m/s tra {start:.0f} e {end:.0f} m</translation>
    </message>
    <message>
      <location filename="../core/mapping/anomalies.py" />
      <source>bedrock steps by {throw:.1f} m between {start:.0f} and {end:.0f} m</source>
      <translation>il substrato ha un gradino di {throw:.1f} m tra {start:.0f} e {end:.0f} m</translation>
    </message>
    <message>
      <location filename="../core/mapping/anomalies.py" />
      <source>Line {line}: {what}. This may be a fault or fractured rock; drill there before relying on it.</source>
      <translation>Linea {line}: {what}. Può trattarsi di una faglia o di roccia fratturata; esegui lì un sondaggio prima di farvi affidamento.</translation>
    </message>
    <message>
      <location filename="../core/mapping/anomalies.py" />
      <source>Line {lines}: there is one velocity for the whole line, or too few, so no slow zone could show. The layered inversion lets the velocity vary along a line.</source>
      <translation>Linea {lines}: c'è una sola velocità per tutta la linea, o ce ne sono troppo poche, quindi non può emergere alcuna zona lenta. L'inversione a strati lascia variare la velocità lungo la linea.</translation>
    </message>
    <message>
      <location filename="../core/mapping/boreholes.py" />
      <source>{first} and {second} ({difference:.1f} m in {distance:.1f} m)</source>
      <translation>{first} e {second} ({difference:.1f} m in {distance:.1f} m)</translation>
    </message>
    <message>
      <location filename="../core/mapping/boreholes.py" />
      <source>These boreholes contradict each other: {names}. The map cannot honour both, and is unsure there. Check the logs and positions; one may have met a boulder, or a fault may lie between them.</source>
      <translation>Questi sondaggi si contraddicono: {names}. La mappa non può rispettarli entrambi e lì è incerta. Controlla stratigrafie e posizioni; uno può aver incontrato un trovante, o tra i due può esserci una faglia.</translation>
    </message>
    <message>
      <location filename="../core/mapping/boreholes.py" />
      <source>{name} (rock at {drilled:.1f} m, not {mapped:.1f} m)</source>
      <translation>{name} (roccia a {drilled:.1f} m, non a {mapped:.1f} m)</translation>
    </message>
    <message>
      <location filename="../core/mapping/boreholes.py" />
      <source>{name} (no rock down to {drilled:.1f} m, though mapped at {mapped:.1f} m)</source>
      <translation>{name} (roccia assente fino a {drilled:.1f} m, benché mappata a {mapped:.1f} m)</translation>
    </message>
    <message>
      <location filename="../core/mapping/boreholes.py" />
      <source>These boreholes contradict the lines around them: {names}. The map follows the boreholes there, and the lines farther away. Check the logs, the positions and the picks.</source>
      <translation>Questi sondaggi contraddicono le linee circostanti: {names}. La mappa segue lì i sondaggi, e più lontano le linee. Controlla le stratigrafie, le posizioni e i primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/mapping/boundaries.py" />
      <source>The faults at the site have {count} segments, and the limit is {most}. Simplify them.</source>
      <translation>Le faglie del sito hanno {count} segmenti e il limite è {most}. Semplificale.</translation>
    </message>
    <message>
      <location filename="../core/mapping/boundaries.py" />
      <source>The outcrops at the site have {length:.0f} km of edge, and the limit is {most:.0f} km. Select those near the lines, or map a part of the site.</source>
      <translation>Gli affioramenti nel sito hanno {length:.0f} km di bordo, e il limite è {most:.0f} km. Seleziona quelli vicini alle linee, oppure mappa una parte del sito.</translation>
    </message>
    <message>
      <location filename="../core/mapping/cross_section.py" />
      <source>{name} ({offset:.0f} m left)</source>
      <translation>{name} ({offset:.0f} m a sinistra)</translation>
    </message>
    <message>
      <location filename="../core/mapping/cross_section.py" />
      <source>{name} ({offset:.0f} m right)</source>
      <translation>{name} ({offset:.0f} m a destra)</translation>
    </message>
    <message>
      <location filename="../core/mapping/cross_section.py" />
      <source>Section {name} is {length:.0f} m long, more than {most} raster cells. Check its CRS, or split it.</source>
      <translation>La sezione {name} è lunga {length:.0f} m, più di {most} celle del raster. Controllane il SR, o dividila.</translation>
    </message>
    <message>
      <location filename="../core/mapping/cross_section.py" />
      <source>Section {name}: bedrock is not mapped along {share} % of it.</source>
      <translation>Sezione {name}: il substrato non è mappato sul {share} % della lunghezza.</translation>
    </message>
    <message>
      <location filename="../core/mapping/cross_section.py" />
      <source>Section {name}: there is no ground level along {share} % of it.</source>
      <translation>Sezione {name}: manca la quota del terreno sul {share} % della lunghezza.</translation>
    </message>
    <message>
      <location filename="../core/mapping/cross_section.py" />
      <source>Section {name}: bedrock is drawn without its uncertainty along {share} % of it.</source>
      <translation>Sezione {name}: il substrato è disegnato senza incertezza sul {share} % della lunghezza.</translation>
    </message>
    <message>
      <location filename="../core/mapping/cross_section.py" />
      <source>Section {name}: the DEM and the bedrock rasters contradict each other along {share} % of it, and rock is drawn no higher than the ground. Give the DEM that the map was made with, in its unit.</source>
      <translation>Sezione {name}: il DEM e i raster del substrato si contraddicono sul {share} % della lunghezza, e la roccia non è disegnata più in alto del terreno. Fornisci il DEM con cui è stata fatta la mappa, nella sua unità.</translation>
    </message>
    <message>
      <location filename="../core/mapping/cross_section.py" />
      <source>Borehole {hole} has no ground level, and is left off section {name}. Give a DEM that covers it.</source>
      <translation>Il sondaggio {hole} non ha la quota del terreno ed è omesso dalla sezione {name}. Fornisci un DEM che lo copra.</translation>
    </message>
    <message>
      <location filename="../core/mapping/cross_section.py" />
      <source>Borehole {hole} has no ground level of its own, and hangs from that of section {name}.</source>
      <translation>Il sondaggio {hole} non ha una propria quota del terreno ed è riferito a quella della sezione {name}.</translation>
    </message>
    <message>
      <location filename="../core/mapping/edge_doubt.py" />
      <source>{line} (stations: {count})</source>
      <translation>{line} (stazioni: {count})</translation>
    </message>
    <message>
      <location filename="../core/mapping/edge_doubt.py" />
      <source>These lines step a little beside the fault as drawn: {names}. The map steps at the drawn fault, and leaves out the stations in between. Move the fault to where the sections step.</source>
      <translation>Queste linee hanno un gradino poco a lato della faglia disegnata: {names}. La mappa ha il gradino alla faglia disegnata e omette le stazioni intermedie. Sposta la faglia dove le sezioni hanno il gradino.</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>Boreholes {names} lie more than {reach:.0f} m from every station, and are not used in the map.</source>
      <translation>I sondaggi {names} distano più di {reach:.0f} m da ogni stazione e non sono usati nella mappa.</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>Depth points {names} lie more than {reach:.0f} m from every station, and are not used in the map.</source>
      <translation>I punti di profondità {names} distano più di {reach:.0f} m da ogni stazione e non sono usati nella mappa.</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>There are {count} boreholes at the site, and the limit is {most}. Give some as depth points.</source>
      <translation>Nel sito ci sono {count} sondaggi e il limite è {most}. Forniscine alcuni come punti di profondità.</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>There are {count} depth points at the site, and the limit is {most}. Thin them out.</source>
      <translation>Nel sito ci sono {count} punti di profondità, e il limite è {most}. Diradali.</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>Outcrops {names} are narrower than {width:g} m, wholly or in part. Such slivers are usually left by digitising or clipping, and were ignored. If rock is exposed there, draw it wider.</source>
      <translation>Gli affioramenti {names} sono, del tutto o in parte, più stretti di {width:g} m. Simili schegge sono di solito residui di digitalizzazione o di ritaglio e sono state ignorate. Se lì la roccia affiora, disegnala più larga.</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>{line} (at {count} of its stations, up to {depth:.1f} m)</source>
      <translation>{line} (in {count} delle sue stazioni, fino a {depth:.1f} m)</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>These lines find cover inside an outcrop: {names}.</source>
      <translation>Queste linee trovano copertura all'interno di un affioramento: {names}.</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>These boreholes find cover inside an outcrop: {names}.</source>
      <translation>Questi sondaggi trovano copertura all'interno di un affioramento: {names}.</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>These depth points find cover inside an outcrop: {names}.</source>
      <translation>Questi punti di profondità trovano copertura all'interno di un affioramento: {names}.</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>The map shows rock at the surface there. Check the outcrop's outline; its rock may be weathered.</source>
      <translation>Lì la mappa mostra la roccia in superficie. Controlla il contorno dell'affioramento; la sua roccia può essere alterata.</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>where {line} (no rock down to {bound:.1f} m) meets {other} (rock at {depth:.1f} m)</source>
      <translation>dove {line} (roccia assente fino a {bound:.1f} m) incontra {other} (roccia a {depth:.1f} m)</translation>
    </message>
    <message>
      <location filename="../core/mapping/evidence.py" />
      <source>A minimum depth contradicts another line {names}. The map keeps rock below the minimum depth, so rock may be shallower there than shown. Compare the two sections.</source>
      <translation>Una profondità minima contraddice un'altra linea {names}. La mappa mantiene la roccia sotto la profondità minima, quindi lì la roccia può essere meno profonda di quanto mostrato. Confronta le due sezioni.</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>topsoil</source>
      <translation>terreno vegetale</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>dry sand</source>
      <translation>sabbia asciutta</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>saturated clay or shale</source>
      <translation>argilla satura o argillite</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>wet sand</source>
      <translation>sabbia bagnata</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>marl</source>
      <translation>marna</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>porous saturated sandstone</source>
      <translation>arenaria porosa satura</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>coal</source>
      <translation>carbone</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>chalk</source>
      <translation>calcare tenero (chalk)</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>limestone</source>
      <translation>calcare</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>dolomite</source>
      <translation>dolomia</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>anhydrite</source>
      <translation>anidrite</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>gneiss</source>
      <translation>gneiss</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>salt</source>
      <translation>salgemma</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>granite</source>
      <translation>granito</translation>
    </message>
    <message>
      <location filename="../core/mapping/geological_units.py" />
      <source>basalt</source>
      <translation>basalto</translation>
    </message>
    <message>
      <location filename="../core/mapping/grid.py" />
      <source>A cell size of {size:g} m gives {columns} by {rows} cells, and the limit is {limit} million. Choose {enough:g} m or more, or map a part of the site.</source>
      <translation>Una cella di {size:g} m dà {columns} per {rows} celle, e il limite è {limit} milioni. Scegli almeno {enough:g} m, o mappa una parte del sito.</translation>
    </message>
    <message>
      <location filename="../core/mapping/holes_alone.py" />
      <source>There are no stations, and no depth point or borehole that reached rock and is not doubtful, so there is nothing to map. Give at least one depth to rock.</source>
      <translation>Non ci sono stazioni, né punti di profondità o sondaggi non dubbi che abbiano raggiunto la roccia, quindi non c'è nulla da mappare. Fornisci almeno una profondità della roccia.</translation>
    </message>
    <message>
      <location filename="../core/mapping/holes_alone.py" />
      <source>the borehole or point {name}</source>
      <translation>il sondaggio o punto {name}</translation>
    </message>
    <message>
      <location filename="../core/mapping/holes_alone.py" />
      <source>These depths contradict each other: {names}. The map cannot honour both, and is unsure there. Check the logs and positions; one may have met a boulder, or a fault may lie between them.</source>
      <translation>Queste profondità si contraddicono: {names}. La mappa non può rispettarle entrambe e lì è incerta. Controlla stratigrafie e posizioni; un sondaggio può aver incontrato un trovante, o tra i due può esserci una faglia.</translation>
    </message>
    <message>
      <location filename="../core/mapping/holes_alone.py" />
      <source>{name} ({drilled:.1f} m, against {mapped:.1f} m)</source>
      <translation>{name} ({drilled:.1f} m, contro {mapped:.1f} m)</translation>
    </message>
    <message>
      <location filename="../core/mapping/holes_alone.py" />
      <source>These boreholes are doubtful: {names}. The map is fitted to the others, and bends to these only around them, where its uncertainty spans both depths.</source>
      <translation>Questi sondaggi sono dubbi: {names}. La mappa è adattata agli altri e si piega verso questi solo nel loro intorno, dove la sua incertezza comprende entrambe le profondità.</translation>
    </message>
    <message>
      <location filename="../core/mapping/interfaces.py" />
      <source>Interface {number}</source>
      <translation>Interfaccia {number}</translation>
    </message>
    <message>
      <location filename="../core/mapping/interfaces.py" />
      <source>The stations have no interface but bedrock, so the cover is mapped as one layer.</source>
      <translation>Le stazioni non hanno altre interfacce oltre al substrato, quindi la copertura è mappata come un unico strato.</translation>
    </message>
    <message>
      <location filename="../core/mapping/interfaces.py" />
      <source>No station has a depth to it, so it is blank.</source>
      <translation>Nessuna stazione ne dà la profondità, quindi resta vuota.</translation>
    </message>
    <message>
      <location filename="../core/mapping/interfaces.py" />
      <source>It would cross its neighbour over {share:.0%} of its area, by up to {most:.1f} m. The layer between them is given no thickness there.</source>
      <translation>Intersecherebbe quella adiacente sul {share:.0%} della sua area, fino a {most:.1f} m. Lì lo strato interposto ha spessore nullo.</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>No station has a depth to bedrock, so there is nothing to map. If the rays did not reach rock, the survey needs longer lines or more distant shots.</source>
      <translation>Nessuna stazione ha una profondità del substrato, quindi non c'è nulla da mappare. Se i raggi non hanno raggiunto la roccia, servono linee più lunghe o scoppi più lontani.</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>a station of line {line}</source>
      <translation>una stazione della linea {line}</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>Kriged {count} depths with a Matern covariance: standard deviation {sd:.2f} m, correlation length {length:.0f} m, smoothness {smoothness:g}.</source>
      <translation>Kriging di {count} profondità con covarianza di Matérn: deviazione standard {sd:.2f} m, lunghezza di correlazione {length:.0f} m, regolarità {smoothness:g}.</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>Kriged {count} scattered depths with the mean of all covariances that fit them: standard deviation {sd:.2f} m, correlation length about {length:.0f} m. The uncertainty allows for not knowing these.</source>
      <translation>Kriging di {count} profondità sparse con la media di tutte le covarianze compatibili: deviazione standard {sd:.2f} m, lunghezza di correlazione di circa {length:.0f} m. L'incertezza tiene conto del fatto che non sono note.</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>Fewer than {count} depths cannot show how much the rock varies, so the uncertainty between them is largely assumed, and may be too small. Add depths before relying on it.</source>
      <translation>Meno di {count} profondità non possono mostrare quanto varia la roccia, quindi l'incertezza tra di esse è in gran parte ipotizzata e può essere troppo piccola. Aggiungi profondità prima di farvi affidamento.</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>Bedrock was not reached at {count} stations. The map keeps rock below what the rays saw there, but it may lie much deeper than shown.</source>
      <translation>Il substrato non è stato raggiunto in {count} stazioni. Lì la mappa mantiene la roccia sotto la profondità indagata dai raggi, ma può essere molto più profonda di quanto mostrato.</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>Bedrock was not reached at {count} points. The map keeps rock below them, but it may lie much deeper than shown.</source>
      <translation>Il substrato non è stato raggiunto in {count} punti. La mappa mantiene la roccia al di sotto, ma può essere molto più profonda di quanto mostrato.</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>{count} stations have neither a depth nor a minimum depth, and are not used in the map.</source>
      <translation>{count} stazioni non hanno né profondità né profondità minima e non sono usate nella mappa.</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>The stations have no depth_sd. Their scatter suggests an error of {sd:.2f} m, but cannot reveal an error that they share. Add a depth_sd field for an uncertainty that can be relied on.</source>
      <translation>Le stazioni non hanno depth_sd. La loro dispersione suggerisce un errore di {sd:.2f} m, ma non può rivelare un errore comune. Aggiungi un campo depth_sd per avere un'incertezza affidabile.</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>{count} depths have no depth_sd, and were given the largest of the others, {sd:.2f} m.</source>
      <translation>{count} profondità non hanno depth_sd e hanno ricevuto il massimo delle altre, {sd:.2f} m.</translation>
    </message>
    <message>
      <location filename="../core/mapping/model.py" />
      <source>Neighbouring depths disagree by more than their standard deviations allow, so a further {sd:.2f} m of error is included in the uncertainty. Compare the sections where lines cross.</source>
      <translation>Profondità vicine differiscono più di quanto ammettano le loro deviazioni standard, quindi l'incertezza comprende altri {sd:.2f} m di errore. Confronta le sezioni agli incroci delle linee.</translation>
    </message>
    <message>
      <location filename="../core/mapping/section_drawing.py" />
      <source>{name}, no rock</source>
      <translation>{name}, senza roccia</translation>
    </message>
    <message>
      <location filename="../core/mapping/section_drawing.py" />
      <source>{name}: metres, vertical exaggeration {factor:g}</source>
      <translation>{name}: metri, esagerazione verticale {factor:g}</translation>
    </message>
    <message>
      <location filename="../core/mapping/surface.py" />
      <source>No cell of {size:g} m has its centre within {distance:.3g} m of a depth. Choose smaller cells.</source>
      <translation>Nessuna cella di {size:g} m ha il centro entro {distance:.3g} m da una profondità nota. Scegli celle più piccole.</translation>
    </message>
    <message>
      <location filename="../core/mapping/surface.py" />
      <source>Neither a DEM nor the stations give the ground level over {share:.1f} % of the map, so bedrock has no elevation there. Give a DEM that covers the site.</source>
      <translation>Né un DEM né le stazioni danno la quota del terreno sul {share:.1f} % della mappa, quindi lì il substrato non ha quota. Fornisci un DEM che copra il sito.</translation>
    </message>
    <message>
      <location filename="../core/mapping/surface.py" />
      <source>Without a DEM, the ground between the lines is interpolated from the stations. The uncertainty covers the depth only, so bedrock's elevation is less sure than it says.</source>
      <translation>Senza un DEM, il terreno tra le linee è interpolato dalle stazioni. L'incertezza riguarda solo la profondità, quindi la quota del substrato è meno sicura di quanto essa indichi.</translation>
    </message>
    <message>
      <location filename="../core/mapping/surface.py" />
      <source>The DEM misses {share:.1f} % of the map. The ground there is interpolated from the stations, so bedrock's elevation is less sure than the uncertainty says.</source>
      <translation>Il DEM non copre il {share:.1f} % della mappa. Lì il terreno è interpolato dalle stazioni, quindi la quota del substrato è meno sicura di quanto indichi l'incertezza.</translation>
    </message>
    <message>
      <location filename="../core/mapping/surface.py" />
      <source>{share:.0f} % of the area between the stations is more than {distance:.0f} m from any depth, and is left blank. Add lines there, or raise the greatest distance from data.</source>
      <translation>Il {share:.0f} % dell'area tra le stazioni dista più di {distance:.0f} m da ogni profondità nota e resta vuoto. Aggiungi lì delle linee, o aumenta la distanza massima dai dati.</translation>
    </message>
    <message>
      <location filename="../core/mapping/validation.py" />
      <source>{tested} of the {count} depths were left out, one at a time. The map without each missed it by {rms:.2f} m RMS; {share:.0%} lay within two combined standard deviations.</source>
      <translation>{tested} delle {count} profondità sono state omesse, una alla volta. La mappa senza ciascuna l'ha mancata di {rms:.2f} m RMS; il {share:.0%} era entro due deviazioni standard combinate.</translation>
    </message>
    <message>
      <location filename="../core/mapping/validation.py" />
      <source>Only one line has depths, so the map cannot be tested by leaving a line out.</source>
      <translation>Una sola linea ha profondità, quindi la mappa non può essere verificata omettendo una linea.</translation>
    </message>
    <message>
      <location filename="../core/mapping/validation.py" />
      <source>Each of {lines} lines was left out in turn.</source>
      <translation>Ognuna delle {lines} linee è stata omessa a turno.</translation>
    </message>
    <message>
      <location filename="../core/mapping/validation.py" />
      <source>A sample of {tested} of the {lines} lines, spread over the site, was left out one at a time.</source>
      <translation>Sono state omesse, una alla volta, {tested} delle {lines} linee, distribuite sul sito.</translation>
    </message>
    <message>
      <location filename="../core/mapping/validation.py" />
      <source>The map without it missed its depths by {rms:.2f} m RMS; {share:.0%} lay within two combined standard deviations.</source>
      <translation>La mappa ottenuta senza la linea ne ha mancato le profondità di {rms:.2f} m RMS; il {share:.0%} cadeva entro due deviazioni standard combinate.</translation>
    </message>
    <message>
      <location filename="../core/mapping/validation.py" />
      <source>More than {distance:.0f} m from other lines, where ties help least, it was {away_rms:.2f} m and {away_share:.0%}.</source>
      <translation>A più di {distance:.0f} m dalle altre linee, dove i raccordi aiutano meno, i valori sono {away_rms:.2f} m e {away_share:.0%}.</translation>
    </message>
    <message>
      <location filename="../core/mapping/validation.py" />
      <source>No station is more than {distance:.0f} m from another line, so ties may flatter this.</source>
      <translation>Nessuna stazione dista più di {distance:.0f} m da un'altra linea, quindi i raccordi possono rendere ottimistico il risultato.</translation>
    </message>
    <message>
      <location filename="../core/mapping/validation.py" />
      <source>The map was too sure of itself between the lines: {share:.0%} of the left-out depths there lay within two standard deviations, where {expected:.0%} should. Its uncertainty between the lines is therefore multiplied by {factor:.2f}. Look for a fault, a channel or a wrong line; closer lines would help.</source>
      <translation>Tra le linee la mappa sottostimava l'incertezza: lì il {share:.0%} delle profondità omesse cadeva entro due deviazioni standard, contro il {expected:.0%} atteso. L'incertezza tra le linee è perciò moltiplicata per {factor:.2f}. Cerca una faglia, un paleoalveo o una linea errata; linee più fitte aiuterebbero.</translation>
    </message>
    <message>
      <location filename="../core/offered.py" />
      <source>{name} is not known. Choose one of: {names}.</source>
      <translation>{name} non è noto. Scegline uno tra: {names}.</translation>
    </message>
    <message>
      <location filename="../core/picking/batch.py" />
      <source>Some files were listed twice, and were read once.</source>
      <translation>Alcuni file erano elencati due volte e sono stati letti una volta sola.</translation>
    </message>
    <message>
      <location filename="../core/picking/batch.py" />
      <source>With {file} there are more than {records} records, {channels} channels in one, or {samples} million samples. Pick one line at a time.</source>
      <translation>Con {file} si superano {records} registrazioni, {channels} canali in una registrazione, o {samples} milioni di campioni. Elabora una linea alla volta.</translation>
    </message>
    <message>
      <location filename="../core/picking/batch.py" />
      <source>{files} give no usable positions, but the other records do. Add them to a geometry table.</source>
      <translation>{files}: mancano posizioni utilizzabili, che le altre registrazioni hanno. Aggiungile a una tabella di geometria.</translation>
    </message>
    <message>
      <location filename="../core/picking/batch.py" />
      <source>{files} give no usable positions. They were picked, but the geophones and shots have no place, so no depth can be found from them. Run again with a geometry table.</source>
      <translation>{files}: mancano posizioni utilizzabili. I primi arrivi sono stati individuati, ma geofoni e scoppi non hanno posizione, quindi non se ne può ricavare alcuna profondità. Esegui di nuovo con una tabella di geometria.</translation>
    </message>
    <message>
      <location filename="../core/picking/batch.py" />
      <source>No first arrival was found in {files}. Check that they are shot records, and their time shifts.</source>
      <translation>Nessun primo arrivo trovato in {files}. Controlla che siano registrazioni di scoppi, e le loro correzioni di tempo.</translation>
    </message>
    <message>
      <location filename="../core/picking/batch.py" />
      <source>{file}: the picks on channels {channels} leap by about a cycle, and were given large errors. Look at the gather: unless the rock steps down there, set used to 0 for them.</source>
      <translation>{file}: gli arrivi sui canali {channels} saltano di circa un ciclo e hanno ricevuto errori elevati. Esamina il sismogramma: se lì la roccia non ha un gradino, imposta per essi used a 0.</translation>
    </message>
    <message>
      <location filename="../core/picking/batch.py" />
      <source>{file}: channels {channels} are dead or hold only noise, and have no pick.</source>
      <translation>{file}: i canali {channels} sono muti o contengono solo rumore, e non hanno un primo arrivo.</translation>
    </message>
    <message>
      <location filename="../core/picking/batch.py" />
      <source>{file}: the arrivals on channels {channels} are too faint to pick.</source>
      <translation>{file}: gli arrivi sui canali {channels} sono troppo deboli per essere individuati.</translation>
    </message>
    <message>
      <location filename="../core/picking/batch.py" />
      <source>{file}: channel {channels} stands at the shot, and has no pick.</source>
      <translation>{file}: il canale {channels} è sul punto di scoppio e non ha un primo arrivo.</translation>
    </message>
    <message>
      <location filename="../core/picking/faults.py" />
      <source>{file}: the earliest arrival is on channel {channel}, {offset:.1f} m from where the shot is said to be. Its picks are marked as not used. Give the true positions in a geometry table.</source>
      <translation>{file}: l'arrivo più precoce è sul canale {channel}, a {offset:.1f} m dalla posizione dichiarata dello scoppio. I suoi arrivi sono indicati come non usati. Fornisci le posizioni vere in una tabella di geometria.</translation>
    </message>
    <message>
      <location filename="../core/picking/faults.py" />
      <source>{file} was mistriggered: its times are off by about {delay:+.0f} ms. Its picks are marked as not used. To use them, add {shift:+.0f} to its shift_ms in a geometry table.</source>
      <translation>{file} ha un errore di trigger: i tempi sono spostati di circa {delay:+.0f} ms. I suoi arrivi sono indicati come non usati. Per usarli, aggiungi {shift:+.0f} al suo shift_ms in una tabella di geometria.</translation>
    </message>
    <message>
      <location filename="../core/picking/geometry.py" />
      <source>The geometry table has no row for {file}, so its header gives the shot's position.</source>
      <translation>La tabella di geometria non ha una riga per {file}, quindi la posizione dello scoppio è presa dalla sua intestazione.</translation>
    </message>
    <message>
      <location filename="../core/picking/geometry.py" />
      <source>{file}: the geometry table gives no position for channels {channels}, which were left out.</source>
      <translation>{file}: la tabella di geometria non dà la posizione dei canali {channels}, che sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../core/picking/geometry.py" />
      <source>Neither the header of {file} nor the geometry table places both its shot and its geophones. Give a row with file and shot_x, and either first and spacing or a table of channel and x.</source>
      <translation>Né l'intestazione di {file} né la tabella di geometria posizionano sia lo scoppio sia i geofoni. Fornisci una riga con file e shot_x, e inoltre first e spacing oppure una tabella con channel e x.</translation>
    </message>
    <message>
      <location filename="../core/picking/geometry.py" />
      <source>{file} is not a geometry table. Head its columns file and shot_x for shots, or channel and x for geophones.</source>
      <translation>{file} non è una tabella di geometria. Intesta le colonne file e shot_x per gli scoppi, o channel e x per i geofoni.</translation>
    </message>
    <message>
      <location filename="../core/picking/geometry.py" />
      <source>each channel needs one row, with its position under x. Correct the row.</source>
      <translation>ogni canale richiede una sola riga, con la posizione in x. Correggi la riga.</translation>
    </message>
    <message>
      <location filename="../core/picking/geometry.py" />
      <source>the file is not named, or an earlier row says otherwise. Correct the row.</source>
      <translation>il file non è indicato, o una riga precedente dice altro. Correggi la riga.</translation>
    </message>
    <message>
      <location filename="../core/picking/geometry.py" />
      <source>{file} was read as formikoj's geometry: x, y, z, geophone, shot file, first geophone, count.</source>
      <translation>{file} è stato letto come geometria di formikoj: x, y, z, geofono, file dello scoppio, primo geofono, numero di geofoni.</translation>
    </message>
    <message>
      <location filename="../core/picking/numbered.py" />
      <source>Give one pair of shots.geo and receivers.geo, and pick one line at a time with it.</source>
      <translation>Indica una sola coppia di shots.geo e receivers.geo, ed elabora con essa una linea alla volta.</translation>
    </message>
    <message>
      <location filename="../core/picking/numbered.py" />
      <source>{file} is shot point {point}, which is not in {other}. Add it there, or give the record its point in a geometry table with the columns file and shot.</source>
      <translation>{file} è il punto di scoppio {point}, che non è in {other}. Aggiungilo lì, oppure dai alla registrazione il suo punto in una tabella di geometria con le colonne file e shot.</translation>
    </message>
    <message>
      <location filename="../core/picking/numbered.py" />
      <source>{other} has none of the receivers {numbers} of {file}. Number them as the recorder does.</source>
      <translation>{other} non ha nessuno dei ricevitori {numbers} di {file}. Numerali come fa il sismografo.</translation>
    </message>
    <message>
      <location filename="../core/picking/numbered.py" />
      <source>{file} is shot point {point}, with receivers {first} to {last} of {other}.</source>
      <translation>{file} è il punto di scoppio {point}, con i ricevitori da {first} a {last} di {other}.</translation>
    </message>
    <message>
      <location filename="../core/picking/numbered.py" />
      <source>It has a row in file_corrections.dat, which adds {shift:g} ms.</source>
      <translation>Ha una riga in file_corrections.dat, che aggiunge {shift:g} ms.</translation>
    </message>
    <message>
      <location filename="../core/picking/numbered.py" />
      <source>{file}: {other} has no vertical geophone for channels {channels}, which were left out.</source>
      <translation>{file}: {other} non ha un geofono verticale per i canali {channels}, che sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../core/picking/record_files.py" />
      <source>Choose at least one record.</source>
      <translation>Scegli almeno una registrazione.</translation>
    </message>
    <message>
      <location filename="../core/picking/record_files.py" />
      <source>{files} do not give the positions of their shots and geophones. Give a geometry table.</source>
      <translation>{files} non riportano le posizioni degli scoppi e dei geofoni. Fornisci una tabella di geometria.</translation>
    </message>
    <message>
      <location filename="../core/picking/record_files.py" />
      <source>{files} have no map coordinates, but the other records do. Add them to a geometry table.</source>
      <translation>{files}: mancano le coordinate cartografiche, che le altre registrazioni hanno. Aggiungile a una tabella di geometria.</translation>
    </message>
    <message>
      <location filename="../core/picking/shots.py" />
      <source>{file} holds nothing from the first second after the trigger. Correct its time shift, or leave it out.</source>
      <translation>{file} non contiene nulla del primo secondo dopo il trigger. Modificane la correzione di tempo, oppure omettilo.</translation>
    </message>
    <message>
      <location filename="../core/picking/shots.py" />
      <source>{file} has no record {part}. Pick it again.</source>
      <translation>{file} non ha la registrazione {part}. Individua di nuovo i primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/picking/shots.py" />
      <source>{file} no longer matches the other blows of its shot. Pick them again.</source>
      <translation>{file} non corrisponde più alle altre battute del suo scoppio. Individua di nuovo i primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/picking/shots.py" />
      <source>{files} were stacked, as blows at one place.</source>
      <translation>{files} sono stati sommati, come battute nello stesso punto.</translation>
    </message>
    <message>
      <location filename="../core/picking/shots.py" />
      <source>{files} give the same positions, but differ in their traces or sampling, and were not stacked. Check their shot positions and triggers.</source>
      <translation>{files} danno le stesse posizioni, ma differiscono per tracce o campionamento e non sono stati sommati. Controllane le posizioni di scoppio e i trigger.</translation>
    </message>
    <message>
      <location filename="../core/planning/bill.py" />
      <source>{name}, cover included</source>
      <translation>{name}, copertura inclusa</translation>
    </message>
    <message>
      <location filename="../core/planning/bill.py" />
      <source>Soil, loose</source>
      <translation>Terra, sciolta</translation>
    </message>
    <message>
      <location filename="../core/planning/bill.py" />
      <source>Rock, loose</source>
      <translation>Roccia, sciolta</translation>
    </message>
    <message>
      <location filename="../core/planning/founding.py" />
      <source>The confidence is a share from 0.5 to below 1, such as 0.9.</source>
      <translation>La confidenza è una frazione da 0.5 a meno di 1, per esempio 0.9.</translation>
    </message>
    <message>
      <location filename="../core/planning/map_record.py" />
      <source>Further warnings ({count}) are in the log and the report of the run that made the map.</source>
      <translation>Altri avvisi ({count}) sono nel log e nella relazione dell'esecuzione che ha prodotto la mappa.</translation>
    </message>
    <message>
      <location filename="../core/planning/next_sites.py" />
      <source>Boreholes: {count} more would take the uncertainty from {before:.2f} to {after:.2f} m.</source>
      <translation>Sondaggi: con {count} in più l'incertezza passerebbe da {before:.2f} a {after:.2f} m.</translation>
    </message>
    <message>
      <location filename="../core/planning/next_sites.py" />
      <source>Lines: {count} more would take the uncertainty from {before:.2f} to {after:.2f} m.</source>
      <translation>Linee: con {count} in più l'incertezza passerebbe da {before:.2f} a {after:.2f} m.</translation>
    </message>
    <message>
      <location filename="../core/planning/next_sites.py" />
      <source>Even the best gains little.</source>
      <translation>Anche la scelta migliore rende poco.</translation>
    </message>
    <message>
      <location filename="../core/planning/next_sites.py" />
      <source>With each borehole in turn, the volume's range from P10 to P90 would go from {now:.0f} to {then} m³.</source>
      <translation>Con ciascun sondaggio, nell'ordine, l'intervallo del volume da P10 a P90 passerebbe da {now:.0f} a {then} m³.</translation>
    </message>
    <message>
      <location filename="../core/planning/next_sites.py" />
      <source>No borehole has calibrated these lines. The first lessens the error that they share, which no further line can. Drill two at least: one hole cannot tell a boulder from anisotropy or a missed layer.</source>
      <translation>Nessun sondaggio ha tarato queste linee. Il primo riduce l'errore che hanno in comune, cosa che nessun'altra linea può fare. Eseguine almeno due: uno solo non distingue un trovante dall'anisotropia o da uno strato non visto.</translation>
    </message>
    <message>
      <location filename="../core/planning/next_sites.py" />
      <source>{share:.0f} % of the area of interest lies outside the mapped area. The uncertainty there is only that of the ground surveyed so far, and may be far too small. Survey that part in any case.</source>
      <translation>Il {share:.0f} % dell'area di interesse è fuori dall'area mappata. Lì l'incertezza è solo quella del terreno finora indagato e può essere molto sottostimata. Indaga comunque quella parte.</translation>
    </message>
    <message>
      <location filename="../core/planning/next_sites.py" />
      <source>A design level needs the stations' field ground. Add it, or leave the level empty.</source>
      <translation>Una quota di progetto richiede il campo ground delle stazioni. Aggiungilo, o lascia vuota la quota.</translation>
    </message>
    <message>
      <location filename="../core/planning/rippability.py" />
      <source>The rippability table needs 1 to {most} classes whose velocities rise from row to row, in m/s ({slowest:g} to {fastest:g}, or 0 for the first). Correct the table.</source>
      <translation>La tabella di rippabilità richiede da 1 a {most} classi con velocità crescenti di riga in riga, in m/s (da {slowest:g} a {fastest:g}, o 0 per la prima). Correggi la tabella.</translation>
    </message>
    <message>
      <location filename="../core/planning/rippability.py" />
      <source>Easy ripping</source>
      <translation>Rippaggio facile</translation>
    </message>
    <message>
      <location filename="../core/planning/rippability.py" />
      <source>Hard ripping</source>
      <translation>Rippaggio difficile</translation>
    </message>
    <message>
      <location filename="../core/planning/rippability.py" />
      <source>Very hard ripping</source>
      <translation>Rippaggio molto difficile</translation>
    </message>
    <message>
      <location filename="../core/planning/rippability.py" />
      <source>Extremely hard ripping or blasting</source>
      <translation>Rippaggio estremamente difficile o esplosivo</translation>
    </message>
    <message>
      <location filename="../core/planning/rippability.py" />
      <source>Blasting</source>
      <translation>Scavo con esplosivo</translation>
    </message>
    <message>
      <location filename="../core/planning/spread_design.py" />
      <source>A design needs a layer over the rock, and {count} channels.</source>
      <translation>Un progetto richiede uno strato sopra la roccia, e {count} canali.</translation>
    </message>
    <message>
      <location filename="../core/planning/spread_design.py" />
      <source>The velocities {velocities} m/s do not grow with depth, and refraction sees only a layer that is faster than all above it. Correct them, or plan boreholes or surface waves instead.</source>
      <translation>Le velocità {velocities} m/s non crescono con la profondità, e la rifrazione vede solo uno strato più veloce di tutti quelli soprastanti. Correggile, o prevedi invece sondaggi o onde superficiali.</translation>
    </message>
    <message>
      <location filename="../core/planning/spread_design.py" />
      <source>Lay {channels} geophones {spacing:g} m apart, a spread of {length:g} m. Shoot at both ends, about every {interval:g} m between, and {off_end:g} m beyond each end. Rock at {depth:g} m arrives first from {crossover:.0f} m on; the last first arrival comes at about {latest:.0f} ms.</source>
      <translation>Disponi {channels} geofoni a {spacing:g} m l'uno dall'altro, per uno stendimento di {length:g} m. Esegui scoppi ai due estremi, circa ogni {interval:g} m all'interno e {off_end:g} m oltre ciascun estremo. La roccia a {depth:g} m dà il primo arrivo da {crossover:.0f} m in poi; l'ultimo primo arrivo giunge a circa {latest:.0f} ms.</translation>
    </message>
    <message>
      <location filename="../core/planning/spread_design.py" />
      <source>Up to {thickness:.1f} m of ground of about {velocity:.0f} m/s could lie unseen on the rock, which would then be at {base:.1f} m. A borehole on a line settles it.</source>
      <translation>Sulla roccia potrebbero trovarsi, non visti, fino a {thickness:.1f} m di terreno a circa {velocity:.0f} m/s; la roccia sarebbe allora a {base:.1f} m. Un sondaggio su una linea toglie il dubbio.</translation>
    </message>
    <message>
      <location filename="../core/planning/spread_design.py" />
      <source>The spread is {length:g} m long, and this target calls for {needed:.0f} m. Depths will rest on the off-end shots. Widen the spacing, or use more channels.</source>
      <translation>Lo stendimento è lungo {length:g} m, e questo obiettivo ne richiede {needed:.0f}. Le profondità dipenderanno dagli scoppi esterni. Aumenta l'interdistanza o usa più canali.</translation>
    </message>
    <message>
      <location filename="../core/planning/spread_design.py" />
      <source>Layer {layer} gives the first arrival over {span:.1f} m only, at fewer than {count} geophones. It may be missed, and the depth of rock then be wrong. Add a short spread with closer geophones, or a borehole.</source>
      <translation>Lo strato {layer} dà il primo arrivo solo su {span:.1f} m, a meno di {count} geofoni. Può sfuggire, e la profondità della roccia risultare errata. Aggiungi uno stendimento corto con geofoni più fitti, o un sondaggio.</translation>
    </message>
    <message>
      <location filename="../core/planning/spread_design.py" />
      <source>Rock is only {ratio:.2f} times as fast as the ground above it, so its depth will be uncertain.</source>
      <translation>La velocità della roccia è solo {ratio:.2f} volte quella del terreno soprastante, quindi la sua profondità sarà incerta.</translation>
    </message>
    <message>
      <location filename="../core/planning/spread_design.py" />
      <source>Line {line} is {length:.0f} m long, too short for a spread, and was left out. Draw {needed:g} m.</source>
      <translation>La linea {line} è lunga {length:.0f} m, troppo poco per uno stendimento, ed è stata omessa. Disegnala di {needed:g} m.</translation>
    </message>
    <message>
      <location filename="../core/planning/spread_design.py" />
      <source>Line {line} is {length:.0f} m long and takes {count} geophones only, so its depths will rest more on the off-end shots. Draw {needed:g} m for a whole spread.</source>
      <translation>La linea {line} è lunga {length:.0f} m e ospita solo {count} geofoni, quindi le sue profondità dipenderanno di più dagli scoppi esterni. Disegnala di {needed:g} m per uno stendimento intero.</translation>
    </message>
    <message>
      <location filename="../core/planning/spread_design.py" />
      <source>Line {line} bends within a spread, and waves will cut the corner. Draw it as straight lines.</source>
      <translation>La linea {line} piega all'interno di uno stendimento, e le onde taglieranno l'angolo. Disegnala come più linee rette.</translation>
    </message>
    <message>
      <location filename="../core/planning/terrain.py" />
      <source>Bedrock lies about {size:.0f} m below the DEM. Check that the bedrock raster holds elevations, not depths, in the DEM's datum and unit.</source>
      <translation>Il substrato è circa {size:.0f} m sotto il DEM. Controlla che il raster del substrato contenga quote, non profondità, nel riferimento e nell'unità del DEM.</translation>
    </message>
    <message>
      <location filename="../core/planning/terrain.py" />
      <source>Bedrock lies about {size:.1f} m above the DEM, and was taken to end at the ground. Check that the two rasters are not swapped, and that they share a datum and a unit.</source>
      <translation>Il substrato è circa {size:.1f} m sopra il DEM ed è stato limitato al piano campagna. Controlla che i due raster non siano scambiati e che abbiano lo stesso riferimento e la stessa unità.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>A pit needs an outline that does not cross itself, and slopes that are not negative.</source>
      <translation>Uno scavo richiede un contorno che non si intersechi, e scarpate non negative.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>Every excavation ({names}) lies outside the mapped area, where both the DEM and bedrock have values. Check the CRS of the layers, or extend the map.</source>
      <translation>Tutti gli scavi ({names}) sono fuori dall'area mappata, quella in cui sia il DEM sia il substrato hanno valori. Controlla il SR dei layer, o estendi la mappa.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>The uncertainty raster misses {name}, so it and the total have no range. Give one that covers it.</source>
      <translation>Il raster dell'incertezza non copre {name}, quindi né questo scavo né il totale hanno un intervallo. Forniscine uno che lo copra.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>The uncertainty raster misses part of {name}. Its largest value there, {sd:.2f} m, fills the gap.</source>
      <translation>Il raster dell'incertezza non copre parte di {name}. La lacuna è colmata con il suo massimo locale, {sd:.2f} m.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>The excavation {name} lies outside the mapped area, and has no volumes. Move it, or extend the map.</source>
      <translation>Lo scavo {name} è fuori dall'area mappata e non ha volumi. Spostalo, o estendi la mappa.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>{share:.1f} % of {name} lies outside the mapped area. Its soil and rock are those of the rest only.</source>
      <translation>Il {share:.1f} % di {name} è fuori dall'area mappata. I volumi di terra e roccia riguardano solo la parte restante.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>The floor of {name} is at or above the ground, so there is nothing to dig. Check its level.</source>
      <translation>Il fondo di {name} è al piano campagna o più in alto, quindi non c'è nulla da scavare. Controllane la quota.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>The floor of {name} is up to {depth:.0f} m deep. Check that its level is an elevation like the DEM's.</source>
      <translation>Il fondo di {name} è profondo fino a {depth:.0f} m. Controlla che il suo livello sia una quota come quelle del DEM.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>The slopes of {name} were followed for {reach:.0f} m, and may go on beyond. Choose steeper slopes.</source>
      <translation>Le scarpate di {name} sono state seguite per {reach:.0f} m e potrebbero proseguire oltre. Scegli scarpate più ripide.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>{share:.0%} of {name} lies deeper than the rays went, and takes the deepest velocity that they measured. Rock there is likely to be harder.</source>
      <translation>Il {share:.0%} di {name} si trova più in basso di dove sono arrivati i raggi, e prende la velocità più profonda che hanno misurato. Lì la roccia è probabilmente più dura.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>An excavation overlaps more than {most} others, so there is no net total, and the plain one counts what they share more than once. Merge those that have one level, or measure alternatives in separate runs.</source>
      <translation>Uno scavo si sovrappone a più di {most} altri, quindi non c'è un totale netto, e quello semplice conta più volte le parti comuni. Unisci quelli che hanno la stessa quota, o misura le alternative in esecuzioni separate.</translation>
    </message>
    <message>
      <location filename="../core/planning/volumes.py" />
      <source>The excavations {names} overlap. Each is measured from today's ground, so the plain total counts {twice:.1f} m³ more than once. Use the net total.</source>
      <translation>Gli scavi {names} si sovrappongono. Ciascuno è misurato dal piano campagna attuale, quindi il totale semplice conta {twice:.1f} m³ più di una volta. Usa il totale netto.</translation>
    </message>
    <message>
      <location filename="../core/refraction/bedrock.py" />
      <source>A bedrock velocity of {value:g} m/s is not possible. Give 100 to 8000 m/s, or none.</source>
      <translation>Una velocità del substrato di {value:g} m/s non è possibile. Indica da 100 a 8000 m/s, o nessun valore.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/ground.py" />
      <source>Line {line}: bedrock dips at up to {dip:.0f}° near geophones {geophones}, and this method holds to about {limit:.0f}°. The slope there may be steeper, and its foot deeper, than shown.</source>
      <translation>Linea {line}: il substrato è inclinato fino a {dip:.0f}° presso i geofoni {geophones}, e questo metodo vale fino a circa {limit:.0f}°. Lì il pendio può essere più ripido, e il suo piede più profondo, di quanto mostrato.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/ground.py" />
      <source>Line {line}: no reversed cover at {count} of {total} geophones with a depth ({geophones}). They did not record bedrock from both sides, so a dip there cannot be told from a change of velocity. Add shots off both ends.</source>
      <translation>Linea {line}: mancano tiri coniugati in {count} dei {total} geofoni con una profondità ({geophones}). Non hanno registrato il substrato da entrambi i lati, quindi lì un'inclinazione non si distingue da una variazione di velocità. Aggiungi scoppi esterni ai due estremi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/ground.py" />
      <source>most curves jump to later times, or turn slower, about {offset:.0f} m from their shot</source>
      <translation>la maggior parte delle dromocrone salta a tempi maggiori, o rallenta, a circa {offset:.0f} m dallo scoppio</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/ground.py" />
      <source>layer {layer} comes out slower than the ground just above it</source>
      <translation>lo strato {layer} risulta più lento del terreno subito sopra</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/ground.py" />
      <source>Line {line}: {sign}. That is a sign of a slow layer under a faster one (a velocity inversion), which first arrivals cannot measure: the depths below it may be far out, usually too deep. Check with a borehole, a downhole test or surface waves.</source>
      <translation>Linea {line}: {sign}. È indizio di uno strato lento sotto uno più veloce (inversione di velocità), che i primi arrivi non possono misurare: le profondità sottostanti possono essere molto errate, di solito per eccesso. Verifica con un sondaggio, una prova downhole o le onde superficiali.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/ground.py" />
      <source>A layer too thin to give first arrivals could lie hidden on bedrock, which would then be up to {extra:.0f} % deeper than shown: on line {line}, between {depth:.1f} and {deepest:.1f} m at its median depth, the latter for a layer of about {velocity:.0f} m/s. Nothing in the picks says that there is one, and depth_sd leaves it out. A borehole settles it.</source>
      <translation>Sul substrato potrebbe nascondersi uno strato troppo sottile per dare primi arrivi; il substrato sarebbe allora fino al {extra:.0f} % più profondo di quanto mostrato: sulla linea {line}, tra {depth:.1f} e {deepest:.1f} m alla profondità mediana, il secondo valore per uno strato di circa {velocity:.0f} m/s. Nulla nei primi arrivi ne indica la presenza, e depth_sd non ne tiene conto. Un sondaggio toglie il dubbio.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/ground.py" />
      <source>{line} ({depth:.1f} to {deepest:.1f} m)</source>
      <translation>{line} (da {depth:.1f} a {deepest:.1f} m)</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/ground.py" />
      <source>The range differs on line {lines}.</source>
      <translation>L'intervallo è diverso sulla linea {lines}.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/review.py" />
      <source>Line {line}: {count} of {total} picks lie too far from the model and were set aside (shot/geophone {picks}). They have used = 0 in the residuals table.</source>
      <translation>Linea {line}: {count} arrivi su {total} sono troppo lontani dal modello e sono stati scartati (scoppio/geofono {picks}). Hanno used = 0 nella tabella dei residui.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/review.py" />
      <source>Line {line}: a trigger delay was found and allowed for at shot {shots}.</source>
      <translation>Linea {line}: è stato rilevato e compensato un ritardo di trigger allo scoppio {shots}.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/review.py" />
      <source>Line {line}: the rays give no depth to bedrock under {count} of {total} geophones ({geophones}); min_depth says how deep they saw. Shoot from farther off the ends, or lay a longer spread.</source>
      <translation>Linea {line}: i raggi non danno la profondità del substrato sotto {count} geofoni su {total} ({geophones}); min_depth indica la profondità indagata. Esegui scoppi esterni più lontani, o usa uno stendimento più lungo.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/review.py" />
      <source>Line {line}: the model misses the picks by {rms:.1f} ms RMS, which is much for times this short. Check the picks and the shots' positions before trusting its depths.</source>
      <translation>Linea {line}: il modello si scosta dai primi arrivi di {rms:.1f} ms RMS, molto per tempi così brevi. Controlla i primi arrivi e le posizioni degli scoppi prima di fidarti delle profondità.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/review.py" />
      <source>Line {line}: bedrock comes out at {velocity:.0f} m/s, faster than rock near the surface. Do not use its depths until you have checked the units, the spacing and the order of shots and geophones.</source>
      <translation>Linea {line}: il substrato risulta a {velocity:.0f} m/s, più veloce di una roccia prossima alla superficie. Non usarne le profondità prima di aver controllato le unità, l'interdistanza e l'ordine di scoppi e geofoni.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/review.py" />
      <source>Line {line}: the top layer comes out at {velocity:.0f} m/s, slower than nearly any soil. A delay common to all shots looks like this; check the recorder's time zero.</source>
      <translation>Linea {line}: il primo strato risulta di {velocity:.0f} m/s, più lento di quasi ogni terreno. Un ritardo comune a tutti gli scoppi ha questo effetto; verifica il tempo zero del sismografo.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/review.py" />
      <source>Line {line}: these shots have no picks, and play no part: {shots}.</source>
      <translation>Linea {line}: questi scoppi non hanno arrivi e non sono usati: {shots}.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/times.py" />
      <source>Line {line}: the time from one shot to another differs from the time back in {count} of {total} pairs: shots {pairs}. In any ground they are equal. Check those shots' triggers, positions and picks.</source>
      <translation>Linea {line}: il tempo da uno scoppio a un altro differisce dal reciproco in {count} coppie su {total}: scoppi {pairs}. In qualsiasi terreno sono uguali. Controlla trigger, posizioni e primi arrivi di quegli scoppi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/checks/times.py" />
      <source>Line {line}: branches from one refractor, shot from the same side, should be parallel, but drift apart for shots {pairs}. Some of these picks belong to another layer, or the refractor gets faster with depth. Check them, or try another number of layers.</source>
      <translation>Linea {line}: i rami di uno stesso rifrattore, con scoppi dallo stesso lato, dovrebbero essere paralleli, ma divergono per gli scoppi {pairs}. Alcuni di questi arrivi appartengono a un altro strato, o la velocità del rifrattore cresce con la profondità. Controllali, o prova un altro numero di strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/branches.py" />
      <source>The number of layers must be from 2 to {most}, and no pick may belong to a deeper one. Check that setting and the picks' layer field.</source>
      <translation>Il numero di strati deve andare da 2 a {most}, e nessun arrivo può appartenere a uno strato più profondo. Controlla questa impostazione e il campo layer degli arrivi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>its delay times are negative, which puts rock above the ground. Check the reciprocal time.</source>
      <translation>i suoi tempi di ritardo sono negativi, il che pone la roccia sopra il piano campagna. Controlla il tempo reciproco.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>layer {layer} comes out at {velocity:.0f} m/s, hardly faster than the ground above it, so it has no depth. Check the cover's velocity and the picks' layers.</source>
      <translation>lo strato {layer} risulta a {velocity:.0f} m/s, appena più veloce del terreno soprastante, quindi non ha profondità. Controlla la velocità della copertura e gli strati degli arrivi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>Line {line}: the delay time is negative at geophones {geophones}, so rock is shown at the surface there. Unless it crops out, check the picks and the reciprocal time.</source>
      <translation>Linea {line}: il tempo di ritardo è negativo ai geofoni {geophones}, quindi lì la roccia è mostrata in superficie. Se non affiora, controlla i primi arrivi e il tempo reciproco.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>Layer {layer}</source>
      <translation>Strato {layer}</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>The time that the ground above each refractor adds to its head wave, one way, at each geophone.</source>
      <translation>Il tempo che il terreno sopra ogni rifrattore aggiunge alla sua onda rifratta, in sola andata, a ogni geofono.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>Delay times (time-depths)</source>
      <translation>Tempi di ritardo (tempi-profondità)</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>Delay (ms)</source>
      <translation>Ritardo (ms)</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>Arcs</source>
      <translation>Archi</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>Refractor</source>
      <translation>Rifrattore</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>A delay gives the distance to the refractor, not its direction: the refractor touches every arc.</source>
      <translation>Un tempo di ritardo dà la distanza dal rifrattore, non la direzione: il rifrattore è tangente a ogni arco.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/depths.py" />
      <source>Envelope of arcs</source>
      <translation>Inviluppo degli archi</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>XY must be 0 or more. Leave it out to have it chosen for each line.</source>
      <translation>XY non può essere negativo. Omettilo per farlo scegliere linea per linea.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>Generalized reciprocal method</source>
      <translation>Metodo reciproco generalizzato</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>XY = {xy:.3g} m was used.</source>
      <translation>È stato usato XY = {xy:.3g} m.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>An optimum of {xy:.3g} m means an average velocity of {velocity:.0f} m/s and a mean depth of {depth:.1f} m, against {layered:.1f} m from the layers.</source>
      <translation>Un valore ottimale di {xy:.3g} m implica una velocità media di {velocity:.0f} m/s e una profondità media di {depth:.1f} m, contro i {layered:.1f} m ottenuti dagli strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>The trials show no clear optimum, as over a plane or gently curved refractor.</source>
      <translation>Le prove non mostrano un chiaro valore ottimale, come accade su un rifrattore piano o poco curvo.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>Line {line}: the optimum XY is {observed:.0f} m, but the layers found would make it {computed:.0f} m. A hidden or slow layer, or anisotropy, may make the depths wrong; check them with a borehole.</source>
      <translation>Linea {line}: l'XY ottimale è {observed:.0f} m, ma con gli strati trovati sarebbe {computed:.0f} m. Uno strato nascosto o lento, o l'anisotropia, possono falsare le profondità; verificale con un sondaggio.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>an XY of {xy:g} m is too long for it. Give a shorter one, or none.</source>
      <translation>un XY di {xy:g} m è troppo lungo per questa linea. Indicane uno più corto, o nessuno.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>neither a direct wave nor an optimum XY shows the cover's velocity. Give that velocity.</source>
      <translation>né un'onda diretta né un XY ottimale danno la velocità della copertura. Indica tale velocità.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>Line {line}: the depths rest on an average velocity of {velocity:.0f} m/s that comes from XY alone, and are good to about {percent:.0f} %. Check them with a borehole.</source>
      <translation>Linea {line}: le profondità si basano su una velocità media di {velocity:.0f} m/s ricavata dal solo XY, e sono precise entro circa il {percent:.0f} %. Verificale con un sondaggio.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>Line {line}: no optimum XY gives an average velocity, so the layers' velocities were used.</source>
      <translation>Linea {line}: nessun XY ottimale dà una velocità media, quindi sono state usate le velocità degli strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>Straight pieces</source>
      <translation>Tratti rettilinei</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>The velocity function for several XY, less distance / {velocity:.0f} m/s and set apart. The bold one was used; its straight pieces give {velocities} m/s.</source>
      <translation>La funzione di velocità per diversi XY, meno distanza / {velocity:.0f} m/s, con le curve distanziate. È stata usata quella a tratto spesso; i suoi tratti rettilinei danno {velocities} m/s.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>Velocity analysis</source>
      <translation>Analisi di velocità</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>Trials</source>
      <translation>Prove</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>Computed from the layers</source>
      <translation>Calcolato dagli strati</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>Optimum XY</source>
      <translation>XY ottimale</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/grm.py" />
      <source>Departure from straight (ms)</source>
      <translation>Scostamento dalla retta (ms)</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/plus_minus.py" />
      <source>Minus times</source>
      <translation>Tempi minus</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/plus_minus.py" />
      <source>Forward less reverse time. Its slope is twice the refractor's slowness.</source>
      <translation>Tempo di andata meno tempo di ritorno. La pendenza è il doppio della lentezza del rifrattore.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/reciprocal.py" />
      <source>only {count} geophones recorded layer {layer} from both sides, and this method needs {fewest}. Shoot from beyond both ends, or use the time-term method.</source>
      <translation>solo {count} geofoni hanno registrato lo strato {layer} da entrambi i lati, e questo metodo ne richiede {fewest}. Esegui scoppi oltre i due estremi, o usa il metodo time-term.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/reciprocal.py" />
      <source>its minus times give no velocity. Check the picks, and which shot is at which end.</source>
      <translation>i suoi tempi minus non danno una velocità. Controlla i primi arrivi e quale scoppio si trova a ciascun estremo.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/reciprocal.py" />
      <source>Line {line}: the apparent velocity of layer {layer} changes near chainage {places} m ({velocities} m/s). Relief on the refractor can mimic such a change.</source>
      <translation>Linea {line}: la velocità apparente dello strato {layer} cambia presso la progressiva {places} m ({velocities} m/s). La morfologia del rifrattore può simulare una simile variazione.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/reciprocal.py" />
      <source>Line {line}: geophones {geophones} recorded layer {layer} from one side only. Their depths rest on its velocity elsewhere, and have larger errors.</source>
      <translation>Linea {line}: i geofoni {geophones} hanno registrato lo strato {layer} da un solo lato. Le loro profondità si basano sulla sua velocità altrove e hanno errori maggiori.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/time_term.py" />
      <source>Forward picks</source>
      <translation>Arrivi in andata</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/time_term.py" />
      <source>Reverse picks</source>
      <translation>Arrivi in ritorno</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/time_term.py" />
      <source>Geophone terms</source>
      <translation>Termini dei geofoni</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/time_term.py" />
      <source>Shot terms</source>
      <translation>Termini degli scoppi</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/time_term.py" />
      <source>Each pick of layer {layer}, less its shot's term and its run at {velocity:.0f} ± {sd:.0f} m/s. Forward and reverse picks part where the refractor is steep or its velocity changes.</source>
      <translation>Ogni arrivo dello strato {layer}, meno il termine del suo scoppio e il percorso a {velocity:.0f} ± {sd:.0f} m/s. Gli arrivi in andata e in ritorno si separano dove il rifrattore è ripido o cambia velocità.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/delay_time/time_term.py" />
      <source>Time terms</source>
      <translation>Termini di ritardo</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>layer {layer} is no faster than the ground above it. Check the cover's velocity and the layers.</source>
      <translation>lo strato {layer} non è più veloce del terreno soprastante. Controlla la velocità della copertura e gli strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>the arrivals from layer {layer} cannot be traced back to one continuous refractor. Check the picks and any borehole on the line, or use the layered inversion.</source>
      <translation>gli arrivi dallo strato {layer} non sono riconducibili a un unico rifrattore continuo. Controlla i primi arrivi e gli eventuali sondaggi sulla linea, o usa l'inversione a strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>Line {line}: bedrock starts from borehole {name} at {drilled:.1f} m; the delay times give {delay:.1f} m.</source>
      <translation>Linea {line}: il substrato parte dal sondaggio {name} a {drilled:.1f} m; i tempi di ritardo danno {delay:.1f} m.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>They disagree. Check the log and the anisotropy, and consider a hidden layer.</source>
      <translation>I valori non concordano. Controlla la stratigrafia e l'anisotropia, e considera uno strato nascosto.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>Line {line}: {lost} of {count} arrivals from layer {layer} could not be traced back to the refractor, and were passed over. Compare with the layered inversion.</source>
      <translation>Linea {line}: {lost} dei {count} arrivi dallo strato {layer} non sono riconducibili al rifrattore e sono stati ignorati. Confronta con l'inversione a strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>Line {line}: rays from layer {layer} cross between chainages {first:.0f} and {last:.0f} m. A step, a narrow trough or poor picks lie there, and the section is rounded off.</source>
      <translation>Linea {line}: i raggi dallo strato {layer} si incrociano tra le progressive {first:.0f} e {last:.0f} m. Lì c'è un gradino, una depressione stretta o arrivi scadenti, e la sezione risulta smussata.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>From delay times</source>
      <translation>Dai tempi di ritardo</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>Forward</source>
      <translation>Andata</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>Reverse</source>
      <translation>Ritorno</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>Known depth</source>
      <translation>Profondità nota</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>Each geophone is joined to the point where its ray left the top of layer {layer} ({velocity:.0f} m/s). Where the two directions part, the refractor's velocity changes or its shape is too sharp for the method.</source>
      <translation>Ogni geofono è unito al punto in cui il suo raggio ha lasciato il tetto dello strato {layer} ({velocity:.0f} m/s). Dove i due versi si separano, la velocità del rifrattore cambia o la sua forma è troppo accidentata per il metodo.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/emergence_angle/inversion.py" />
      <source>Emergence-angle reconstruction</source>
      <translation>Ricostruzione con l'angolo di emergenza</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/inversion.py" />
      <source>Line {line}: shots {pairs} were not used as pairs. For the first, {reason}</source>
      <translation>Linea {line}: gli scoppi {pairs} non sono stati usati come coppie. Per la prima, {reason}</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/inversion.py" />
      <source>the arrivals taken for layer {layer} show no layer faster than the cover. Check the picks' layers and the cover's velocity, or add a reverse shot.</source>
      <translation>gli arrivi attribuiti allo strato {layer} non mostrano strati più veloci della copertura. Controlla gli strati degli arrivi e la velocità della copertura, o aggiungi uno scoppio coniugato.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/inversion.py" />
      <source>Shots {shots}</source>
      <translation>Scoppi {shots}</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/inversion.py" />
      <source>Weighted mean</source>
      <translation>Media pesata</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/inversion.py" />
      <source>Head waves are reduced to the straight datum between the ends of their stretch, and each line runs back to its intercept time. The legend gives the deepest refractor's intercept times, true velocity and dip. Stretches drawn: {drawn} of {total}.</source>
      <translation>Le onde rifratte sono ridotte alla retta di riferimento tra gli estremi del loro tratto, e ogni retta è prolungata fino al tempo intercetto. La legenda riporta tempi intercetti, velocità vera e inclinazione del rifrattore più profondo. Tratti disegnati: {drawn} su {total}.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/inversion.py" />
      <source>Branches and intercept times</source>
      <translation>Rami e tempi intercetti</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/inversion.py" />
      <source>Planes of each stretch</source>
      <translation>Piani di ogni tratto</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/inversion.py" />
      <source>Level relative to ground (m)</source>
      <translation>Quota rispetto al terreno (m)</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/inversion.py" />
      <source>Shots {shots}: {intercepts} ms
{velocity:.0f} m/s, dip {dip:+.1f}°</source>
      <translation>Scoppi {shots}: {intercepts} ms
{velocity:.0f} m/s, incl. {dip:+.1f}°</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/planes.py" />
      <source>the cover becomes as fast as the refractor before its depth is reached. Check the picks' layers, or choose a uniform top layer.</source>
      <translation>la copertura diventa veloce quanto il rifrattore prima di raggiungerne la profondità. Controlla gli strati degli arrivi, o scegli un primo strato uniforme.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/intercept_time/planes.py" />
      <source>a refractor would overhang. Check the ground levels and the picks' layers.</source>
      <translation>un rifrattore risulterebbe a strapiombo. Controlla le quote del terreno e gli strati degli arrivi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/inversion.py" />
      <source>none of its picks fits a layer. Check the picks and their layers.</source>
      <translation>nessuno dei suoi arrivi si adatta a uno strato. Controlla i primi arrivi e i loro strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/inversion.py" />
      <source>The cover's velocity must be above 0. Correct it, or leave it out.</source>
      <translation>La velocità della copertura deve essere maggiore di 0. Correggila, oppure omettila.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/inversion.py" />
      <source>its first arrivals show no faster layer under the cover. Lay a longer spread to see deeper; or, if rock may be at the surface, use the layered inversion.</source>
      <translation>i suoi primi arrivi non mostrano uno strato più veloce sotto la copertura. Usa uno stendimento più lungo per vedere più in profondità; oppure, se la roccia può affiorare, usa l'inversione a strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/inversion.py" />
      <source>Line {line}: layer {layer} gave too few first arrivals to be measured, so the depths beneath it may be too shallow. Shoot more often along the line, or use fewer layers.</source>
      <translation>Linea {line}: lo strato {layer} ha dato troppo pochi primi arrivi per essere misurato, quindi le profondità sottostanti possono essere sottostimate. Infittisci gli scoppi lungo la linea, o usa meno strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/phantoms.py" />
      <source>Line {line}: the reciprocal time was given as {given:.1f} ms, but the picks and the shots' positions suggest {found:.1f} ms. The given one was used; if it is wrong, so are all the depths.</source>
      <translation>Linea {line}: il tempo reciproco è stato impostato a {given:.1f} ms, ma i primi arrivi e le posizioni degli scoppi suggeriscono {found:.1f} ms. È stato usato quello impostato; se è errato, lo sono tutte le profondità.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/phantoms.py" />
      <source>Line {line}: no arrival from layer {layer} was recorded within {distance:.0f} m of a shot, so the reciprocal time ({time:.1f} ms) is extrapolated and all depths may be shifted. Give the measured one.</source>
      <translation>Linea {line}: nessun arrivo dallo strato {layer} è stato registrato entro {distance:.0f} m da uno scoppio, quindi il tempo reciproco ({time:.1f} ms) è estrapolato e tutte le profondità possono essere traslate. Indica quello misurato.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/phantoms.py" />
      <source>Reciprocal time</source>
      <translation>Tempo reciproco</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/phantoms.py" />
      <source>Arrivals from layer {layer}: as picked (faint), and shifted onto the end shots' curves (dots). The reciprocal time is {time:.1f} ± {sd:.1f} ms.</source>
      <translation>Arrivi dallo strato {layer}: come osservati (in chiaro) e traslati sulle dromocrone degli scoppi estremi (punti). Il tempo reciproco è {time:.1f} ± {sd:.1f} ms.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/phantoms.py" />
      <source>Phantomed travel times</source>
      <translation>Dromocrone traslate (phantoming)</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/spread.py" />
      <source>no direct wave shows the cover's velocity. Give that velocity, or pick traces close to a shot.</source>
      <translation>nessuna onda diretta dà la velocità della copertura. Indica tale velocità, o individua i primi arrivi su tracce vicine a uno scoppio.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/terms.py" />
      <source>The reciprocal time must be above 0. Correct it, or leave it out.</source>
      <translation>Il tempo reciproco deve essere maggiore di 0. Correggilo oppure omettilo.</translation>
    </message>
    <message>
      <location filename="../core/refraction/classical/terms.py" />
      <source>the arrivals from layer {layer} cannot tell its velocity from its dip. Record them from shots on both sides, or check the picks' layers.</source>
      <translation>gli arrivi dallo strato {layer} non permettono di distinguerne la velocità dall'inclinazione. Registrali con scoppi da entrambi i lati, o controlla gli strati degli arrivi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/combined/inversion.py" />
      <source>Fitting a smooth model</source>
      <translation>Adattamento di un modello graduale</translation>
    </message>
    <message>
      <location filename="../core/refraction/combined/inversion.py" />
      <source>a smooth model</source>
      <translation>un modello graduale</translation>
    </message>
    <message>
      <location filename="../core/refraction/combined/inversion.py" />
      <source>{weight:.0%} {model}, with rock at about {depth:.1f} m</source>
      <translation>{weight:.0%} {model}, con la roccia a circa {depth:.1f} m</translation>
    </message>
    <message>
      <location filename="../core/refraction/combined/inversion.py" />
      <source>{weight:.0%} {model}, with no rock</source>
      <translation>{weight:.0%} {model}, senza roccia</translation>
    </message>
    <message>
      <location filename="../core/refraction/combined/inversion.py" />
      <source>Lines {lines}: the models that weigh most are {models}.</source>
      <translation>Linee {lines}: i modelli che pesano di più sono {models}.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/fitting.py" />
      <source>Fewer than {count} first arrivals follow one law through the cover. Add geophones near the shots or shallow well readings, and check that the times are in ms.</source>
      <translation>Meno di {count} primi arrivi seguono un'unica legge nella copertura. Aggiungi geofoni vicino agli scoppi o letture in foro poco profonde, e controlla che i tempi siano in ms.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/fitting.py" />
      <source>The dip of the bedding needs geophone lines, and a position for every well. Add them, or let the bedding follow the ground.</source>
      <translation>L'inclinazione della stratificazione richiede linee di geofoni e la posizione di ogni foro. Aggiungile, o lascia che la stratificazione segua il terreno.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/readings.py" />
      <source>There are {count} times in use, and a law takes from 1 to {most}. Choose other lines or wells.</source>
      <translation>I tempi in uso sono {count}, e una legge ne ammette da 1 a {most}. Scegli altre linee o altri fori.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>Fitted exponent</source>
      <translation>Esponente stimato</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>Uniform</source>
      <translation>Uniforme</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>The law that was asked for fits the times clearly worse than another. Try the automatic choice.</source>
      <translation>La legge richiesta si adatta ai tempi nettamente peggio di un'altra. Prova la scelta automatica.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>No ray is short enough to tell V0 from mu, so neither should be quoted alone. Add geophones near the shots, or fix the exponent.</source>
      <translation>Nessun raggio è abbastanza corto da distinguere V0 da mu, quindi nessuno dei due va citato da solo. Aggiungi geofoni vicino agli scoppi, o fissa l'esponente.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>The rays reached {depth:.1f} m. Below that, the law is an extrapolation.</source>
      <translation>I raggi sono scesi fino a {depth:.1f} m. Più in basso la legge è un'estrapolazione.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>The law rests on {used} times. Left out: {faster} that ran through faster ground or lie at a crossover, and {mispicks} that fit neither.</source>
      <translation>La legge si basa su {used} tempi. Omessi: {faster} che hanno attraversato terreno più veloce o cadono su un ginocchio della dromocrona, e {mispicks} che non si adattano a nessuno dei due casi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>One law does not describe this cover well, so its errors may be too small. The cover may be layered or vary from place to place, or triggers may be late. Fit fewer lines at a time, or try dipping bedding.</source>
      <translation>Un'unica legge non descrive bene questa copertura, quindi i suoi errori possono essere sottostimati. La copertura può essere stratificata o variare da punto a punto, o i trigger possono essere in ritardo. Usa meno linee alla volta, o prova una stratificazione inclinata.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>wells</source>
      <translation>fori</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>lines</source>
      <translation>linee</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>No time from the {source} follows the law of the others. Check their units, and that they are in cover.</source>
      <translation>Nessun tempo proveniente da {source} segue la legge degli altri. Controllane le unità, e che siano misurati nella copertura.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>An anisotropy of {value:.2f} is unusual in soil. Check the depths and triggers of the buried times.</source>
      <translation>Un'anisotropia di {value:.2f} è insolita in un terreno. Controlla le profondità e i trigger dei tempi in foro.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>These well times give only V0/a and mu, so a = 1 was assumed: V0 is the vertical velocity, and the velocity along the bedding is a times higher. Add a geophone line to find a.</source>
      <translation>Questi tempi in foro danno solo V0/a e mu, quindi si è assunto a = 1: V0 è la velocità verticale, e quella lungo la stratificazione è maggiore di un fattore a. Aggiungi una linea di geofoni per determinare a.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>The buried shots or well readings are too shallow or too few to give the anisotropy a. Only V0 and mu/a are known; a = 1 was assumed. At a = 1.25 all depths would be 20 % less. Add deeper times.</source>
      <translation>Gli scoppi o le letture in foro sono troppo superficiali o troppo pochi per dare l'anisotropia a. Sono noti solo V0 e mu/a; si è assunto a = 1. Con a = 1.25 tutte le profondità sarebbero minori del 20 %. Aggiungi tempi più profondi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>Surface times cannot give the anisotropy a. Only V0 and mu/a are known; a = 1 was assumed. At a = 1.25 all depths would be 20 % less. Add well times or buried shots to find a.</source>
      <translation>I tempi di superficie non possono dare l'anisotropia a. Sono noti solo V0 e mu/a; si è assunto a = 1. Con a = 1.25 tutte le profondità sarebbero minori del 20 %. Aggiungi tempi in foro o scoppi in foro per determinare a.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>The times show no growth of velocity with depth, so the cover is taken as uniform, with no dip.</source>
      <translation>I tempi non mostrano aumento di velocità con la profondità, quindi la copertura è considerata uniforme e non inclinata.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>The exponent nu is not resolved: the rays saw the velocity grow only {ratio:.1f} times, or the times are too few or noisy. It was held at {exponent:g}, and the other errors take that as true. Compare the laws.</source>
      <translation>L'esponente nu non è risolto: lungo i raggi la velocità cresce solo di {ratio:.1f} volte, o i tempi sono troppo pochi o rumorosi. È stato fissato a {exponent:g}, e gli altri errori lo assumono esatto. Confronta le leggi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>V0 is the velocity at the centre of the geophones, and depths are normal to the bed through that point.</source>
      <translation>V0 è la velocità al centro dei geofoni, e le profondità sono normali allo strato passante per quel punto.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>The geophones lie along one direction, so the dip is the apparent one along it.</source>
      <translation>I geofoni sono allineati in una sola direzione, quindi l'inclinazione è quella apparente lungo di essa.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>The tangent of the dip is inversely proportional to the a that was taken.</source>
      <translation>La tangente dell'inclinazione è inversamente proporzionale al valore di a assunto.</translation>
    </message>
    <message>
      <location filename="../core/refraction/law_fit/result.py" />
      <source>Line {line}: a refractor parallel to the bedding would have {velocity:.0f} m/s and dip {dip:.1f} degrees from the ground (positive if it deepens along the line), by the head waves.</source>
      <translation>Linea {line}: secondo le onde rifratte, un rifrattore parallelo alla stratificazione avrebbe {velocity:.0f} m/s e un'inclinazione di {dip:.1f} gradi rispetto al terreno (positiva se si approfondisce lungo la linea).</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/buried_shots.py" />
      <source>the buried shots</source>
      <translation>gli scoppi in foro</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/family.py" />
      <source>The cover's exponent cannot be {value:g}. Give 0.1 to 1, or 0 for a uniform cover.</source>
      <translation>L'esponente della copertura non può essere {value:g}. Indica da 0.1 a 1, o 0 per una copertura uniforme.</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/family.py" />
      <source>{layers} layers cannot be fitted. Ask for 2 to {most}, or leave the number open.</source>
      <translation>Impossibile adattare {layers} strati. Richiedine da 2 a {most}, o lascia libero il numero.</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/family.py" />
      <source>Line {line} has picks assigned to layer {layer}, but the model has at most {most} layers. Correct the picks' layer field, or ask for more layers.</source>
      <translation>La linea {line} ha arrivi assegnati allo strato {layer}, ma il modello ha al massimo {most} strati. Correggi il campo layer degli arrivi, o richiedi più strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/inversion.py" />
      <source>Layered ray tracing</source>
      <translation>Tracciamento dei raggi a strati</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/inversion.py" />
      <source>Lines {lines} are modelled as {model}.</source>
      <translation>Le linee {lines} sono modellate come {model}.</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/inversion.py" />
      <source>The lines lie in {count} groups far apart, which share no layers. The first lines of each are {lines}.</source>
      <translation>Le linee formano {count} gruppi lontani tra loro, che non hanno strati in comune. Le prime di ogni gruppo sono {lines}.</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/inversion.py" />
      <source>Only the two or three geophones nearest each shot hear the cover's own wave, too few to show whether it speeds up with depth. If it does, rock is deeper than shown. Add geophones close to some shots.</source>
      <translation>Solo i due o tre geofoni più vicini a ogni scoppio ricevono l'onda della copertura: troppo pochi per mostrare se la velocità cresce con la profondità. Se cresce, la roccia è più profonda di quanto mostrato. Aggiungi geofoni vicino ad alcuni scoppi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/inversion.py" />
      <source>The picks are explained about as well by {model}, which moves bedrock by {difference:.1f} m. The depths' standard deviations allow for this; a borehole would settle it.</source>
      <translation>I primi arrivi sono spiegati quasi altrettanto bene da {model}, il che sposta il substrato di {difference:.1f} m. Le deviazioni standard delle profondità ne tengono conto; un sondaggio toglierebbe il dubbio.</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/inversion.py" />
      <source>one layer of {velocities} m/s, with no refractor</source>
      <translation>uno strato di {velocities} m/s, senza rifrattore</translation>
    </message>
    <message>
      <location filename="../core/refraction/layered/inversion.py" />
      <source>{layers} layers of {velocities} m/s</source>
      <translation>{layers} strati di {velocities} m/s</translation>
    </message>
    <message>
      <location filename="../core/refraction/neighbourhoods.py" />
      <source>Fitting models to lines {lines}</source>
      <translation>Adattamento dei modelli alle linee {lines}</translation>
    </message>
    <message>
      <location filename="../core/refraction/physics/laws.py" />
      <source>A velocity law needs a positive velocity and anisotropy, a gradient of 0 or more, and an exponent above 0 and at most 1. It was given {law}.</source>
      <translation>Una legge di velocità richiede velocità e anisotropia positive, un gradiente non negativo e un esponente maggiore di 0 e non superiore a 1. È stato fornito {law}.</translation>
    </message>
    <message>
      <location filename="../core/refraction/physics/plane_layers.py" />
      <source>the arrivals from layer {layer} come too early for the layers above it. Check the trigger and the picks' layers, or ask for fewer layers.</source>
      <translation>gli arrivi dallo strato {layer} sono troppo precoci per gli strati soprastanti. Controlla il trigger e gli strati degli arrivi, o richiedi meno strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/physics/plane_layers.py" />
      <source>layer {layer} is no faster than the one above it, so it gives no head wave. Check the picks' layers, or ask for fewer layers.</source>
      <translation>lo strato {layer} non è più veloce del soprastante, quindi non dà un'onda rifratta. Controlla gli strati degli arrivi, o richiedi meno strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/physics/plane_layers.py" />
      <source>the top of layer {layer} would cross the surface above it. Check the trigger and the picks' layers, or ask for fewer layers.</source>
      <translation>il tetto dello strato {layer} intersecherebbe la superficie soprastante. Controlla il trigger e gli strati degli arrivi, o richiedi meno strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/physics/plane_layers.py" />
      <source>the arrivals taken for layer {layer} fit no plane layer faster than the one above it. Check the picks' layers, or ask for fewer layers.</source>
      <translation>gli arrivi attribuiti allo strato {layer} non si adattano ad alcuno strato piano più veloce del soprastante. Controlla gli strati degli arrivi, o richiedi meno strati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/flags.py" />
      <source>Numbered backwards</source>
      <translation>Numerazione invertita</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/flags.py" />
      <source>Shot far from its earliest picks</source>
      <translation>Scoppio lontano dagli arrivi più precoci</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/flags.py" />
      <source>Implausible velocity</source>
      <translation>Velocità non plausibile</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/flags.py" />
      <source>Implausible spacing</source>
      <translation>Interdistanza non plausibile</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/flags.py" />
      <source>Swapped channels</source>
      <translation>Canali scambiati</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/flags.py" />
      <source>Channel out of step</source>
      <translation>Canale sfasato</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/flags.py" />
      <source>Trigger delay</source>
      <translation>Ritardo di trigger</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/flags.py" />
      <source>Reciprocal mismatch</source>
      <translation>Scarto di reciprocità</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/flags.py" />
      <source>Outlying pick</source>
      <translation>Arrivo anomalo</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/flags.py" />
      <source>Dead channel</source>
      <translation>Canale muto</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/geometry.py" />
      <source>The earliest picks of {count} of {total} shots lie at the mirror image of their position. Number the geophones, or draw the line, from the other end.</source>
      <translation>Gli arrivi più precoci di {count} scoppi su {total} cadono in posizione speculare allo scoppio. Numera i geofoni, o disegna la linea, dall'altro estremo.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/geometry.py" />
      <source>Shot {shot} is {distance:.1f} m from its earliest picks, around geophone {geophone}.</source>
      <translation>Lo scoppio {shot} dista {distance:.1f} m dai suoi arrivi più precoci, attorno al geofono {geophone}.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/geometry.py" />
      <source>Check its position, and whether its channels were numbered backwards.</source>
      <translation>Controllane la posizione, e se i canali sono stati numerati al contrario.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/geometry.py" />
      <source>Check its position and its number.</source>
      <translation>Controllane la posizione e il numero.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/geometry.py" />
      <source>The geophones are {spacing:.3g} m apart. Check the CRS and the unit of length.</source>
      <translation>I geofoni distano tra loro {spacing:.3g} m. Controlla il SR e l'unità di lunghezza.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/geometry.py" />
      <source>Geophones {one} and {other} are {step:.2f} m apart and differ by {rise:.1f} m in height; the usual spacing is {spacing:.2f} m. Check their positions.</source>
      <translation>I geofoni {one} e {other} distano {step:.2f} m e hanno un dislivello di {rise:.1f} m; l'interdistanza tipica è {spacing:.2f} m. Controllane le posizioni.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/geometry.py" />
      <source>The times of shot {shot} mean {speed:.0f} m/s. Check its position, its trigger and the units.</source>
      <translation>I tempi dello scoppio {shot} danno {speed:.0f} m/s. Controllane la posizione, il trigger e le unità.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/geometry.py" />
      <source>Geophones {one} and {other} fit each other's places. Check whether their channels were swapped.</source>
      <translation>I geofoni {one} e {other} si adattano l'uno al posto dell'altro. Controlla se i loro canali sono stati scambiati.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/geometry.py" />
      <source>Most picks at geophone {geophone} are {size:+.1f} ms off those beside it. Check its polarity, position and height; the ground there may also differ.</source>
      <translation>La maggior parte degli arrivi al geofono {geophone} si scosta di {size:+.1f} ms da quelli adiacenti. Controllane polarità, posizione e quota; lì anche il terreno può essere diverso.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/geometry.py" />
      <source>Geophone {geophone} has no pick from any shot.</source>
      <translation>Il geofono {geophone} non ha arrivi da alcuno scoppio.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/survey_check.py" />
      <source>Line {line} was not checked: that needs picks, {fewest} to {most} geophones and {shots} shots at most.</source>
      <translation>La linea {line} non è stata controllata: servono primi arrivi, da {fewest} a {most} geofoni e al massimo {shots} scoppi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/survey_check.py" />
      <source>No line can be checked.</source>
      <translation>Nessuna linea può essere controllata.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/survey_check.py" />
      <source>The pick of shot {shot} at geophone {geophone} is {size:+.1f} ms off the curve of its neighbours.</source>
      <translation>L'arrivo dello scoppio {shot} al geofono {geophone} si scosta di {size:+.1f} ms dalla dromocrona dei vicini.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/survey_check.py" />
      <source>Most paths of shot {shot} leave the line, and were not checked. Check its position, or split the line.</source>
      <translation>La maggior parte dei percorsi dello scoppio {shot} esce dalla linea e non è stata controllata. Controllane la posizione, o dividi la linea.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/survey_check.py" />
      <source>Line {line}: {count} flags of the kind: {kind}. The first: {message}</source>
      <translation>Linea {line}: {count} segnalazioni del tipo: {kind}. La prima: {message}</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/survey_check.py" />
      <source>Line {line}: {message}</source>
      <translation>Linea {line}: {message}</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/survey_check.py" />
      <source>Line {line}: the triggers of shots {shots} could not be checked, for lack of reciprocal times.</source>
      <translation>Linea {line}: non è stato possibile controllare i trigger degli scoppi {shots}, per mancanza di tempi reciproci.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/survey_check.py" />
      <source>The times of shot {shot} are {size:+.1f} ms off those that {count} other shots give back. Check its trigger and its depth.</source>
      <translation>I tempi dello scoppio {shot} si scostano di {size:+.1f} ms dai reciproci di altri {count} scoppi. Controllane il trigger e la profondità.</translation>
    </message>
    <message>
      <location filename="../core/refraction/pick_check/survey_check.py" />
      <source>The time from shot {one} to shot {other} is {size:.1f} ms longer than the time back. In any ground they are equal: check both picks.</source>
      <translation>Il tempo dallo scoppio {one} allo scoppio {other} supera di {size:.1f} ms il reciproco. In qualsiasi terreno sono uguali: controlla entrambi gli arrivi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/profile.py" />
      <source>Line {line} was skipped: {reason}</source>
      <translation>La linea {line} è stata saltata: {reason}</translation>
    </message>
    <message>
      <location filename="../core/refraction/profile.py" />
      <source>No line can be inverted.</source>
      <translation>Nessuna linea può essere invertita.</translation>
    </message>
    <message>
      <location filename="../core/refraction/profile.py" />
      <source>it has {count} geophones, and {fewest} are needed. Check its geometry or spacing.</source>
      <translation>ha {count} geofoni, e ne servono {fewest}. Controllane la geometria o l'interdistanza.</translation>
    </message>
    <message>
      <location filename="../core/refraction/profile.py" />
      <source>it has {geophones} geophones and {picks} picks, and the limits are {most_geophones} and {most_picks}. Split it into shorter lines.</source>
      <translation>ha {geophones} geofoni e {picks} arrivi, e i limiti sono {most_geophones} e {most_picks}. Dividila in linee più corte.</translation>
    </message>
    <message>
      <location filename="../core/refraction/profile.py" />
      <source>it has no picks in use. Check that its shots and picks carry the line's name.</source>
      <translation>non ha arrivi in uso. Controlla che i suoi scoppi e arrivi riportino il nome della linea.</translation>
    </message>
    <message>
      <location filename="../core/refraction/profile.py" />
      <source>no shot on it has {fewest} usable picks. Pick more traces, or check the shots' positions.</source>
      <translation>nessun suo scoppio ha {fewest} arrivi utilizzabili. Individua i primi arrivi su più tracce, o controlla le posizioni degli scoppi.</translation>
    </message>
    <message>
      <location filename="../core/refraction/profile.py" />
      <source>it was shot from one position only, which cannot tell dip from velocity. Add a reverse shot.</source>
      <translation>ha un solo punto di scoppio, che non permette di distinguere l'inclinazione dalla velocità. Aggiungi uno scoppio coniugato.</translation>
    </message>
    <message>
      <location filename="../core/refraction/profile.py" />
      <source>Line {line}: {count} picks of shots {shots} were set aside, because their paths leave the line's section. Check the shots' positions, or split the line at its bends.</source>
      <translation>Linea {line}: {count} arrivi degli scoppi {shots} sono stati scartati, perché i loro percorsi escono dalla sezione della linea. Controlla le posizioni degli scoppi, o dividi la linea dove piega.</translation>
    </message>
    <message>
      <location filename="../core/refraction/tomography/inversion.py" />
      <source>A smoothing of {value:g} is not possible. Give {low:g} to {high:g}, or none.</source>
      <translation>Un lisciamento di {value:g} non è possibile. Indica da {low:g} a {high:g}, o nessun valore.</translation>
    </message>
    <message>
      <location filename="../core/refraction/tomography/inversion.py" />
      <source>Lines {lines}: the times show a step into rock. A smooth model crosses it at about {level:.0f} m/s, so this contour is taken as the top of rock.</source>
      <translation>Linee {lines}: i tempi mostrano un passaggio netto alla roccia. Un modello graduale lo attraversa a circa {level:.0f} m/s, quindi questa isolinea è presa come tetto della roccia.</translation>
    </message>
    <message>
      <location filename="../core/refraction/tomography/inversion.py" />
      <source>The bedrock velocity of {level:.0f} m/s is near or above the {rock:.0f} m/s of the deeper rays. A smooth model reaches it only well below a sharp top of rock, so these depths may be much too great. Compare the layered inversion.</source>
      <translation>La velocità del substrato di {level:.0f} m/s è vicina o superiore ai {rock:.0f} m/s dei raggi più profondi. Un modello graduale la raggiunge solo ben al di sotto di un tetto netto della roccia, quindi queste profondità possono essere molto sovrastimate. Confronta con l'inversione a strati.</translation>
    </message>
    <message>
      <location filename="../core/site/anisotropy.py" />
      <source>An anisotropy of {value:g} ± {sd:g} is not possible. Give 0.5 to 2 (usually 1 to 1.25), or none.</source>
      <translation>Un'anisotropia di {value:g} ± {sd:g} non è possibile. Indica da 0.5 a 2 (di norma da 1 a 1.25), o nessun valore.</translation>
    </message>
    <message>
      <location filename="../core/site/anisotropy.py" />
      <source>No single anisotropy reconciles the evidence: {estimates}. The median is used, and the whole spread is in the depths' standard deviations. Check the logs and positions, and whether all reached the same rock.</source>
      <translation>Nessun valore unico di anisotropia concilia i dati: {estimates}. È usata la mediana, e l'intera dispersione è compresa nelle deviazioni standard delle profondità. Controlla stratigrafie e posizioni, e se tutti hanno raggiunto la stessa roccia.</translation>
    </message>
    <message>
      <location filename="../core/site/anisotropy.py" />
      <source>The evidence would need an anisotropy of {value:.2f}, which is hard to believe ({estimates}). The refractor may not be the rock that was drilled, a layer may be hidden, or the units may be wrong. The depths are left isotropic, with the disagreement in their standard deviations.</source>
      <translation>I dati richiederebbero un'anisotropia di {value:.2f}, poco credibile ({estimates}). Il rifrattore può non essere la roccia perforata, può esserci uno strato nascosto, o le unità possono essere errate. Le profondità restano isotrope, con la discordanza inclusa nelle loro deviazioni standard.</translation>
    </message>
    <message>
      <location filename="../core/site/anisotropy.py" />
      <source>The cover's anisotropy is calibrated at {value:.2f} ± {sd:.2f}, from {estimates}. It also absorbs any error from a hidden layer. Its own error is in the depths' standard deviations.</source>
      <translation>L'anisotropia della copertura è tarata a {value:.2f} ± {sd:.2f}, in base a: {estimates}. Assorbe anche l'eventuale errore dovuto a uno strato nascosto. Il suo errore è compreso nelle deviazioni standard delle profondità.</translation>
    </message>
    <message>
      <location filename="../core/site/anisotropy.py" />
      <source>The cover's anisotropy was given as {value:.2f} ± {sd:.2f}.</source>
      <translation>L'anisotropia della copertura è stata impostata a {value:.2f} ± {sd:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/site/anisotropy.py" />
      <source>The given anisotropy disagrees with {estimates}. Leave it empty to have it calibrated.</source>
      <translation>L'anisotropia impostata non concorda con: {estimates}. Lasciala vuota per farla tarare.</translation>
    </message>
    <message>
      <location filename="../core/site/anisotropy.py" />
      <source>The cover is taken as isotropic, which surface times cannot check. At an anisotropy of {strong:g}, rock would be {share:.0%} shallower: by {mean:.1f} m on average and {most:.1f} m at most. This is not in the standard deviations. A borehole to rock, well times or a buried shot would settle it.</source>
      <translation>La copertura è considerata isotropa, cosa che i tempi di superficie non possono verificare. Con un'anisotropia di {strong:g} la roccia sarebbe meno profonda del {share:.0%}: di {mean:.1f} m in media e di {most:.1f} m al massimo. Ciò non è compreso nelle deviazioni standard. Un sondaggio fino alla roccia, tempi in foro o uno scoppio in foro toglierebbero il dubbio.</translation>
    </message>
    <message>
      <location filename="../core/site/anisotropy.py" />
      <source>Too shallow, or too far from well-known depths, to calibrate the anisotropy: {sources}.</source>
      <translation>Dati troppo superficiali, o troppo lontani da profondità ben note, per tarare l'anisotropia: {sources}.</translation>
    </message>
    <message>
      <location filename="../core/site/anisotropy.py" />
      <source>The well {name} has no position, so it is compared with the site's typical cover.</source>
      <translation>Il foro {name} non ha posizione, quindi è confrontato con la copertura tipica del sito.</translation>
    </message>
    <message>
      <location filename="../core/site/anisotropy.py" />
      <source>well {name}</source>
      <translation>foro {name}</translation>
    </message>
    <message>
      <location filename="../core/site/bedrock.py" />
      <source>as given</source>
      <translation>come indicato</translation>
    </message>
    <message>
      <location filename="../core/site/bedrock.py" />
      <source>the default for shear waves</source>
      <translation>valore predefinito per le onde di taglio</translation>
    </message>
    <message>
      <location filename="../core/site/bedrock.py" />
      <source>the default for P waves</source>
      <translation>valore predefinito per le onde P</translation>
    </message>
    <message>
      <location filename="../core/site/bedrock.py" />
      <source>Bedrock here means the first step into rock or, with no step, the level at which velocity reaches {velocity:.0f} m/s ({origin}). Just below it is about {speed:.0f} m/s.</source>
      <translation>Qui il substrato è il primo passaggio netto alla roccia o, se manca, il livello in cui la velocità raggiunge {velocity:.0f} m/s ({origin}). Subito sotto è di circa {speed:.0f} m/s.</translation>
    </message>
    <message>
      <location filename="../core/site/bedrock.py" />
      <source>At {speed:.0f} m/s this layer is too slow to be sound rock, unless these are shear waves. It may be the water table, dense soil or deeply weathered rock. Confirm it with a borehole or a longer line.</source>
      <translation>A {speed:.0f} m/s questo strato è troppo lento per essere roccia sana, a meno che non si tratti di onde di taglio. Può essere la falda, terreno addensato o roccia molto alterata. Confermalo con un sondaggio o una linea più lunga.</translation>
    </message>
    <message>
      <location filename="../core/site/bedrock.py" />
      <source>No layer reaches the bedrock velocity of {velocity:.0f} m/s; the fastest has {fastest:.0f} m/s. If that layer is what you mean by rock, give a lower bedrock velocity; if these are shear waves, say so. Otherwise survey deeper.</source>
      <translation>Nessuno strato raggiunge la velocità del substrato di {velocity:.0f} m/s; il più veloce ha {fastest:.0f} m/s. Se per roccia intendi quello strato, indica una velocità del substrato più bassa; se sono onde di taglio, dichiaralo. Altrimenti indaga più in profondità.</translation>
    </message>
    <message>
      <location filename="../core/site/bedrock.py" />
      <source>Lines {lines} cross a layer slower than {velocity:.0f} m/s, in which P waves cannot tell weak rock from wet or dense soil. If it is weak rock, bedrock lies at about {top:.1f} m; if not, at about {base:.1f} m, or deeper if no faster rock was heard. It is shown at about {shown:.1f} m. The stations give the other candidate as alt_depth, and depth_sd covers both. A borehole, the level of water in a well, shear-wave picks or surface waves would settle it; then give the bedrock velocity.</source>
      <translation>Le linee {lines} attraversano uno strato più lento di {velocity:.0f} m/s, in cui le onde P non distinguono la roccia tenera dal terreno saturo o addensato. Se è roccia tenera, il substrato è a circa {top:.1f} m; altrimenti a circa {base:.1f} m, o più in basso se non è stata rilevata roccia più veloce. È rappresentato a circa {shown:.1f} m. Le stazioni danno l'altra possibilità in alt_depth, e depth_sd le copre entrambe. Un sondaggio, il livello dell'acqua in un pozzo, primi arrivi di onde di taglio o le onde superficiali lo chiarirebbero; poi indica la velocità del substrato.</translation>
    </message>
    <message>
      <location filename="../core/site/bedrock.py" />
      <source>Line {line}: its deepest refractor has only {own:.0f} m/s, against {speed:.0f} m/s for the site's bedrock. It may be the water table, so it is kept only as a minimum depth. Lay a longer line, or set a lower bedrock velocity if it is weak rock.</source>
      <translation>Linea {line}: il rifrattore più profondo ha solo {own:.0f} m/s, contro i {speed:.0f} m/s del substrato del sito. Può essere la falda, quindi vale solo come profondità minima. Usa una linea più lunga, o imposta una velocità del substrato più bassa se è roccia tenera.</translation>
    </message>
    <message>
      <location filename="../core/site/bedrock.py" />
      <source>Line {line}: the ground is as fast as rock from the surface, so its depths are zero. Check that it is not paved or frozen, and that the units are right.</source>
      <translation>Linea {line}: il terreno è veloce come la roccia fin dalla superficie, quindi le profondità sono nulle. Controlla che non sia pavimentato o gelato, e che le unità siano giuste.</translation>
    </message>
    <message>
      <location filename="../core/site/calibrated_stations.py" />
      <source>These stations were calibrated on boreholes already, so here the boreholes only correct the map around themselves. If some are new, interpret the lines again with all of them.</source>
      <translation>Queste stazioni sono già state tarate su sondaggi, quindi qui i sondaggi correggono la mappa solo attorno a sé. Se alcuni sono nuovi, interpreta di nuovo le linee con tutti.</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>Lines {lines}:</source>
      <translation>Linee {lines}:</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>Lines {lines} lie too far from the boreholes to be calibrated. Drill one there too.</source>
      <translation>Le linee {lines} sono troppo lontane dai sondaggi per essere tarate. Eseguine uno anche lì.</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>Before calibration: {message}</source>
      <translation>Prima della taratura: {message}</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>The lines cannot be reconciled with {holes}. Their depths stand, with the disagreement in their standard deviations. Check the units and positions, and whether the refractor is the rock that was drilled.</source>
      <translation>Le linee non si conciliano con {holes}. Le loro profondità restano, con il disaccordo nelle deviazioni standard. Controlla le unità e le posizioni, e se il rifrattore è la roccia perforata.</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>Calibrated on {holes}, the depths are typically {factor:.2f} ± {error:.2f} times the lines' own.</source>
      <translation>Tarate su {holes}, le profondità sono di norma {factor:.2f} ± {error:.2f} volte quelle delle sole linee.</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>The likeliest cause is {cause}.</source>
      <translation>La causa più probabile è {cause}.</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>It could also be {cause}.</source>
      <translation>Potrebbe anche essere {cause}.</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>(about {speed:.0f} m/s)</source>
      <translation>(circa {speed:.0f} m/s)</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>no more than the stated error of the lines</source>
      <translation>il solo errore dichiarato delle linee</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>anisotropy: cover that is faster along its bedding than across it</source>
      <translation>l'anisotropia: una copertura più veloce lungo la stratificazione che attraverso di essa</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>a hidden layer: hard ground on the rock, too thin to arrive first</source>
      <translation>uno strato nascosto: terreno duro sopra la roccia, troppo sottile per dare un primo arrivo</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>a slow layer under a faster one, such as soft clay, which gives no first arrival</source>
      <translation>uno strato lento sotto uno più veloce, come un'argilla molle, che non dà primi arrivi</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>that the ground hardens gradually, and the driller's rock has another velocity</source>
      <translation>che il terreno indurisce gradualmente, e la roccia del sondatore ha un'altra velocità</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>that the driller's rock is another of the lines' interfaces</source>
      <translation>che la roccia del sondatore è un'altra delle interfacce delle linee</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>The lines and the other holes outvote {holes}. Such a hole may have met a boulder or a cavity, or be mistyped. It calibrates nothing, and the map is unsure around it. Check its log and position.</source>
      <translation>Le linee e gli altri sondaggi smentiscono {holes}. Un sondaggio così può aver incontrato un trovante o una cavità, o essere trascritto male. Non tara nulla, e attorno a esso la mappa è incerta. Controllane la stratigrafia e la posizione.</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>{holes} alone disagrees with the lines, and nothing shows which is right. It may have met a boulder or be mistyped, or the lines may be as wrong throughout. Their depths stand, and the standard deviations span both readings. Drill another hole, or set the field doubtful of this one to 1.</source>
      <translation>{holes} è il solo in disaccordo con le linee, e nulla indica chi abbia ragione. Può aver incontrato un trovante o essere trascritto male, oppure le linee possono sbagliare altrettanto ovunque. Le loro profondità restano, e le deviazioni standard comprendono entrambe le letture. Esegui un altro sondaggio, o imposta a 1 il campo doubtful di questo.</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>Marked as doubtful, and so kept out of the calibration: {names}.</source>
      <translation>Segnati come dubbi, e quindi esclusi dalla taratura: {names}.</translation>
    </message>
    <message>
      <location filename="../core/site/calibration_findings.py" />
      <source>Too shallow, or too far from well-known depths, to calibrate the lines: {names}.</source>
      <translation>Troppo superficiali, o troppo lontani da profondità ben note, per tarare le linee: {names}.</translation>
    </message>
    <message>
      <location filename="../core/site/interpretation.py" />
      <source>no ground explains its picks; the best model misses them by {rms:.1f} ms RMS. Run Check picks, and look at the order of its shots and geophones.</source>
      <translation>nessun modello di terreno spiega i suoi arrivi; il migliore se ne scosta di {rms:.1f} ms RMS. Esegui Controlla primi arrivi, e verifica l'ordine di scoppi e geofoni.</translation>
    </message>
    <message>
      <location filename="../core/site/misties.py" />
      <source>Line {line} disagrees with {others} by {rms:.1f} m RMS, far more than other lines disagree. It was not allowed to move them, and its standard deviations are widened. Check its position, spacing and picks.</source>
      <translation>La linea {line} discorda da {others} di {rms:.1f} m RMS, molto più di quanto discordino le altre linee. Non le è stato permesso di spostarle, e le sue deviazioni standard sono state aumentate. Controllane posizione, interdistanza e primi arrivi.</translation>
    </message>
    <message>
      <location filename="../core/site/misties.py" />
      <source>At the crossings ({count} in all), the lines' depths differ by {first:.2f} m RMS.</source>
      <translation>Agli incroci ({count} in tutto) le profondità delle linee differiscono di {first:.2f} m RMS.</translation>
    </message>
    <message>
      <location filename="../core/site/misties.py" />
      <source>At the crossings ({count} in all), the lines' depths differed by {first:.2f} m RMS alone and by {last:.2f} m once tied.</source>
      <translation>Agli incroci ({count} in tutto) le profondità delle linee differivano di {first:.2f} m RMS da sole e di {last:.2f} m una volta vincolate.</translation>
    </message>
    <message>
      <location filename="../core/site/misties.py" />
      <source>Taken alone, the lines disagree by more than their picks explain. A further {share:.0%} of each depth is therefore in its standard deviation.</source>
      <translation>Prese singolarmente, le linee discordano più di quanto spieghino i loro primi arrivi. La deviazione standard comprende perciò un ulteriore {share:.0%} di ogni profondità.</translation>
    </message>
    <message>
      <location filename="../core/site/misties.py" />
      <source>Line {line} puts rock {difference:+.1f} m from where borehole {name} found it (positive is deeper), and its picks do not allow the drilled depth. Check the log and both positions, and whether both found the same rock.</source>
      <translation>La linea {line} pone la roccia a {difference:+.1f} m da dove l'ha trovata il sondaggio {name} (positivo è più profondo), e i suoi arrivi non ammettono la profondità perforata. Verifica la stratigrafia, le due posizioni e che la roccia sia la stessa.</translation>
    </message>
    <message>
      <location filename="../core/site/side_rays.py" />
      <source>Rock dips across lines {lines}, which therefore hear it from the side. Their depths were made greater, by up to the shares given, to be vertical.</source>
      <translation>La roccia è inclinata trasversalmente alle linee {lines}, che quindi la sentono di lato. Le loro profondità sono state aumentate, al più delle percentuali indicate, per renderle verticali.</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>the models' relief</source>
      <translation>rilievo dei modelli</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>rays from the side</source>
      <translation>raggi laterali</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>mis-ties</source>
      <translation>scarti agli incroci</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>poor fit</source>
      <translation>adattamento scarso</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>choice of model</source>
      <translation>scelta del modello</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>weak rock or wet soil</source>
      <translation>roccia tenera o terreno saturo</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>ground that gives no first arrival</source>
      <translation>terreno che non dà primi arrivi</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>the floor of a trough</source>
      <translation>il fondo di un avvallamento</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>anisotropy</source>
      <translation>anisotropia</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>calibration</source>
      <translation>taratura</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>the picks</source>
      <translation>primi arrivi</translation>
    </message>
    <message>
      <location filename="../core/site/uncertainty.py" />
      <source>A depth's standard deviation is typically {total:.1f} m. Of that, {shared:.1f} m is shared by the whole site, so that more lines would not lessen it but a borehole would. Its terms, whose squares add, are: {terms}.</source>
      <translation>La deviazione standard di una profondità è tipicamente {total:.1f} m. Di questa, {shared:.1f} m è comune a tutto il sito: altre linee non la ridurrebbero, un sondaggio sì. I suoi termini, i cui quadrati si sommano, sono: {terms}.</translation>
    </message>
    <message>
      <location filename="../core/site/validation.py" />
      <source>Left out in turn, boreholes were missed by {rms:.2f} m RMS; {within} of {count} lay within two combined standard deviations.</source>
      <translation>Omessi a turno, i sondaggi sono stati mancati di {rms:.2f} m RMS; {within} su {count} cadevano entro due deviazioni standard combinate.</translation>
    </message>
    <message>
      <location filename="../core/site/validation.py" />
      <source>{count} boreholes are doubtful, stopped above rock or lie far from the lines, and test nothing.</source>
      <translation>{count} sondaggi sono dubbi, si sono fermati sopra la roccia o sono lontani dalle linee, e non verificano nulla.</translation>
    </message>
    <message>
      <location filename="../core/site/validation.py" />
      <source>Line {line}: tomography fits the same {count} picks to {smooth:.2f} ms RMS, and layers only to {layered:.2f} ms. The ground may change gradually or sideways, with no sharp top of rock. Run Tomography and compare its section.</source>
      <translation>Linea {line}: la tomografia riproduce gli stessi {count} arrivi entro {smooth:.2f} ms RMS, gli strati solo entro {layered:.2f} ms. Il terreno può variare gradualmente o lateralmente, senza un tetto netto della roccia. Esegui «Tomografia» e confrontane la sezione.</translation>
    </message>
    <message>
      <location filename="../core/site/validation.py" />
      <source>Layers leave streaky or large residuals on {count} lines. Tomography was tried on the worst {tried}, and not on {lines}.</source>
      <translation>Gli strati lasciano residui sistematici o elevati su {count} linee. La tomografia è stata provata sulle {tried} peggiori, e non su {lines}.</translation>
    </message>
    <message>
      <location filename="../core/site/workflow.py" />
      <source>Interpreting the lines</source>
      <translation>Interpretazione delle linee</translation>
    </message>
    <message>
      <location filename="../core/site/workflow.py" />
      <source>No line reached bedrock, so there is no map. The stations' min_depth says how deep the rays saw; longer lines or more distant shots would see deeper. A map file that you named is left as it was.</source>
      <translation>Nessuna linea ha raggiunto il substrato, quindi non c'è una mappa. Il campo min_depth delle stazioni dice fin dove sono arrivati i raggi; linee più lunghe o scoppi più lontani vedrebbero più in profondità. Un file di mappa a cui hai dato un nome resta com'era.</translation>
    </message>
    <message>
      <location filename="../core/site/workflow.py" />
      <source>Mapping the bedrock surface</source>
      <translation>Mappatura della superficie del substrato</translation>
    </message>
    <message>
      <location filename="../core/site/workflow.py" />
      <source>Mapping the other interfaces</source>
      <translation>Mappatura delle altre interfacce</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/analysis.py" />
      <source>The records give their own sample rate, {rate:g} Hz, and that was used.</source>
      <translation>Le registrazioni riportano la propria frequenza di campionamento, {rate:g} Hz, ed è stata usata quella.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/analysis.py" />
      <source>{files} belong to another line or spread than {first}. All were averaged into one curve.</source>
      <translation>{files} appartengono a una linea o a uno stendimento diversi da quelli di {first}. Tutti i dati sono stati mediati in un'unica curva.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/ftan.py" />
      <source>FTAN takes at most {count} traces. Choose fewer channels.</source>
      <translation>La FTAN accetta al massimo {count} tracce. Scegli meno canali.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/ftan.py" />
      <source>Times count from the trigger. A late trigger makes the velocities too high, a slow source too low.</source>
      <translation>I tempi sono contati dal trigger. Un trigger in ritardo dà velocità troppo alte, una sorgente lenta troppo basse.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>Make the highest frequency and velocity at least 1.5 times the lowest.</source>
      <translation>Imposta la frequenza e la velocità massime ad almeno 1.5 volte le minime.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>{rate:g} samples a second are too few for waves of {frequency:g} Hz. Check the sample rate.</source>
      <translation>{rate:g} campioni al secondo sono troppo pochi per onde di {frequency:g} Hz. Verifica la frequenza di campionamento.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>The records have mixed sample rates ({rates}). Choose records of one rate.</source>
      <translation>Le registrazioni hanno frequenze di campionamento diverse ({rates}). Scegline con la stessa frequenza.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>{file}: some channels have no distance from the shot.</source>
      <translation>{file}: per alcuni canali manca la distanza dallo scoppio.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>{file}: the traces at {offsets} m from the shot are dead, and were left out.</source>
      <translation>{file}: le tracce a {offsets} m dallo scoppio sono mute e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>{files}: too few live traces on one side of the shot. The method needs {count}.</source>
      <translation>{files}: troppo poche tracce valide su uno stesso lato dello scoppio. Il metodo ne richiede {count}.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>Choose other records or channels.</source>
      <translation>Scegli altre registrazioni o altri canali.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>They were left out.</source>
      <translation>Questi dati sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>{file} does not give the positions of its shot and geophones. Give the geophone spacing and the source offset, or a geometry table.</source>
      <translation>{file} non riporta le posizioni dello scoppio e dei geofoni. Fornisci l'interdistanza dei geofoni e l'offset della sorgente, o una tabella di geometria.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>The header of {file} puts the shot within the spread. Give the offset too, or a geometry table.</source>
      <translation>L'intestazione di {file} pone lo scoppio all'interno dello stendimento. Fornisci anche l'offset, o una tabella di geometria.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/gathers.py" />
      <source>{file} has only {count} channels. Choose among those.</source>
      <translation>{file} ha solo {count} canali. Scegli tra questi.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/masw.py" />
      <source>Between {low:.3g} and {high:.3g} Hz there are ridges that do not carry on the fundamental mode: higher modes, aliases or noise. They are not used. Check the curve against the image.</source>
      <translation>Tra {low:.3g} e {high:.3g} Hz ci sono creste che non proseguono il modo fondamentale: modi superiori, aliasing o rumore. Non sono usate. Confronta la curva con l'immagine.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/masw.py" />
      <source>The curve keeps to the speed of sound, and may be the air wave. If so, raise the lowest velocity.</source>
      <translation>La curva si mantiene alla velocità del suono, e può essere l'onda d'aria. In tal caso, aumenta la velocità minima.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/masw.py" />
      <source>The shots disagree by more than 5 %. The ground may change along the spread: try each end alone.</source>
      <translation>Gli scoppi discordano di oltre il 5 %. Il terreno può variare lungo lo stendimento: prova ogni estremo da solo.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/masw.py" />
      <source>{count} points are not used, because the whole spread does not show them to be the fundamental mode.</source>
      <translation>{count} punti non sono usati, perché l'intero stendimento non conferma che appartengano al modo fondamentale.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/masw.py" />
      <source>So few channels cannot separate modes. The curve is taken as the fundamental, which may be wrong where stiff ground lies over soft.</source>
      <translation>Così pochi canali non possono separare i modi. La curva è attribuita al fondamentale, il che può essere errato dove un terreno rigido poggia su uno soffice.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/ridges.py" />
      <source>No coherent surface wave was found, so there is no curve. Check the positions, the sample rate and the limits of frequency and velocity, or record again with a stronger source.</source>
      <translation>Non è stata trovata alcuna onda di superficie coerente, quindi non c'è una curva. Verifica le posizioni, la frequenza di campionamento e i limiti di frequenza e velocità, o registra di nuovo con una sorgente più energica.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/rolling.py" />
      <source>The geophones do not stand along one straight line. Give the records of one line.</source>
      <translation>I geofoni non sono disposti lungo un'unica retta. Fornisci le registrazioni di una sola linea.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/rolling.py" />
      <source>A window needs from {least} geophones to as many as a record has ({count}). Change its size.</source>
      <translation>Una finestra richiede da {least} geofoni fino a quanti ne ha una registrazione ({count}). Cambiane la dimensione.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/rolling.py" />
      <source>There would be {count} windows, and the limit is {most}. Take a longer step, or part of the line.</source>
      <translation>Le finestre sarebbero {count}, e il limite è {most}. Usa un passo più lungo, o una parte della linea.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/active/sasw.py" />
      <source>The pairs at {offsets} m were left out: their phase is not coherent, or its cycles are ambiguous.</source>
      <translation>Le coppie a {offsets} m sono state omesse: la loro fase non è coerente, o il numero di cicli è ambiguo.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/forward/solver.py" />
      <source>The wave must be rayleigh or love, and the mode a whole number from 0.</source>
      <translation>L'onda deve essere rayleigh o love, e il modo un numero intero da 0 in su.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/forward/solver.py" />
      <source>Every frequency of a dispersion curve must be a number above zero.</source>
      <translation>Ogni frequenza di una curva di dispersione deve essere un numero maggiore di zero.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/forward/solver.py" />
      <source>A model needs Vp, Vs and density for each layer, and a thickness for each but the last.</source>
      <translation>Un modello richiede Vp, Vs e densità per ogni strato, e uno spessore per tutti tranne l'ultimo.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/forward/solver.py" />
      <source>Every layer needs a Vs and a density above zero, and a thickness that is not negative.</source>
      <translation>Ogni strato richiede Vs e densità maggiori di zero, e uno spessore non negativo.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/forward/solver.py" />
      <source>No solid has a Vp below 1.155 times its Vs. Check that the two are not swapped.</source>
      <translation>Nessun solido ha una Vp inferiore a 1.155 volte la sua Vs. Verifica che le due non siano scambiate.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/components.py" />
      <source>{name}: the components differ in sample rate. Resample them.</source>
      <translation>{name}: le componenti hanno frequenze di campionamento diverse. Ricampionale.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/components.py" />
      <source>{name}: the components were not recorded at the same time. Choose the files of one record.</source>
      <translation>{name}: le componenti non sono state registrate contemporaneamente. Scegli i file di una sola registrazione.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/components.py" />
      <source>{name} spans more than {limit} million samples, gaps included. Cut out a shorter part.</source>
      <translation>{name} copre più di {limit} milioni di campioni, lacune comprese. Estraine una parte più breve.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/components.py" />
      <source>{name}: the components start or end at different times. {early:.3f} s were trimmed from the start and {late:.3f} s from the end.</source>
      <translation>{name}: le componenti iniziano o finiscono in istanti diversi. Sono stati tagliati {early:.3f} s all'inizio e {late:.3f} s alla fine.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/components.py" />
      <source>{name}: gaps were skipped ({count}, {seconds:.2f} s in all).</source>
      <translation>{name}: le lacune sono state saltate ({count}, {seconds:.2f} s in totale).</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/components.py" />
      <source>{name}: channels {first} and {second} are the horizontals. Azimuths count from the first.</source>
      <translation>{name}: i canali {first} e {second} sono gli orizzontali. Gli azimut si contano dal primo.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/components.py" />
      <source>{name}: channels {channels} were not used.</source>
      <translation>{name}: i canali {channels} non sono stati usati.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/components.py" />
      <source>{name} has the channels {channels}. H/V needs one vertical and two horizontals: give one file with all three, or the three files together.</source>
      <translation>{name} ha i canali {channels}. L'H/V richiede una componente verticale e due orizzontali: fornisci un file con tutte e tre, o i tre file insieme.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/components.py" />
      <source>{name}: the channels do not all say which component they are, and were taken in the order {order}, Z being vertical. If that is wrong, set the order of unnamed channels.</source>
      <translation>{name}: non tutti i canali indicano la propria componente, e sono stati presi nell'ordine {order}, con Z verticale. Se è sbagliato, imposta l'ordine dei canali senza nome.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/depths.py" />
      <source>{name}: f0 is well outside the range of the known depths, so its depth is extrapolated.</source>
      <translation>{name}: f0 è ben fuori dall'intervallo delle profondità note, quindi la sua profondità è estrapolata.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/depths.py" />
      <source>For a depth at {names}, give the cover's Vs, or boreholes or refraction stations close by.</source>
      <translation>Per avere una profondità in {names}, indica la Vs della copertura, oppure sondaggi o stazioni a rifrazione vicini.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/depths.py" />
      <source>To calibrate on known depths, the records need positions. Give a layer of stations.</source>
      <translation>Per la taratura su profondità note le registrazioni devono avere una posizione. Fornisci un layer di stazioni.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/depths.py" />
      <source>No station with a clear peak lies within {reach:g} m of a known depth, so no law was fitted.</source>
      <translation>Nessuna stazione con un picco chiaro è entro {reach:g} m da una profondità nota, quindi non è stata stimata alcuna legge.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/depths.py" />
      <source>Depths follow H = {a:.4g} f0^{b:.2f}, with a scatter of {scatter:.0%}. Known depths used: {count}.</source>
      <translation>Le profondità seguono H = {a:.4g} f0^{b:.2f}, con una dispersione del {scatter:.0%}. Profondità note usate: {count}.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/depths.py" />
      <source>Depths under {depth:g} m err by about {error:.0%} even so, and their depth_sd says that.</source>
      <translation>Le profondità minori di {depth:g} m hanno comunque un errore di circa il {error:.0%}, e il loro depth_sd lo indica.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/depths.py" />
      <source>The known depths are too few, too alike or too scattered to fix the exponent. It was set to -1.</source>
      <translation>Le profondità note sono troppo poche, troppo simili o troppo disperse per determinare l'esponente. È stato posto a -1.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>The lowest frequency must be below the highest. Change one of them.</source>
      <translation>La frequenza minima deve essere inferiore alla massima. Modificane una.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>An STA/LTA limit of 1 or less rejects every window. Give more, or 0 to keep all.</source>
      <translation>Un limite STA/LTA pari o inferiore a 1 scarta tutte le finestre. Indica un valore maggiore, o 0 per tenerle tutte.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name}: {seconds:.0f} s of record give {count} windows of {window:g} s, and {least} to {most} are needed. Change the window length, or the length of the record.</source>
      <translation>{name}: {seconds:.0f} s di registrazione danno {count} finestre di {window:g} s, e ne servono da {least} a {most}. Cambia la durata della finestra o quella della registrazione.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name} has no clear peak between {low:.3g} and {high:.3g} Hz ({met} of the 6 SESAME criteria), so it gives no depth. If the curve shows a peak, try longer windows or another band.</source>
      <translation>{name} non ha un picco chiaro tra {low:.3g} e {high:.3g} Hz ({met} dei 6 criteri SESAME), quindi non fornisce una profondità. Se la curva mostra un picco, prova finestre più lunghe o un'altra banda.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name}: the curve is not reliable by SESAME, so it gives no depth. Use longer or more windows.</source>
      <translation>{name}: la curva non è affidabile secondo i criteri SESAME, quindi non dà una profondità. Usa finestre più lunghe o più numerose.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name}: the peak at {f0:.3g} Hz goes with a sharp line in the vertical spectrum, as from a machine, so it gives no depth. Leave it out of the band, or record again.</source>
      <translation>{name}: il picco a {f0:.3g} Hz coincide con una riga stretta nello spettro verticale, come quella di un macchinario, quindi non dà una profondità. Escludilo dalla banda, o ripeti la registrazione.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name} has another peak at {other:.3g} Hz, below the highest at {f0:.3g} Hz. Bedrock may be that deeper contrast: narrow the band to choose it.</source>
      <translation>{name} ha un altro picco a {other:.3g} Hz, sotto il più alto a {f0:.3g} Hz. Il substrato può essere quel contrasto più profondo: restringi la banda per sceglierlo.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name}: the peak is {contrast:.1f} times higher at azimuth {azimuth:.0f}° than across it. The ground may not be level-bedded here.</source>
      <translation>{name}: il picco è {contrast:.1f} volte più alto all'azimut {azimuth:.0f}° che in direzione ortogonale. Qui gli strati potrebbero non essere orizzontali.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name}: windows of {window:g} s at {rate:g} samples a second show nothing of the band. Change it.</source>
      <translation>{name}: finestre di {window:g} s a {rate:g} campioni al secondo non mostrano nulla della banda. Modificala.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name}: windows of {window:g} s at {rate:g} samples a second limit the band to {low:.3g}-{high:.3g} Hz.</source>
      <translation>{name}: finestre di {window:g} s a {rate:g} campioni al secondo limitano la banda a {low:.3g}-{high:.3g} Hz.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name}: a component has no signal. Check the sensor's cable.</source>
      <translation>{name}: una componente non ha segnale. Controlla il cavo del sensore.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name}: {count} of {total} windows hold transients. Raise the STA/LTA limit, or shorten the window.</source>
      <translation>{name}: {count} finestre su {total} contengono transienti. Alza il limite STA/LTA, o accorcia la finestra.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/hvsr/ratio.py" />
      <source>{name}: {count} of {total} windows were rejected, for transients or for lack of signal.</source>
      <translation>{name}: {count} finestre su {total} sono state scartate, per transienti o per assenza di segnale.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/appraisal.py" />
      <source>{name}: the data fix no layered profile (least misfit {misfit:.1f}; {count} of {sought} searches fit), so there is no Vs30, class or depth. Check the curve's modes, errors and outliers, and any held values.</source>
      <translation>{name}: i dati non determinano alcun profilo a strati (scarto minimo {misfit:.1f}; ricerche compatibili: {count} su {sought}), quindi non ci sono Vs30, categoria né profondità. Verifica modi, errori e valori anomali della curva, e gli eventuali valori vincolati.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/appraisal.py" />
      <source>{name}: very different profiles fit the data alike, so there is no Vs30, class or depth. Add a dispersion curve with a wider band, or hold a depth that is known.</source>
      <translation>{name}: profili molto diversi spiegano i dati allo stesso modo, quindi non ci sono Vs30, categoria o profondità. Aggiungi una curva di dispersione a banda più ampia, o vincola una profondità nota.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/appraisal.py" />
      <source>{name}: the profiles that fit differ in their NTC 2018 class ({shares}). Consider each.</source>
      <translation>{name}: i profili compatibili ricadono in categorie NTC 2018 diverse ({shares}). Considerale tutte.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/appraisal.py" />
      <source>{name}: {data} is missed by {misfit:.1f} standard deviations. Check its picks and its mode.</source>
      <translation>{name}: il modello si scosta da {data} di {misfit:.1f} deviazioni standard. Verificane i punti e il modo.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/appraisal.py" />
      <source>{name}: {data} can be fitted alone, but with the other data its misfit is {misfit:.1f}.</source>
      <translation>{name}: la serie {data} si può riprodurre da sola, ma con gli altri dati il suo scarto è {misfit:.1f}.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/appraisal.py" />
      <source>{name}: an interface was held at {depth:.1f} ± {sd:.1f} m, so a depth found there is no independent check of the refraction.</source>
      <translation>{name}: un'interfaccia è stata vincolata a {depth:.1f} ± {sd:.1f} m, quindi una profondità trovata lì non è una verifica indipendente della rifrazione.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/appraisal.py" />
      <source>{name}: the cover's Vp is too low for the Vs that the curve needs, and was raised. Check it.</source>
      <translation>{name}: la Vp della copertura è troppo bassa per la Vs richiesta dalla curva, ed è stata aumentata. Verificala.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/invert.py" />
      <source>An inversion needs two layers or more, and at least one profile.</source>
      <translation>Un'inversione richiede due o più strati, e almeno un profilo.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/invert.py" />
      <source>The refractor's Vp needs its depth. Give both, or neither.</source>
      <translation>La Vp del rifrattore richiede la sua profondità. Indicale entrambe, o nessuna.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/space.py" />
      <source>H/V alone cannot tell depth from velocity. Add a dispersion curve, or a refractor's depth.</source>
      <translation>Il solo H/V non separa la profondità dalla velocità. Aggiungi una curva di dispersione, o la profondità di un rifrattore.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/targets.py" />
      <source>{wave} phase, mode {mode}</source>
      <translation>{wave} (fase), modo {mode}</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/targets.py" />
      <source>{wave} group, mode {mode}</source>
      <translation>{wave} (gruppo), modo {mode}</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/targets.py" />
      <source>{name} has used points of a known mode at fewer than {count} frequencies. Pick more of the curve, or set used and mode for its points.</source>
      <translation>{name} ha punti usati di modo noto a meno di {count} frequenze. Individua un tratto più ampio della curva, o imposta used e mode per i suoi punti.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/targets.py" />
      <source>{name}: {count} points are unused or of unknown mode, and were not inverted.</source>
      <translation>{name}: {count} punti sono non usati o di modo non noto, e non sono entrati nell'inversione.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/inversion/targets.py" />
      <source>The H/V curve {name} has no peak above 2 with points around it. Invert without it.</source>
      <translation>La curva H/V {name} non ha un picco superiore a 2 con punti attorno. Esegui l'inversione senza di essa.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/merging.py" />
      <source>Give from 2 to {most} curves of one site.</source>
      <translation>Fornisci da 2 a {most} curve di uno stesso sito.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/merging.py" />
      <source>{name}: {count} of {total} points are not used or of no known mode, and were left out.</source>
      <translation>{name}: {count} punti su {total} sono non usati o di modo non noto, e sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/merging.py" />
      <source>None of the curves has a point that is used. Set used to 1 for the good points.</source>
      <translation>Nessuna delle curve ha un punto usato. Imposta used a 1 per i punti validi.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/merging.py" />
      <source>{second} lies {percent:+.0f} % from {first} between {low:.3g} and {high:.3g} Hz. Their errors allow that, so they were averaged, but one may be biased, as active curves are near their source.</source>
      <translation>{second} si scosta del {percent:+.0f} % da {first} tra {low:.3g} e {high:.3g} Hz. I loro errori lo ammettono, quindi sono state mediate, ma una può avere un errore sistematico, come accade alle curve attive vicino alla sorgente.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/merging.py" />
      <source>{names} share no frequency, so nothing checks that they are the same mode.</source>
      <translation>{names} non hanno frequenze in comune, quindi nulla conferma che siano lo stesso modo.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/merging.py" />
      <source>{second} disagrees with {first} at {bands} Hz, by up to {percent:+.0f} %. Those points are not used. Look for a higher mode, a source too close, or ground that changes; set used to 0 in the wrong curve, and merge again.</source>
      <translation>{second} discorda da {first} a {bands} Hz, fino al {percent:+.0f} %. Quei punti non sono usati. Cerca un modo superiore, una sorgente troppo vicina o variazioni laterali del terreno; imposta used a 0 nella curva errata, e ripeti l'unione.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/analysis.py" />
      <source>An array needs a position, x and y, for each of its files.</source>
      <translation>Un array richiede una posizione, x e y, per ciascuno dei suoi file.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/analysis.py" />
      <source>The lowest velocity must be below the highest. Change one of them.</source>
      <translation>La velocità minima deve essere inferiore alla massima. Cambia una delle due.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/analysis.py" />
      <source>ReMi needs {least} working geophones.</source>
      <translation>Il metodo ReMi richiede {least} geofoni funzionanti.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/analysis.py" />
      <source>On this layout the method aliases waves shorter than {shortest:.3g} m, and cannot resolve those longer than {longest:.3g} m. Use ESAC, or more stations at varied distances.</source>
      <translation>Con questa geometria il metodo dà aliasing per le onde più corte di {shortest:.3g} m, e non risolve quelle più lunghe di {longest:.3g} m. Usa ESAC, o più stazioni a distanze diverse.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/analysis.py" />
      <source>No coherent wave crosses the stations at the wavelengths that they resolve, {shortest:.3g} to {longest:.3g} m, between {low:.3g} and {high:.3g} Hz. Check the positions, the clocks and the ranges of frequency and velocity, or record for longer.</source>
      <translation>Nessuna onda coerente attraversa le stazioni alle lunghezze d'onda che esse risolvono, da {shortest:.3g} a {longest:.3g} m, tra {low:.3g} e {high:.3g} Hz. Verifica le posizioni, gli orologi e gli intervalli di frequenza e velocità, o registra più a lungo.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/analysis.py" />
      <source>Above {frequency:.3g} Hz the velocity rises again, from a higher mode or a stiff layer at the top. Those points are not used.</source>
      <translation>Oltre {frequency:.3g} Hz la velocità torna a crescere, per un modo superiore o uno strato rigido in superficie. Quei punti non sono usati.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/analysis.py" />
      <source>The curve has {count} points from {low:.3g} to {high:.3g} Hz, and from {short:.3g} to {long:.3g} m.</source>
      <translation>La curva ha {count} punti da {low:.3g} a {high:.3g} Hz, e da {short:.3g} a {long:.3g} m.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>{name} has the channels {channels}, and exactly one vertical is needed. Give only that one, or its number in a field named channel.</source>
      <translation>{name} ha i canali {channels}, e ne serve esattamente uno verticale. Fornisci solo quello, o il suo numero in un campo di nome channel.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>The sample rates differ: {first} has {usual:.7g} Hz and {other} has {rate:.7g} Hz. Resample the records to one rate.</source>
      <translation>Le frequenze di campionamento sono diverse: {first} ha {usual:.7g} Hz e {other} ha {rate:.7g} Hz. Ricampiona le registrazioni a un'unica frequenza.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>The stations have no time in common: {early} ends {seconds:.0f} s before {late} starts. Choose records that were made together, and check the recorders' clocks.</source>
      <translation>Le stazioni non hanno un intervallo di tempo in comune: {early} termina {seconds:.0f} s prima che inizi {late}. Scegli registrazioni simultanee, e verifica gli orologi degli acquisitori.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>{name} has several records without a clock. Join them into one file.</source>
      <translation>{name} ha più registrazioni prive di orario. Uniscile in un solo file.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>All stations recorded together for {shared:.0f} s of {longest:.0f} s. The rest was not used.</source>
      <translation>Tutte le stazioni hanno registrato insieme per {shared:.0f} s su {longest:.0f} s. Il resto non è stato usato.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>The files have no clock, and were taken to start at the same instant. If not, the curve is wrong.</source>
      <translation>I file sono privi di orario, e si è assunto che inizino nello stesso istante. Se non è così, la curva è errata.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>The array has {count} stations with records. It needs {least} to {most}.</source>
      <translation>L'array ha {count} stazioni con registrazioni. Ne servono da {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>{first} and {second} are less than 0.1 m apart. Correct their positions, or the layer's CRS.</source>
      <translation>{first} e {second} distano meno di 0.1 m. Correggi le loro posizioni, o il SR del layer.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>The stations lie nearly on a line, which cannot tell directions apart. Use ReMi.</source>
      <translation>Le stazioni sono quasi allineate, e una linea non distingue le direzioni. Usa il metodo ReMi.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>The records hold more than {limit} million samples in all. Give a shorter part of them.</source>
      <translation>Le registrazioni contengono in tutto più di {limit} milioni di campioni. Forniscine un tratto più breve.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>{file} and {other} have different geophones. Give the records of one spread at a time.</source>
      <translation>{file} e {other} hanno geofoni diversi. Fornisci le registrazioni di uno stendimento alla volta.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>{file} does not say where its geophones are. Give their spacing, or a geometry table.</source>
      <translation>{file} non indica dove sono i suoi geofoni. Fornisci la loro interdistanza, o una tabella di geometria.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>{file} has {count} placed geophones. Give a line of {least} to {most}, each in its own place.</source>
      <translation>{file} ha {count} geofoni posizionati. Fornisci una linea che ne abbia da {least} a {most}, ciascuno in una posizione distinta.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/array_noise.py" />
      <source>The geophones of {file} are not on a straight line. Use Passive array for such a layout.</source>
      <translation>I geofoni di {file} non sono allineati. Per una geometria simile usa «Array passivo».</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/autocorrelation.py" />
      <source>SPAC needs a ring: three or more pairs of like length in different directions. Use ESAC on this array.</source>
      <translation>Il metodo SPAC richiede un anello: tre o più coppie di lunghezza simile in direzioni diverse. Su questo array usa ESAC.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/autocorrelation.py" />
      <source>The rings have radii of {radii} m.</source>
      <translation>Gli anelli hanno raggi di {radii} m.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/autocorrelation.py" />
      <source>With so few distances, noise that the stations do not share makes the long waves seem too slow.</source>
      <translation>Con così poche distanze, il rumore non comune alle stazioni fa apparire troppo lente le onde lunghe.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/cross_spectra.py" />
      <source>The stations share {count} windows of {window:.3g} s, which serve from {low:.3g} to {high:.3g} Hz. At least {least} windows and half an octave are needed. Give longer records, or change window or band.</source>
      <translation>Le stazioni hanno in comune {count} finestre di {window:.3g} s, valide da {low:.3g} a {high:.3g} Hz. Servono almeno {least} finestre e mezza ottava. Fornisci registrazioni più lunghe, o cambia finestra o banda.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/cross_spectra.py" />
      <source>Left out, being dead or out of step (check coupling and clock): {names}.</source>
      <translation>Stazioni omesse perché mute o non sincronizzate (verifica accoppiamento e orologio): {names}.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/cross_spectra.py" />
      <source>Turned over, having reversed polarity: {names}.</source>
      <translation>Stazioni cambiate di segno perché a polarità invertita: {names}.</translation>
    </message>
    <message>
      <location filename="../core/surface_waves/passive/remi.py" />
      <source>The noise comes mostly from one side. Unless its source lies in line with the spread, these velocities are too high. Check them against an active record, or a line at right angles.</source>
      <translation>Il rumore proviene soprattutto da un lato. Se la sua sorgente non è allineata con lo stendimento, queste velocità sono troppo alte. Confrontale con una registrazione attiva, o con una linea perpendicolare.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Building resonance</source>
      <translation>Risonanza degli edifici</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>building,period,height,double resonance,frequency,earthquake,microzonation</source>
      <translation>edificio,periodo,altezza,doppia risonanza,frequenza,terremoto,microzonazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Flags the buildings whose own period is near that of the ground under them. A building's period is a range, from its height by two empirical formulas for concrete buildings, unless it has a measured one.
This is indicative: it says which buildings to measure first, and is no assessment of any of them.</source>
      <translation>Segnala gli edifici il cui periodo proprio è vicino a quello del terreno sottostante. Se non è misurato, il periodo di un edificio è un intervallo ricavato dall'altezza con due formule empiriche per edifici in calcestruzzo armato.
Il risultato è indicativo: dice quali edifici misurare per primi e non è la verifica di alcuno di essi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Buildings</source>
      <translation>Edifici</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Polygons with a field period (s), height (m) or storeys. The first that is filled in counts.</source>
      <translation>Poligoni con un campo period (s), height (m) o storeys. Vale il primo che è compilato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>As Map ground class and resonance writes it, or any raster of f0.</source>
      <translation>Come la scrive «Mappa categoria di sottosuolo e risonanza», o un qualsiasi raster di f0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Margin (%)</source>
      <translation>Margine (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Periods that differ by no more than this are near.</source>
      <translation>I periodi che non differiscono più di così sono vicini.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Uncertainty of the frequency (%)</source>
      <translation>Incertezza della frequenza (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Periods that differ by up to this much more are possibly near.</source>
      <translation>I periodi che superano il margine al massimo di questo valore sono forse vicini.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Height of a storey (m)</source>
      <translation>Altezza di un piano (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>For buildings that have only a number of storeys.</source>
      <translation>Per gli edifici che hanno solo il numero di piani.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Building height field (m)</source>
      <translation>Campo altezza dell'edificio (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>The buildings with their periods (s) and the field resonance: 2 near, 1 possibly near, 0 apart.</source>
      <translation>Gli edifici con i loro periodi (s) e il campo resonance: 2 vicino, 1 forse vicino, 0 lontano.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Buildings near the ground's period</source>
      <translation>Edifici vicini al periodo del terreno</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>No feature has a geometry. Choose a layer with some, or check the selection.</source>
      <translation>Nessun elemento ha una geometria. Scegli un layer che ne abbia, o controlla la selezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>It lies outside the mapped area. Check its position, or extend the map.</source>
      <translation>È fuori dall'area mappata. Controllane la posizione, o estendi la mappa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>{name} lies partly off the map, and was judged by the rest.</source>
      <translation>{name} è in parte fuori mappa; la valutazione si basa sulla parte restante.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>It has no footprint. Draw it as a polygon.</source>
      <translation>Non ha un'impronta. Disegnalo come poligono.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>It has no height, storeys or period. Fill in a field of that name.</source>
      <translation>Non ha altezza, piani né periodo. Compila un campo height, storeys o period.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Near the ground's period</source>
      <translation>Vicino al periodo del terreno</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Possibly near</source>
      <translation>Forse vicino</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>Apart</source>
      <translation>Lontano</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/building_resonance.py" />
      <source>No result: see the note</source>
      <translation>Nessun risultato: vedi la nota</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/cover_velocity.py" />
      <source>Vs of the cover (m/s)</source>
      <translation>Vs della copertura (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/cover_velocity.py" />
      <source>Growth of Vs with depth (exponent)</source>
      <translation>Crescita di Vs con la profondità (esponente)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/cover_velocity.py" />
      <source>The x in Vs(z) = Vs (1 + z)^x, with z in m, so that Vs is the value at the ground. 0 is uniform cover.</source>
      <translation>La x in Vs(z) = Vs (1 + z)^x, con z in m, per cui Vs è il valore al piano campagna. 0 indica una copertura uniforme.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/cover_velocity.py" />
      <source>Uncertainty of Vs (%)</source>
      <translation>Incertezza di Vs (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/cover_velocity.py" />
      <source>One standard deviation. About 10 suits a velocity measured on the site, and 30 or more a guess.</source>
      <translation>Una deviazione standard. Circa 10 per una velocità misurata nel sito, 30 o più per un valore ipotizzato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/cover_velocity.py" />
      <source>a number from {least:g} to {most:g}</source>
      <translation>un numero da {least:g} a {most:g}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/cover_velocity.py" />
      <source>The layer {layer} has {count} profiles with a position and Vs below 800 m/s. Give 1 to {most}.</source>
      <translation>Il layer {layer} ha {count} profili con una posizione e Vs inferiore a 800 m/s. Forniscine da 1 a {most}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/cover_velocity.py" />
      <source>Features {names} of {layer} have no position or no Vs, and were left out.</source>
      <translation>Gli elementi {names} di {layer} sono privi di posizione o di Vs e sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/cover_velocity.py" />
      <source>Profiles {names} of {layer} are all rock, and say nothing of the cover.</source>
      <translation>I profili {names} di {layer} sono interamente in roccia e non dicono nulla della copertura.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Downhole and seismic cone</source>
      <translation>Downhole e cono sismico</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>seismic,downhole,seismic cone,scpt,shear wave,velocity profile,vs30,ground class</source>
      <translation>sismica,downhole,cono sismico,scpt,onde di taglio,profilo di velocità,vs30,categoria di sottosuolo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Turns P or S arrival times down one hole or many into layered velocity profiles, with Vs30 and the ground class. Rays are bent at the layers, since straight rays fail near the surface. Picks that no ground can explain are flagged and left out.
Give the layers to Ground parameters. Map bedrock takes the P times to calibrate anisotropy, and the depth points as further depths to rock.</source>
      <translation>Trasforma i tempi di arrivo P o S in uno o più fori in profili di velocità a strati, con Vs30 e categoria di sottosuolo. I raggi sono rifratti alle interfacce, perché i raggi rettilinei non valgono vicino alla superficie. Gli arrivi che nessun terreno può spiegare sono segnalati e omessi.
Passa gli strati a «Parametri del terreno». «Mappa il substrato» usa i tempi P per tarare l'anisotropia, e i punti di profondità come ulteriori profondità della roccia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Arrival times</source>
      <translation>Tempi di arrivo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>A table or points, one row a reading, with depth (m) and time_ms as picked, not corrected. Optional: name, wave (P or S), offset (m) and used. The fields tp_ms and ts_ms give both waves in one row.</source>
      <translation>Una tabella o dei punti, una riga per lettura, con depth (m) e time_ms come osservato, non corretto. Facoltativi: name, wave (P o S), offset (m) e used. I campi tp_ms e ts_ms danno le due onde in una sola riga.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Wave</source>
      <translation>Onda</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Serves the rows that do not say which wave they hold.</source>
      <translation>Vale per le righe che non indicano il tipo di onda.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Layers average out the scatter of the picks. Straight rays are exact only in uniform ground.</source>
      <translation>Gli strati mediano la dispersione degli arrivi. I raggi rettilinei sono esatti solo in un terreno uniforme.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Depths of known interfaces (m)</source>
      <translation>Profondità delle interfacce note (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Such as 3.5; 12. They replace the automatic layering of the ray-traced layers, in every hole.</source>
      <translation>Ad esempio 3.5; 12. Sostituiscono, in ogni foro, la suddivisione automatica degli strati con raggi rifratti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>The depth points put rock where the profile becomes this fast. S waves decide where there are any.</source>
      <translation>I punti di profondità collocano la roccia dove il profilo raggiunge questa velocità. Dove ci sono, decidono le onde S.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>S velocity of bedrock (m/s)</source>
      <translation>Velocità S del substrato (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>P velocity of bedrock (m/s)</source>
      <translation>Velocità P del substrato (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Error of a pick (ms)</source>
      <translation>Errore di un primo arrivo (ms)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>A larger error gives fewer layers. If empty, it is estimated from the scatter of the picks.</source>
      <translation>Un errore maggiore dà meno strati. Se vuoto, è stimato dalla dispersione degli arrivi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Depth field (m)</source>
      <translation>Campo profondità (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Time field (ms)</source>
      <translation>Campo tempo (ms)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Downhole readings</source>
      <translation>Letture downhole</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>A row for each reading: its corrected time, the velocities above it, and a flag if it was left out.</source>
      <translation>Una riga per lettura: il tempo corretto, le velocità soprastanti e una segnalazione se è stata omessa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>A row for each layer, with its Vs and Vp.</source>
      <translation>Una riga per strato, con Vs e Vp.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Velocity layers</source>
      <translation>Strati di velocità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>P times for calibration</source>
      <translation>Tempi P per la taratura</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>The good P readings, as the refraction methods take them under Uphole or downhole times.</source>
      <translation>Le letture P valide, come le accettano i metodi a rifrazione in «Tempi in foro (uphole o downhole)».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Depth points</source>
      <translation>Punti di profondità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>The depth to rock with its error, or a least depth, for the bedrock map. The input must be points.</source>
      <translation>La profondità della roccia con il suo errore, o una profondità minima, per la mappa del substrato. I dati in ingresso devono essere punti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Times and velocities against depth, the layers and the ground classes.</source>
      <translation>Tempi e velocità in funzione della profondità, gli strati e le categorie di sottosuolo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>The interfaces "{text}" are not depths. Write them as 3.5; 12.</source>
      <translation>Le interfacce "{text}" non sono profondità. Scrivile come 3.5; 12.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Known interfaces need the method of ray-traced layers. Choose it, or clear them.</source>
      <translation>Le interfacce note richiedono il metodo «Strati con raggi rifratti». Sceglilo, o cancellale.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Ray-traced layers</source>
      <translation>Strati con raggi rifratti</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Ray-traced intervals</source>
      <translation>Intervalli con raggi rifratti</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>Straight-ray intervals</source>
      <translation>Intervalli con raggi rettilinei</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>There are no P readings, so there are no times for calibration.</source>
      <translation>Non ci sono letture P, quindi non ci sono tempi per la taratura.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/downhole.py" />
      <source>The readings have no position, so the depth points cannot join a map.</source>
      <translation>Le letture non hanno posizione, quindi i punti di profondità non possono entrare in una mappa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Map ground class and resonance</source>
      <translation>Mappa categoria di sottosuolo e risonanza</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>vs30,vseq,ground class,ntc,eurocode,resonance,frequency,microzonation,map</source>
      <translation>vs30,vseq,categoria di sottosuolo,ntc,eurocodice,risonanza,frequenza,microzonazione,mappa</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Maps Vs30, Vs,eq, the ground classes of NTC 2018 and Eurocode 8, and the resonance frequency, from the depth of bedrock and the cover's shear velocity: one value, a law of depth, or profiles at points.
The errors of depth and velocity give each class a probability. Below 90 % it is marked uncertain.
Rock found by P waves need not reach the Vs of 800 m/s that the codes call bedrock: set the rock's Vs.</source>
      <translation>Mappa Vs30, Vs,eq, le categorie di sottosuolo delle NTC 2018 e dell'Eurocodice 8 e la frequenza di risonanza, a partire dalla profondità del substrato e dalla velocità delle onde di taglio nella copertura: un valore unico, una legge con la profondità o profili puntuali.
Gli errori di profondità e velocità danno a ogni categoria una probabilità. Sotto il 90 % è indicata come incerta.
La roccia individuata con le onde P può non raggiungere la Vs di 800 m/s che per le norme definisce il substrato: imposta la Vs della roccia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Depth to bedrock</source>
      <translation>Profondità del substrato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>In m below the ground, as Map bedrock writes it. The results have its cells.</source>
      <translation>In m dal piano campagna, come la scrive «Mappa il substrato». I risultati ne hanno le stesse celle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Depth uncertainty (1 sd)</source>
      <translation>Incertezza della profondità (1 dev. st.)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>One standard deviation, as Map bedrock writes it.</source>
      <translation>Una deviazione standard, come la scrive «Mappa il substrato».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Needed unless profiles are given.</source>
      <translation>Necessaria se non sono forniti profili.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Vs profiles</source>
      <translation>Profili di Vs</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>A point for each layer, with the fields name, bottom (m) and vs (m/s). They replace the single Vs.</source>
      <translation>Un punto per ogni strato, con i campi name, bottom (m) e vs (m/s). Sostituiscono la Vs unica.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Vs of the rock (m/s)</source>
      <translation>Vs della roccia (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Below the mapped surface. Under 800 m/s it is not bedrock to the codes.</source>
      <translation>Sotto la superficie mappata. Se inferiore a 800 m/s, per le norme non è substrato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>1 to 5 are A to E, and 0 is no class. Band 2 is its probability, and band 3 the next likeliest.</source>
      <translation>I valori da 1 a 5 sono le categorie da A a E, e 0 è senza categoria. La banda 2 è la sua probabilità, la banda 3 la seconda più probabile.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>The travel-time mean of the top 30 m.</source>
      <translation>La media sui tempi di percorso dei primi 30 m.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>The travel-time mean down to bedrock, or to 30 m if that is deeper.</source>
      <translation>La media sui tempi di percorso fino al substrato, o fino a 30 m se il substrato è più profondo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>At most 50 Hz. Band 2 is its relative error.</source>
      <translation>Al massimo 50 Hz. La banda 2 è il suo errore relativo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Uncertain ground class</source>
      <translation>Categoria di sottosuolo incerta</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>1 for NTC 2018, 2 for Eurocode 8, 3 for both, or else 0.</source>
      <translation>1 per le NTC 2018, 2 per l'Eurocodice 8, 3 per entrambi, altrimenti 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>The maps, and the share of each class.</source>
      <translation>Le mappe e la frazione di ogni categoria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Share of the map with an uncertain class</source>
      <translation>Frazione della mappa con categoria incerta</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>The raster {layer} has more than {limit} million cells. Clip it to the site.</source>
      <translation>Il raster {layer} ha più di {limit} milioni di celle. Ritaglialo sul sito.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>The class depends on the cover's shear velocity. Give its Vs, or a layer of profiles.</source>
      <translation>La categoria dipende dalla velocità delle onde di taglio nella copertura. Indicane la Vs, o un layer di profili.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>{layer} holds about {size:.0f} m. It must hold depths, positive downwards, and not elevations.</source>
      <translation>{layer} contiene valori di circa {size:.0f} m. Deve contenere profondità, positive verso il basso, e non quote.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Without its uncertainty the depth was taken as exact, so the classes look surer than they are.</source>
      <translation>Senza la sua incertezza la profondità è stata considerata esatta, quindi le categorie sembrano più sicure di quanto siano.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>{count} cells have a depth but no uncertainty, and were left out.</source>
      <translation>{count} celle hanno una profondità ma non un'incertezza e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Relative error</source>
      <translation>Errore relativo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Probability</source>
      <translation>Probabilità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Next likeliest class</source>
      <translation>Seconda categoria più probabile</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Neither</source>
      <translation>Nessuno dei due</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_class_map.py" />
      <source>Both</source>
      <translation>Entrambi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>modulus,stiffness,poisson,friction angle,undrained strength,rqd,vs30,ntc,eurocode</source>
      <translation>modulo,rigidezza,poisson,angolo di attrito,resistenza non drenata,rqd,vs30,ntc,eurocodice</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Gives the small-strain moduli, Poisson's ratio, and the Rayleigh and Lysmer velocities of each layer, with Vs30, Vs,eq and the ground class of each profile. Give a table of layers, or the stations of P and S refraction on the same line. Fields that begin with ind_ are empirical:</source>
      <translation>Dà i moduli a piccole deformazioni, il coefficiente di Poisson e le velocità di Rayleigh e di Lysmer di ogni strato, con Vs30, Vs,eq e la categoria di sottosuolo di ogni profilo. Fornisci una tabella di strati, o le stazioni della rifrazione in onde P e S sulla stessa linea. I campi che iniziano con ind_ sono empirici:</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>A row for each layer, with bottom, thickness or top (m), and vs, vp or both (m/s). Optional: name, and density (kg/m3) or unit_weight (kN/m3). A last layer without an end continues downwards.</source>
      <translation>Una riga per strato, con bottom, thickness o top (m), e vs, vp o entrambe (m/s). Facoltativi: name, e density (kg/m3) o unit_weight (kN/m3). Un ultimo strato senza letto prosegue verso il basso.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Stations of P refraction</source>
      <translation>Stazioni della rifrazione in onde P</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Stations of S refraction</source>
      <translation>Stazioni della rifrazione in onde S</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>In place of the layers: the stations that a refraction method wrote for this wave.</source>
      <translation>Al posto degli strati: le stazioni scritte da un metodo a rifrazione per questa onda.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Sets the effective stress. If empty, it is the top of the first soil whose Vp is that of water.</source>
      <translation>Determina la tensione efficace. Se vuota, è il tetto del primo terreno con Vp pari a quella dell'acqua.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Stations hold only the bedrock's velocity. The cover's is needed for its moduli and the class.</source>
      <translation>Le stazioni contengono solo la velocità del substrato. Quella della copertura serve per i suoi moduli e per la categoria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Serves the layers that have none. Moduli are in proportion to it.</source>
      <translation>Vale per gli strati che non ne hanno una. I moduli le sono proporzionali.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Stations: S velocity of the cover (m/s)</source>
      <translation>Stazioni: velocità S della copertura (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Stations: P velocity of the cover (m/s)</source>
      <translation>Stazioni: velocità P della copertura (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Density of soil (kg/m3)</source>
      <translation>Densità del terreno (kg/m3)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Density of rock (kg/m3)</source>
      <translation>Densità della roccia (kg/m3)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>For RQD. Measure it on cores: it varies widely from rock to rock.</source>
      <translation>Per l'RQD. Misurala su carote: varia molto da roccia a roccia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Strength over working stress. At 2, the working modulus is 19 % of Young's modulus.</source>
      <translation>Rapporto tra resistenza e tensione di esercizio. Con 2, il modulo operativo è il 19 % del modulo di Young.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Greatest distance between P and S stations (m)</source>
      <translation>Distanza massima tra stazioni P e S (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Each S station takes the nearest P station within this distance.</source>
      <translation>Ogni stazione S usa la stazione P più vicina entro questa distanza.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>A row for each layer. An empirical value is empty outside its range of validity.</source>
      <translation>Una riga per strato. Un valore empirico resta vuoto fuori dal suo campo di validità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>The classes, and velocities and moduli against depth.</source>
      <translation>Le categorie, e velocità e moduli in funzione della profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>Choose either velocity layers, or the stations of both P and S refraction.</source>
      <translation>Scegli gli strati di velocità, oppure le stazioni della rifrazione sia in onde P sia in onde S.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>The same holds for {count} more profiles.</source>
      <translation>Lo stesso vale per altri {count} profili.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>The layer {layer} needs a field called bottom, thickness or top, and one called vs or vp.</source>
      <translation>Il layer {layer} richiede un campo di nome bottom, thickness o top, e uno di nome vs o vp.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>The layer {layer} has no rows. Add some, or check the selection.</source>
      <translation>Il layer {layer} non ha righe. Aggiungine, o controlla la selezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>{low:g} to {high:g} {unit}, or leave it empty</source>
      <translation>un valore da {low:g} a {high:g} {unit}, o lascia vuoto il campo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/ground_parameters.py" />
      <source>{name}: layer {number} has no thickness, or overlaps the one above. Correct its depths; if the table holds several profiles, add a field called name.</source>
      <translation>{name}: lo strato {number} ha spessore nullo o si sovrappone al soprastante. Correggine le profondità; se la tabella contiene più profili, aggiungi un campo di nome name.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>hvsr,h/v,noise,microtremor,nakamura,resonance,f0,sesame,miniseed,saf,depth</source>
      <translation>hvsr,h/v,rumore,microtremore,nakamura,risonanza,f0,sesame,miniseed,saf,profondità,sismica passiva</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Finds the ground's resonance frequency f0 in three-component records of ambient noise, and judges the peak by the SESAME criteria. Give one record, several, or a layer of stations.
A reliable, clear peak gives a depth to rock with its error: from a law fitted to boreholes or refraction stations close by, or else from the cover's Vs. The stations go into Map bedrock as other depth points.
The peak marks the strongest contrast in stiffness, which need not be the rock that refraction sees.</source>
      <translation>Determina la frequenza di risonanza f0 del terreno da registrazioni di rumore ambientale a tre componenti, e valuta il picco con i criteri SESAME. Fornisci una o più registrazioni, o un layer di stazioni.
Un picco affidabile e chiaro dà una profondità della roccia con il suo errore: da una legge adattata a sondaggi o stazioni a rifrazione vicini, altrimenti dalla Vs della copertura. Le stazioni entrano in «Mappa il substrato» come altri punti di profondità.
Il picco indica il contrasto di rigidezza più forte, che può non essere la roccia vista dalla rifrazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Noise records</source>
      <translation>Registrazioni di rumore</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>miniSEED, SAF, SEG-2 or text: for each record, one file of three components or three files of one.</source>
      <translation>miniSEED, SAF, SEG-2 o testo: per ogni registrazione, un file con tre componenti o tre file con una.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Noise stations</source>
      <translation>Stazioni di rumore</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Points with a field file (names beside the layer or full paths, with * or separated by ;), or with a name that is a record's file name or station code. An optional field vs gives the cover's Vs there.</source>
      <translation>Punti con un campo file (nomi di file accanto al layer o percorsi completi, con * o separati da ;), o con un nome uguale al nome del file o al codice di stazione di una registrazione. Un campo facoltativo vs dà la Vs locale della copertura.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Window length (s)</source>
      <translation>Durata della finestra (s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>At least ten periods of f0. If empty, a twentieth of the record, from 10 to 60 s.</source>
      <translation>Almeno dieci periodi di f0. Se vuota, un ventesimo della registrazione, da 10 a 60 s.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>The curve covers this band, and the peak is sought and judged in it. Keep it wide around the peak.</source>
      <translation>La curva copre questa banda, in cui il picco è cercato e valutato. Mantienila ampia attorno al picco.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Lowest frequency (Hz)</source>
      <translation>Frequenza minima (Hz)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Highest frequency (Hz)</source>
      <translation>Frequenza massima (Hz)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Turns f0 into a depth where no law is fitted to known depths.</source>
      <translation>Converte f0 in profondità quando non c'è una legge adattata a profondità note.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Refraction stations</source>
      <translation>Stazioni a rifrazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>As Map bedrock writes them. With the boreholes, they calibrate depth against f0.</source>
      <translation>Come le scrive «Mappa il substrato». Insieme ai sondaggi, tarano la profondità in funzione di f0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>The mean curve and its standard deviation.</source>
      <translation>La curva media e la sua deviazione standard.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>H/V curves</source>
      <translation>Curve H/V</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>H/V stations</source>
      <translation>Stazioni H/V</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>A point for each record: f0, a0, the SESAME verdicts, depth and depth_sd (m).</source>
      <translation>Un punto per registrazione: f0, a0, gli esiti SESAME, depth e depth_sd (m).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>A mean curve for every 15°.</source>
      <translation>Una curva media ogni 15°.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>H/V curves by azimuth</source>
      <translation>Curve H/V per azimut</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>The plots and the SESAME criteria of each record.</source>
      <translation>I grafici e i criteri SESAME di ogni registrazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Peak frequency of the first record (Hz)</source>
      <translation>Frequenza di picco della prima registrazione (Hz)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Peak amplitude of the first record</source>
      <translation>Ampiezza di picco della prima registrazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>STA/LTA limit</source>
      <translation>Limite STA/LTA</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Rejects a window if any second is so many times louder than the record's usual level. 0 keeps all.</source>
      <translation>Scarta una finestra se in un qualsiasi secondo il segnale supera di tante volte il livello tipico della registrazione. 0 le tiene tutte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Konno-Ohmachi bandwidth</source>
      <translation>Larghezza di banda di Konno-Ohmachi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>A smaller number smooths more.</source>
      <translation>Un numero minore liscia di più.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Mean of the horizontals</source>
      <translation>Media delle orizzontali</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>The root mean square gives a somewhat higher curve.</source>
      <translation>La media quadratica dà una curva un po' più alta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Order of unnamed channels</source>
      <translation>Ordine dei canali senza nome</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>For SEG-2 and text files that do not name their components. Z is the vertical.</source>
      <translation>Per i file SEG-2 e di testo che non nominano le componenti. Z è la verticale.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Sample rate (Hz)</source>
      <translation>Frequenza di campionamento (Hz)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Needed only for text without a column of times.</source>
      <translation>Serve solo per un testo senza colonna dei tempi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Greatest distance to a known depth (m)</source>
      <translation>Distanza massima da una profondità nota (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>A noise station this close to a borehole or a refraction station calibrates the law.</source>
      <translation>Una stazione di rumore entro questa distanza da un sondaggio o da una stazione a rifrazione tara la legge.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Noise stations: file field</source>
      <translation>Stazioni di rumore: campo file</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Depth from H/V</source>
      <translation>Profondità da H/V</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>Clear peak, no depth</source>
      <translation>Picco chiaro, senza profondità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/hvsr.py" />
      <source>No clear peak: see the note</source>
      <translation>Nessun picco chiaro: vedi la nota</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Pick downhole records</source>
      <translation>Individua arrivi downhole</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>seismic,downhole,seismic cone,scpt,traces,picking,cross-correlation,phase velocity</source>
      <translation>sismica,downhole,cono sismico,scpt,tracce,picking,correlazione incrociata,velocità di fase,cross-correlation</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Times the P and S waves on downhole or seismic-cone records. Like blows are stacked, opposite blows are subtracted, and two horizontal components are turned to the strongest motion. It gives first arrivals, cross-correlation lags between depths, and phase velocity against frequency.
Look at the traces in the report, then give the times to Downhole and seismic cone.</source>
      <translation>Misura i tempi delle onde P e S su registrazioni downhole o di cono sismico. Le battute concordi sono sommate, quelle opposte sottratte, e due componenti orizzontali sono ruotate nella direzione del moto massimo. Fornisce i primi arrivi, gli sfasamenti tra profondità per correlazione incrociata e la velocità di fase in funzione della frequenza.
Esamina le tracce nella relazione, poi passa i tempi a «Downhole e cono sismico».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>SEG-2, SEG-Y, SU or text files, recognised by content.</source>
      <translation>File SEG-2, SEG-Y, SU o di testo, riconosciuti dal contenuto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Field log</source>
      <translation>Registro di campagna</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>A row for each record and receiver: file, depth (m) and blow (left, right or vertical). Optional: name, offset (m), and channel in place of the channels below.</source>
      <translation>Una riga per registrazione e ricevitore: file, depth (m) e blow (left, right o vertical). Facoltativi: name, offset (m), e channel al posto dei canali indicati sotto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Vertical channel</source>
      <translation>Canale verticale</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Read for vertical blows. Channels count from 1.</source>
      <translation>Letto per le battute verticali. I canali si contano da 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Horizontal channels</source>
      <translation>Canali orizzontali</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Read for left and right blows: one channel, or two at right angles.</source>
      <translation>Letti per le battute a sinistra e a destra: un canale, o due ortogonali.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Lags, tied to the first arrivals</source>
      <translation>Sfasamenti, ancorati ai primi arrivi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Times from</source>
      <translation>Origine dei tempi di arrivo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Lags use the whole pulse, so noise disturbs them less. They need a pulse that keeps its shape.</source>
      <translation>Gli sfasamenti usano l'intero impulso, quindi risentono meno del rumore. Richiedono un impulso che conservi la forma.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Sample interval of text records (ms)</source>
      <translation>Intervallo di campionamento delle registrazioni di testo (ms)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Needed only for text without a column of times. Its first row is then the moment of the shot.</source>
      <translation>Serve solo per un testo senza colonna dei tempi. La prima riga è allora l'istante dello scoppio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>A row for each depth and wave, with its time and lag.</source>
      <translation>Una riga per ogni profondità e onda, con il tempo e lo sfasamento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>Phase velocities</source>
      <translation>Velocità di fase</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>A row for each pair of successive depths and each frequency with signal.</source>
      <translation>Una riga per ogni coppia di profondità successive e ogni frequenza con segnale.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/pick_downhole.py" />
      <source>The traces with their picks, and phase velocity against frequency.</source>
      <translation>Le tracce con i primi arrivi, e la velocità di fase in funzione della frequenza.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/sounding_input.py" />
      <source>Distance from the source to the hole (m)</source>
      <translation>Distanza della sorgente dal foro (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/sounding_input.py" />
      <source>Serves the rows that have no field called offset. Without either, the source is taken to be at the hole.</source>
      <translation>Vale per le righe prive di un campo offset. In mancanza di entrambi, la sorgente è considerata al boccaforo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/sounding_input.py" />
      <source>The layer {layer} has no complete reading. Fill it in, or check the selection.</source>
      <translation>Il layer {layer} non ha letture complete. Compilalo, o controlla la selezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/sounding_input.py" />
      <source>Rows of {layer} have no source offset, so it was taken as 0 m.</source>
      <translation>Alcune righe di {layer} non hanno l'offset della sorgente, che è stato quindi posto a 0 m.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/sounding_input.py" />
      <source>Rows of {layer} have an offset of their own, which was used.</source>
      <translation>Alcune righe di {layer} hanno un proprio offset, che è stato usato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/sounding_input.py" />
      <source>Rows {rows} of {layer} are incomplete, and were left out.</source>
      <translation>Le righe {rows} di {layer} sono incomplete e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/sounding_input.py" />
      <source>the name of just one of the chosen records</source>
      <translation>il nome di una sola delle registrazioni scelte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/sounding_input.py" />
      <source>left, right or vertical</source>
      <translation>left, right o vertical</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/sounding_input.py" />
      <source>The records {files} are not in the log, and were left out.</source>
      <translation>Le registrazioni {files} non sono nel registro di campagna e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/ground/sounding_input.py" />
      <source>The channels for {file} are given as "{value}". Give one or two numbers, such as 2 3.</source>
      <translation>I canali di {file} sono indicati come "{value}". Indica uno o due numeri, ad esempio 2 3.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_section_layers.py" />
      <source>The raster {layer} has more than {most} bands. Choose the interface depths that Map bedrock writes.</source>
      <translation>Il raster {layer} ha più di {most} bande. Scegli le profondità delle interfacce scritte da «Mappa il substrato».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_section_layers.py" />
      <source>The 3D DXF is in {crs}, with levels in {unit}.</source>
      <translation>Il DXF 3D è in {crs}, con quote in {unit}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_section_layers.py" />
      <source>the lines' own coordinates</source>
      <translation>coordinate proprie delle linee</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_section_layers.py" />
      <source>metres</source>
      <translation>metri</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_section_layers.py" />
      <source>feet</source>
      <translation>piedi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_section_layers.py" />
      <source>Uncertainty band</source>
      <translation>Fascia di incertezza</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_section_layers.py" />
      <source>Other interface</source>
      <translation>Altra interfaccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_section_layers.py" />
      <source>Borehole or fault</source>
      <translation>Sondaggio o faglia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Draw cross-sections</source>
      <translation>Disegna sezioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>section,profile,long section,road,pipe,alignment,dxf,cad,pdf,boreholes,geology</source>
      <translation>sezione,profilo,profilo longitudinale,strada,condotta,tracciato,dxf,cad,pdf,sondaggi,geologia,section</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Cuts the bedrock map along any lines you draw, such as a road or a pipe. Give the DEM, bedrock's elevation or depth, and its uncertainty.
Each section shows the ground, bedrock with its uncertainty band, the other interfaces, nearby boreholes, geological units and faults. Where the map has a gap, so has the section.
The results are sheets to scale (HTML and PDF), 3D lines, and DXF drawings.</source>
      <translation>Seziona la mappa del substrato lungo qualsiasi linea disegnata, come una strada o una condotta. Fornisci il DEM, la quota o la profondità del substrato e la sua incertezza.
Ogni sezione mostra il terreno, il substrato con la fascia di incertezza, le altre interfacce, i sondaggi vicini, le unità geologiche e le faglie. Dove la mappa ha una lacuna, la ha anche la sezione.
I risultati sono tavole in scala (HTML e PDF), linee 3D e disegni DXF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>A section for each line, straight or not. Chainage runs the way it was drawn.</source>
      <translation>Una sezione per ogni linea, retta o no. La progressiva cresce nel verso in cui è stata disegnata.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Section lines</source>
      <translation>Tracce di sezione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Ground level (DEM)</source>
      <translation>Quota del terreno (DEM)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Without it, the ground is bedrock's elevation plus its depth.</source>
      <translation>Se manca, il terreno è la quota del substrato più la sua profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Bedrock elevation</source>
      <translation>Quota del substrato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>As Map bedrock writes it. Give this, or the depth, or both.</source>
      <translation>Come la scrive «Mappa il substrato». Fornisci questa, la profondità o entrambe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Subtracted from the DEM if there is no elevation raster.</source>
      <translation>Viene sottratta dal DEM se manca il raster delle quote.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>The band spans two of these on either side.</source>
      <translation>La fascia si estende per il doppio di questo valore da ciascun lato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Depth to each interface</source>
      <translation>Profondità di ogni interfaccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>A band for each interface, as Map bedrock writes it.</source>
      <translation>Una banda per ogni interfaccia, come la scrive «Mappa il substrato».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Project boreholes up to (m)</source>
      <translation>Proietta i sondaggi entro (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Boreholes this near are drawn at their own level, and labelled with their distance.</source>
      <translation>I sondaggi entro questa distanza sono disegnati alla propria quota, con la distanza in etichetta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Faults</source>
      <translation>Faglie</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Lines, with an optional field name. They are drawn vertical, since a trace gives no dip.</source>
      <translation>Linee, con un campo name facoltativo. Sono disegnate verticali, perché la traccia non dà l'inclinazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Horizontal scale 1: (0 = automatic)</source>
      <translation>Scala orizzontale 1: (0 = automatica)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Automatic fits each section on one A4 sheet. At a scale you give, a long one runs over several.</source>
      <translation>La scala automatica fa stare ogni sezione in un foglio A4. A una scala impostata, una sezione lunga ne occupa diversi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Vertical exaggeration (0 = automatic)</source>
      <translation>Esagerazione verticale (0 = automatica)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Automatic is the largest of 1, 2, 5 and 10 that fits the sheet, and 1 in the DXF drawing.</source>
      <translation>Quella automatica è la maggiore tra 1, 2, 5 e 10 che sta nel foglio, e 1 nel disegno DXF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>One HTML file with the sections, and what each crosses.</source>
      <translation>Un file HTML con le sezioni e ciò che ognuna attraversa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Sheets to scale</source>
      <translation>Tavole in scala</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>PDF files (*.pdf)</source>
      <translation>File PDF (*.pdf)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>True to scale when printed at 100 %.</source>
      <translation>In scala esatta se stampate al 100 %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Section drawing</source>
      <translation>Disegno delle sezioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>DXF files (*.dxf)</source>
      <translation>File DXF (*.dxf)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>In chainage and level, with axes and names.</source>
      <translation>In progressive e quote, con assi e nomi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>3D drawing</source>
      <translation>Disegno 3D</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>The 3D lines in map coordinates, for CAD.</source>
      <translation>Le linee 3D in coordinate cartografiche, per il CAD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Section lines in 3D</source>
      <translation>Linee delle sezioni in 3D</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Every line of the sections, with Z in metres.</source>
      <translation>Tutte le linee delle sezioni, con Z in metri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>A point for each sample, with its chainage, levels, depth and uncertainty.</source>
      <translation>Un punto per ogni campione, con progressiva, quote, profondità e incertezza.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Section points</source>
      <translation>Punti delle sezioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>A section needs two of these rasters: the DEM, bedrock's elevation and its depth. Add another.</source>
      <translation>Una sezione richiede due di questi raster: il DEM, la quota del substrato e la sua profondità. Aggiungine un altro.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Give a scale of 10 or more (500 for 1:500) and an exaggeration of 0.1 or more.</source>
      <translation>Indica una scala di almeno 10 (500 per 1:500) e un'esagerazione di almeno 0.1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>None of the lines {names} crosses the bedrock map. Check where they lie, and the layers' CRS.</source>
      <translation>Nessuna delle linee {names} attraversa la mappa del substrato. Controllane la posizione e il SR dei layer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/cross_sections.py" />
      <source>Boreholes {names} are on no section. Those within {reach:g} m of one are projected.</source>
      <translation>I sondaggi {names} non compaiono in alcuna sezione. Sono proiettati quelli entro {reach:g} m da una sezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/dxf.py" />
      <source>This installation of GDAL cannot write DXF. Leave the DXF outputs out.</source>
      <translation>Questa installazione di GDAL non può scrivere DXF. Ometti i risultati in DXF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/dxf.py" />
      <source>Could not write the DXF: {reason}</source>
      <translation>Impossibile scrivere il DXF: {reason}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/interpolate.py" />
      <source>Interpolate bedrock surface</source>
      <translation>Interpola la superficie del substrato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/interpolate.py" />
      <source>kriging,grid,raster,surface,bedrock,depth,uncertainty,contours,borehole,outcrop,fault</source>
      <translation>kriging,griglia,raster,superficie,substrato,profondità,incertezza,isolinee,isobate,sondaggio,affioramento,faglia,bedrock</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/interpolate.py" />
      <source>Kriges depths to bedrock into rasters of depth, elevation and uncertainty, with contours. The covariance is fitted to the depths, so there is no variogram to choose.
The map keeps to its stations, and is never surer than they are. Rock stays below the ground, and below the minimum depth of stations that did not reach it. Cells too far from any depth are NoData.
The surface passes through boreholes, is at ground level in outcrops, and may step at faults. Boreholes or other depth points also make a map alone, with holes that stopped above rock as lower bounds.
Each line is left out in turn to test the map, and the uncertainty is widened if it proves too small.</source>
      <translation>Interpola con il kriging le profondità del substrato in raster di profondità, quota e incertezza, con isolinee. La covarianza è stimata dalle profondità, quindi non c'è un variogramma da scegliere.
La mappa rispetta le sue stazioni e non è mai più sicura di esse. La roccia resta sotto il piano campagna e sotto la profondità minima delle stazioni che non l'hanno raggiunta. Le celle troppo lontane da ogni profondità nota sono NoData.
La superficie passa per i sondaggi, è al piano campagna negli affioramenti e può avere un gradino alle faglie. Sondaggi o altri punti di profondità bastano anche da soli per una mappa, con i fori fermatisi sopra la roccia come profondità minime.
Ogni linea è omessa a turno per verificare la mappa, e l'incertezza viene aumentata se risulta troppo piccola.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/interpolate.py" />
      <source>Points with the field depth, as the refraction methods write them. The fields line, depth_sd, min_depth and ground are used if present, and so are the other interfaces in above1, above1_sd, below1 and so on. All values are in metres.</source>
      <translation>Punti con il campo depth, come li scrivono i metodi a rifrazione. Se presenti, sono usati i campi line, depth_sd, min_depth e ground, e le altre interfacce in above1, above1_sd, below1 ecc. Tutti i valori sono in metri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/interpolate.py" />
      <source>Without them, the boreholes and other depth points make the map.</source>
      <translation>In loro assenza, la mappa è fatta con i sondaggi e gli altri punti di profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/interpolate.py" />
      <source>Bedrock's elevation is this minus the depth. Without it, the stations' ground is interpolated.</source>
      <translation>La quota del substrato è questa meno la profondità. Se manca, viene interpolata la quota del terreno delle stazioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/interpolate.py" />
      <source>The DEM {layer} covers none of the stations. Check the CRS of both layers, or choose another DEM.</source>
      <translation>Il DEM {layer} non copre alcuna stazione. Controlla il SR dei due layer, o scegli un altro DEM.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/interpolate.py" />
      <source>There is nothing to map. Give stations, boreholes or other depth points with positions.</source>
      <translation>Non c'è nulla da mappare. Fornisci stazioni, sondaggi o altri punti di profondità con una posizione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/interpolate.py" />
      <source>borehole {name} of {file}</source>
      <translation>sondaggio {name} di {file}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/map_bedrock.py" />
      <source>Map bedrock</source>
      <translation>Mappa il substrato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/map_bedrock.py" />
      <source>seismic,refraction,bedrock,rockhead,depth,map,kriging,contours,report</source>
      <translation>sismica,rifrazione,substrato,tetto della roccia,profondità,mappa,carta,kriging,isolinee,isobate,relazione,bedrock</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/map_bedrock.py" />
      <source>Turns first-arrival picks on geophone lines into a map of depth to bedrock. Choose the geophone and shot layers, and a DEM if you have one; no other setting is needed.
Each line is interpreted, and the depths are kriged to rasters of depth, elevation and uncertainty, with contours. A line that cannot be interpreted is reported and skipped.
Read the report before relying on the map: it lists what was noticed, and shows for each line how well the model explains the picks.</source>
      <translation>Trasforma i primi arrivi delle linee di geofoni in una mappa della profondità del substrato. Scegli i layer dei geofoni e degli scoppi, e un DEM se disponibile; non servono altre impostazioni.
Ogni linea viene interpretata, e le profondità sono interpolate con il kriging in raster di profondità, quota e incertezza, con isolinee. Una linea non interpretabile viene segnalata e saltata.
Leggi la relazione prima di affidarti alla mappa: elenca ciò che è stato rilevato e mostra, per ogni linea, quanto bene il modello spiega i primi arrivi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/map_bedrock.py" />
      <source>How each line is interpreted. Combined models suits ground that you do not know yet.</source>
      <translation>Come viene interpretata ogni linea. Modelli combinati è adatto a un terreno che non conosci ancora.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/map_bedrock.py" />
      <source>Folder for all results</source>
      <translation>Cartella per tutti i risultati</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/map_bedrock.py" />
      <source>Takes every output below that has no name of its own: layers and tables in job.gpkg, and the rasters and reports beside it. Earlier results there are replaced, and all else stays.</source>
      <translation>Riceve ogni output seguente che non ha un nome proprio: layer e tabelle in job.gpkg, con accanto i raster e le relazioni. I risultati precedenti vengono sostituiti, e tutto il resto rimane.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/map_bedrock.py" />
      <source>Left-out boreholes</source>
      <translation>Sondaggi omessi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/map_bedrock.py" />
      <source>One HTML file: a summary, maps, sections, checks, method and settings.</source>
      <translation>Un file HTML: sintesi, mappe, sezioni, verifiche, metodo e impostazioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>Map refractor velocity and possible faults</source>
      <translation>Mappa la velocità del rifrattore e le possibili faglie</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>velocity,slow zone,fault,fracture,step,geology,unit,rock type,statistics</source>
      <translation>velocità,zona lenta,faglia,frattura,gradino,geologia,unità,litotipo,statistiche</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>Draws the velocity of bedrock along the lines, from the stations of any refraction method. It marks zones that are slower than the rock on both sides, and abrupt steps in the rock. Either may be a fault or fractured rock, the more so where they coincide.
With a geological map it sums up depth and velocity for each unit, and lists the rock types that the velocity allows. These are indicative: ranges overlap, and weathering slows any rock.</source>
      <translation>Disegna la velocità del substrato lungo le linee, a partire dalle stazioni di qualsiasi metodo a rifrazione. Evidenzia le zone più lente della roccia ai due lati e i gradini bruschi della roccia. Entrambi possono essere una faglia o roccia fratturata, tanto più dove coincidono.
Con una carta geologica riassume profondità e velocità per ogni unità ed elenca i litotipi compatibili con la velocità. Sono indicativi: gli intervalli si sovrappongono, e l'alterazione rallenta qualsiasi roccia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>Points with line, chainage, depth (m) and velocity (m/s). depth_sd and elevation are used if present.</source>
      <translation>Punti con line, chainage, depth (m) e velocity (m/s). Se presenti, sono usati depth_sd ed elevation.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>Depth and velocity at the stations on each unit, and the rock types that the velocity allows.</source>
      <translation>Profondità e velocità alle stazioni di ogni unità, e i litotipi compatibili con la velocità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>Bedrock by geological unit</source>
      <translation>Substrato per unità geologica</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>Number of slow zones</source>
      <translation>Numero di zone lente</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>Number of steps</source>
      <translation>Numero di gradini</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>Rock types are indicative only. Ranges from {source}.</source>
      <translation>I litotipi sono solo indicativi. Intervalli tratti da {source}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>(outside the geological map)</source>
      <translation>(fuori dalla carta geologica)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>(whole site)</source>
      <translation>(intero sito)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>No velocity was measured on this unit.</source>
      <translation>Su questa unità non è stata misurata alcuna velocità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/mapping/refractor_velocity.py" />
      <source>{count} stations have no depth, so rock may lie deeper than these figures say.</source>
      <translation>{count} stazioni non hanno una profondità, quindi la roccia può essere più profonda di quanto indicano questi valori.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>The design level comes before the footprints' depths, which were not used. Clear it to use them.</source>
      <translation>La quota di progetto prevale sulle profondità delle impronte, che non sono state usate. Cancellala per usarle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>Its level is missing. Fill in level or depth, or give a design level or floor depth.</source>
      <translation>Manca la sua quota. Compila level o depth, oppure indica una quota di progetto o una profondità del fondo scavo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>Its width is missing. Fill in the field width, or give a trench width.</source>
      <translation>Manca la larghezza. Compila il campo width, o indica la larghezza della trincea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>One of its invert levels is missing. Fill in both start_level and end_level.</source>
      <translation>Manca una delle quote di fondo. Compila sia start_level sia end_level.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>Its level is missing. Fill in start_level and end_level, or depth, or give a trench depth.</source>
      <translation>Manca la quota. Compila start_level ed end_level, oppure depth, o indica la profondità della trincea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>Benches need both a height and a width. Give both, or neither.</source>
      <translation>Le berme richiedono sia un'altezza sia una larghezza. Indicale entrambe, o nessuna.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>A bulking below 2 % was given. If a factor such as 1.25 was meant, give it as a percentage: 25.</source>
      <translation>È stato dato un rigonfiamento inferiore al 2 %. Se intendevi un fattore come 1.25, indicalo in percentuale: 25.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>Each row of the rippability table needs a name and a velocity. Correct the table.</source>
      <translation>Ogni riga della tabella di rippabilità richiede un nome e una velocità. Correggi la tabella.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>limits set by the user</source>
      <translation>limiti impostati dall'utente</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>{name} has a value in {fields}, which was not read. If that is the level or depth of its floor, move it to the field that was read, or to one named level or depth.</source>
      <translation>{name} ha un valore in {fields}, che non è stato letto. Se è la quota o la profondità del fondo scavo, spostalo nel campo che è stato letto, o in uno chiamato level o depth.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>It encloses no area. Draw it as a polygon, or delete it.</source>
      <translation>Non racchiude alcuna area. Disegna l'elemento come poligono, o eliminalo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>The polygon {name} is invalid, and was repaired to {area:.1f} m². Check its outline in the output.</source>
      <translation>Il poligono {name} non è valido ed è stato riparato, con area di {area:.1f} m². Controllane il contorno nel risultato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/cut_layers.py" />
      <source>It has no length. Draw it as a line, or delete it.</source>
      <translation>Ha lunghezza nulla. Disegna l'elemento come linea, o eliminalo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Design a refraction survey</source>
      <translation>Progetta un'indagine a rifrazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>survey,design,plan,spread,spacing,shots,geophones,hidden layer,crossover,layout</source>
      <translation>indagine,progetto,pianificazione,stendimento,interdistanza,scoppi,geofoni,strato nascosto,ginocchio,geometria,crossover</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Works out the spread length, geophone spacing and shot positions that reach rock at a target depth, and how thick a layer could stay hidden above it.
Along the lines you draw, it lays out geophones and shots to stake out. Type each shot's picks into its fields t1, t2 and so on, in ms, and give both layers to Map bedrock.</source>
      <translation>Calcola la lunghezza dello stendimento, l'interdistanza dei geofoni e le posizioni di scoppio necessarie a raggiungere la roccia a una profondità obiettivo, e lo spessore di uno strato che potrebbe restare nascosto sopra di essa.
Lungo le linee disegnate dispone i geofoni e gli scoppi da picchettare. Inserisci i primi arrivi di ogni scoppio nei suoi campi t1, t2 ecc., in ms, e passa i due layer a «Mappa il substrato».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Filled with spreads from their start. Without lines, only the figures are given.</source>
      <translation>Vengono riempite di stendimenti a partire dall'inizio. Senza linee sono forniti solo i valori.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Survey lines</source>
      <translation>Linee di indagine</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Target depth (m)</source>
      <translation>Profondità obiettivo (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>The greatest depth at which you expect rock. The design allows for a quarter more.</source>
      <translation>La massima profondità a cui prevedi la roccia. Il progetto considera un quarto in più.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Velocity of the top layer (m/s)</source>
      <translation>Velocità del primo strato (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>If in doubt, give a high value: it makes the spread longer.</source>
      <translation>Nel dubbio indica un valore alto: allunga lo stendimento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Velocity of bedrock (m/s)</source>
      <translation>Velocità del substrato (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>If in doubt, give a low value: it makes the spread longer.</source>
      <translation>Nel dubbio indica un valore basso: allunga lo stendimento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Velocity of a middle layer (m/s)</source>
      <translation>Velocità di uno strato intermedio (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Saturated soil or weathered rock on the bedrock, if you expect any.</source>
      <translation>Terreno saturo o roccia alterata sopra il substrato, se ne prevedi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Depth to the middle layer (m)</source>
      <translation>Profondità dello strato intermedio (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Needed with its velocity.</source>
      <translation>Necessaria insieme alla sua velocità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Channels</source>
      <translation>Canali</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>The number of geophones that the seismograph records at once.</source>
      <translation>Il numero di geofoni che il sismografo registra contemporaneamente.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Geophone spacing (m, 0 = automatic)</source>
      <translation>Interdistanza dei geofoni (m, 0 = automatica)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Give it if the cable decides. You are warned if the spread is then too short.</source>
      <translation>Indicala se è imposta dal cavo. Un avviso segnala se lo stendimento risulta troppo corto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Numbered from 1 on each spread.</source>
      <translation>Numerati da 1 in ogni stendimento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>With an empty field for the pick at each geophone, in ms.</source>
      <translation>Con un campo vuoto per il primo arrivo a ogni geofono, in ms.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Shots</source>
      <translation>Scoppi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Spread length (m)</source>
      <translation>Lunghezza dello stendimento (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Geophone spacing (m)</source>
      <translation>Interdistanza dei geofoni (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Distance of the off-end shots (m)</source>
      <translation>Distanza degli scoppi esterni (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Offset from which rock arrives first (m)</source>
      <translation>Offset da cui la roccia dà il primo arrivo (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Latest first arrival (ms)</source>
      <translation>Primo arrivo più tardivo (ms)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Thickness of a layer that could be hidden (m)</source>
      <translation>Spessore di un possibile strato nascosto (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>Depth of rock under that layer (m)</source>
      <translation>Profondità della roccia sotto tale strato (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>A middle layer needs a velocity, and a depth less than the target's. Give both, or neither.</source>
      <translation>Uno strato intermedio richiede una velocità e una profondità minore di quella obiettivo. Indicale entrambe, o nessuna.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>The lines would take more than {most} geophones. Check their CRS and the spacing, or select some.</source>
      <translation>Le linee richiederebbero più di {most} geofoni. Controllane il SR e l'interdistanza, o selezionane alcune.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/design_survey.py" />
      <source>No line is long enough for a spread. Draw lines of {length:g} m, or lessen the spacing.</source>
      <translation>Nessuna linea è abbastanza lunga per uno stendimento. Disegna linee di {length:g} m, o riduci l'interdistanza.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/dig_velocity.py" />
      <source>All rock has the given velocity of {velocity:g} m/s, which is taken as exact.</source>
      <translation>Tutta la roccia ha la velocità data di {velocity:g} m/s, considerata esatta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/dig_velocity.py" />
      <source>The stations of {layer} hold shear-wave velocities, but the classes are of P waves, so nothing was classed. Give the rock's P-wave velocity, or the stations of a P-wave survey.</source>
      <translation>Le stazioni di {layer} contengono velocità delle onde di taglio, ma le classi sono per le onde P, quindi nulla è stato classificato. Indica la velocità delle onde P della roccia, o le stazioni di un'indagine in onde P.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/dig_velocity.py" />
      <source>No station has a velocity. Choose other stations, or give the rock's velocity.</source>
      <translation>Nessuna stazione ha una velocità. Scegli altre stazioni, o indica la velocità della roccia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/dig_velocity.py" />
      <source>The stations have many velocities at each place, as the points of a velocity section do. Choose the Stations layer, which has the rock's.</source>
      <translation>Le stazioni hanno molte velocità in ogni punto, come i punti di una sezione di velocità. Scegli il layer Stazioni, che ha quella della roccia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/dig_velocity.py" />
      <source>pairs of a depth in m and a velocity in m/s from the top down, such as 0:400 5:650 5:2500</source>
      <translation>coppie di una profondità in m e una velocità in m/s dall'alto in basso, come 0:400 5:650 5:2500</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/dig_velocity.py" />
      <source>Rock takes the velocity that the nearest station has at the same depth below the top of rock, with an error of {error:.0%} or more (1 sd).</source>
      <translation>La roccia prende la velocità che la stazione più vicina ha alla stessa profondità sotto il tetto della roccia, con un errore del {error:.0%} o più (1 dev. st.).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/dig_velocity.py" />
      <source>Rock keeps the nearest station's velocity at every depth, with an error of {error:.0%} or more (1 sd). It is taken as that of P waves. A deep cut may meet harder rock.</source>
      <translation>La roccia mantiene a ogni profondità la velocità della stazione più vicina, con un errore del {error:.0%} o più (1 dev. st.). È considerata quella delle onde P. Uno scavo profondo può incontrare roccia più dura.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/dig_velocity.py" />
      <source>The velocity of the cover is not known, so all of it is counted in the first class, dig1_m3. Weathered rock or till in it may be harder. Give stations with the field vp_profile, as Map bedrock writes them.</source>
      <translation>La velocità della copertura non è nota, quindi è contata tutta nella prima classe, dig1_m3. Roccia alterata o morena al suo interno possono essere più dure. Indica stazioni con il campo vp_profile, come le scrive «Mappa il substrato».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/dig_velocity.py" />
      <source>The cover takes the velocity that the nearest station has at the same share of the depth to rock, with an error of {error:.0%} or more (1 sd). Soil under the water table has about 1,500 m/s however soft it is, and a layer that gives no first arrival is missed.</source>
      <translation>La copertura prende la velocità che la stazione più vicina ha alla stessa frazione della profondità della roccia, con un errore del {error:.0%} o più (1 dev. st.). Il terreno sotto falda ha circa 1500 m/s per quanto sia soffice, e uno strato che non dà primi arrivi non viene rilevato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/dig_velocity.py" />
      <source>Parts of {names} are over {distance:g} m from any station, so their rippability is a guess.</source>
      <translation>Parti di {names} distano più di {distance:g} m da ogni stazione, quindi la loro rippabilità è solo un'ipotesi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>excavation,volume,earthworks,cut,trench,rock,soil,rippability,blasting,quantities</source>
      <translation>scavo,volume,movimento terra,sbancamento,trincea,roccia,terra,rippabilità,esplosivo,computo,quantità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Measures the soil and the rock to be dug under footprints and along alignments, in cubic metres in place, whatever the CRS.
With the map's uncertainty, each volume and the total get P10, P50 and P90 from spatially correlated realisations of the rock surface. P10 is the low figure: there is a 10 % chance of less. Percentiles do not add up, so take the total's from the table of totals. Where excavations overlap, use its net columns.
Volumes cover the mapped part only, and outside_pc says how much is missing. A feature that cannot be measured gets empty volumes and a note.
With the stations of Map bedrock, every cubic metre is classed by the velocity at its own depth, cover included, as dig1_m3 and so on. Default limits: {source}.</source>
      <translation>Misura la terra e la roccia da scavare sotto le impronte e lungo i tracciati, in metri cubi in posto, con qualsiasi SR.
Con l'incertezza della mappa, ogni volume e il totale ricevono P10, P50 e P90 da realizzazioni spazialmente correlate della superficie della roccia. P10 è il valore basso: c'è il 10 % di probabilità di averne meno. I percentili non si sommano, quindi prendi quelli del totale dalla tabella dei totali. Dove gli scavi si sovrappongono, usa le sue colonne nette.
I volumi coprono solo la parte mappata, e outside_pc indica quanto manca. Un elemento che non si può misurare riceve volumi vuoti e una nota.
Con le stazioni di «Mappa il substrato», ogni metro cubo è classificato per la velocità alla sua profondità, copertura inclusa, in dig1_m3 e così via. Limiti predefiniti: {source}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Footprints</source>
      <translation>Impronte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Polygons with the field level (the elevation of the floor) or depth (m below the ground). Levels come before a depth. Give these, alignments or both.</source>
      <translation>Poligoni con il campo level (la quota del fondo scavo) o depth (m dal piano campagna). Le quote prevalgono sulla profondità. Indica questi, i tracciati o entrambi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Alignments</source>
      <translation>Tracciati</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Centre lines with the field width (m, at the floor), and either the invert levels start_level and end_level, or one level, or depth (m below the ground). Levels come before a depth.</source>
      <translation>Assi con il campo width (m, al fondo) e, in alternativa, le quote di fondo start_level ed end_level, un unico level, oppure depth (m dal piano campagna). Le quote prevalgono sulla profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Design level</source>
      <translation>Quota di progetto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>For footprints that have no level of their own.</source>
      <translation>Per le impronte prive di una quota propria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Floor depth (m)</source>
      <translation>Profondità del fondo scavo (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>For footprints with no level or depth. The floor follows the ground.</source>
      <translation>Per le impronte senza quota né profondità. Il fondo segue il piano campagna.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Trench width (m)</source>
      <translation>Larghezza della trincea (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>For alignments that have no width of their own.</source>
      <translation>Per i tracciati privi di una larghezza propria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Trench depth (m)</source>
      <translation>Profondità della trincea (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>For alignments with no level or depth.</source>
      <translation>Per i tracciati privi di quota e di profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Side slope in soil (horizontal per vertical)</source>
      <translation>Scarpa in terra (orizzontale su verticale)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>1.5 is 1.5 m across for each metre up, outwards from the floor's edge. 0 is vertical.</source>
      <translation>1.5 significa 1.5 m in orizzontale per ogni metro di altezza, verso l'esterno dal bordo del fondo. 0 è verticale.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Side slope in rock (horizontal per vertical)</source>
      <translation>Scarpa in roccia (orizzontale su verticale)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>0 is vertical. If not set, rock is cut at the slope of the soil.</source>
      <translation>0 è verticale. Se non impostata, la roccia è scavata con la stessa scarpa della terra.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Height between benches (m)</source>
      <translation>Altezza tra le berme (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>The faces step back after every such height above the floor. Give the benches' width too.</source>
      <translation>Le pareti arretrano dopo ogni tratto di questa altezza sopra il fondo. Indica anche la larghezza delle berme.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Width of benches (m)</source>
      <translation>Larghezza delle berme (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>The level step between one face and the next.</source>
      <translation>Il ripiano orizzontale tra una parete e la successiva.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Bulking of soil (%)</source>
      <translation>Rigonfiamento della terra (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Bulking of rock (%)</source>
      <translation>Rigonfiamento della roccia (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>25 means that 1 m³ in place is 1.25 m³ loose. The loose volumes get fields of their own.</source>
      <translation>25 significa che 1 m³ in posto diventa 1.25 m³ sciolto. I volumi sciolti hanno campi propri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Rock velocity (m/s)</source>
      <translation>Velocità della roccia (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>One P-wave velocity for all rock, for its rippability. It replaces that of the stations.</source>
      <translation>Un'unica velocità delle onde P per tutta la roccia, ai fini della rippabilità. Sostituisce quella delle stazioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Points with the rock's velocity (m/s) and the field vp_profile, as Map bedrock writes them. The ground takes its classes from the nearest.</source>
      <translation>Punti con la velocità della roccia (m/s) e il campo vp_profile, come li scrive «Mappa il substrato». Il terreno prende le sue classi dal più vicino.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Each floor with soil_m3 and rock_m3, their P10 (low), P50 and P90 (high), and the classes of ground.</source>
      <translation>Ogni fondo scavo con soil_m3 e rock_m3, i loro P10 (basso), P50 e P90 (alto), e le classi di terreno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Excavation totals</source>
      <translation>Totali di scavo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>A row for soil, for rock and for each class, with its range, its velocities and their source.</source>
      <translation>Una riga per la terra, per la roccia e per ogni classe, con l'intervallo, le velocità e la loro fonte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>One HTML file: quantities, caveats, assumptions, a plan and sections.</source>
      <translation>Un solo file HTML: quantità, avvertenze, ipotesi, una planimetria e le sezioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Total soil, {figure} (m³)</source>
      <translation>Totale terra, {figure} (m³)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Total rock, {figure} (m³)</source>
      <translation>Totale roccia, {figure} (m³)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Net total of soil, {figure} (m³)</source>
      <translation>Totale netto di terra, {figure} (m³)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Net total of rock, {figure} (m³)</source>
      <translation>Totale netto di roccia, {figure} (m³)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>as mapped</source>
      <translation>da mappa</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Total rock if an uncalibrated map is 20 % too deep (m³)</source>
      <translation>Roccia totale se una mappa non tarata è troppo profonda del 20 % (m³)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>From velocity (m/s)</source>
      <translation>Dalla velocità (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Rippability classes</source>
      <translation>Classi di rippabilità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>From slow to fast. The limits depend on the plant and the rock: use the contract's if it has any.</source>
      <translation>Dalla più lenta alla più veloce. I limiti dipendono dai mezzi e dalla roccia: usa quelli del capitolato, se ne prevede.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Source of your own limits</source>
      <translation>Fonte dei limiti personalizzati</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Stated beside each class in the totals.</source>
      <translation>Riportata accanto a ogni classe nei totali.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Footprints: level field</source>
      <translation>Impronte: campo quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Footprints: depth field (m)</source>
      <translation>Impronte: campo della profondità (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Alignments: width field (m)</source>
      <translation>Tracciati: campo larghezza (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Alignments: depth field (m)</source>
      <translation>Tracciati: campo profondità (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Alignments: start level field</source>
      <translation>Tracciati: campo quota iniziale</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Alignments: end level field</source>
      <translation>Tracciati: campo quota finale</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Stations: velocity field (m/s)</source>
      <translation>Stazioni: campo velocità (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>There is nothing to dig. Give footprints or alignments, or check the selection.</source>
      <translation>Non c'è nulla da scavare. Fornisci impronte o tracciati, o controlla la selezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>The totals are incomplete: all or part of {names} could not be measured.</source>
      <translation>I totali sono incompleti: non è stato possibile misurare, in tutto o in parte, {names}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>No borehole has calibrated this map, and rock may be {share:.0%} shallower than it shows. There would then be {other:.0f} m³ of rock in place of {usual:.0f} m³. The ranges leave that out.</source>
      <translation>Nessun sondaggio ha tarato questa mappa, e la roccia può essere meno profonda del {share:.0%} rispetto a quanto mostra. Ci sarebbero allora {other:.0f} m³ di roccia invece di {usual:.0f} m³. Gli intervalli non ne tengono conto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Without an uncertainty raster the volumes have no ranges.</source>
      <translation>Senza un raster dell'incertezza i volumi non hanno intervalli.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation.py" />
      <source>Rippability classes: {source}.</source>
      <translation>Classi di rippabilità: {source}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation_outputs.py" />
      <source>{name}: {volume:.1f} m³ in all.</source>
      <translation>{name}: {volume:.1f} m³ in totale.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation_outputs.py" />
      <source>Net: {volume:.1f} m³.</source>
      <translation>Netto: {volume:.1f} m³.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation_outputs.py" />
      <source>Soil or rock, off the map</source>
      <translation>Terra o roccia, fuori mappa</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation_outputs.py" />
      <source>P10 {low:.1f}, P50 {middle:.1f}, P90 {high:.1f}.</source>
      <translation>P10 {low:.1f}, P50 {middle:.1f}, P90 {high:.1f}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation_outputs.py" />
      <source>Rock expected</source>
      <translation>Roccia prevista</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation_outputs.py" />
      <source>Rock possible</source>
      <translation>Roccia possibile</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation_outputs.py" />
      <source>No rock expected</source>
      <translation>Roccia non prevista</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation_outputs.py" />
      <source>Partly off the map</source>
      <translation>In parte fuori mappa</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation_outputs.py" />
      <source>{volume} m³ of rock</source>
      <translation>{volume} m³ di roccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/excavation_outputs.py" />
      <source>in the mapped part</source>
      <translation>nella parte mappata</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Founding depth</source>
      <translation>Profondità di fondazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>pile,footing,foundation,socket,toe,length,confidence,rock</source>
      <translation>palo,plinto,fondazione,ammorsamento,incastro,punta,lunghezza,confidenza,roccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Gives the depth at which each pile or footing has its socket in rock, with the confidence you choose: the mapped depth, plus a margin from the map's uncertainty, plus the socket.
The confidence holds for each point by itself, so at 90 % about one pile in ten will need to go deeper. Neighbours tend to do so together: the log gives the chance of that, and the range of the total length.
Points off the map get no depth, and are named. Seismic bedrock says nothing of bearing capacity.</source>
      <translation>Dà la profondità a cui ogni palo o plinto è ammorsato in roccia, con la confidenza che scegli: la profondità mappata, più un margine dall'incertezza della mappa, più l'ammorsamento.
La confidenza vale per ogni punto preso da solo, quindi al 90 % circa un palo su dieci dovrà scendere di più. I pali vicini tendono a farlo insieme: il log ne dà la probabilità, e l'intervallo della lunghezza totale.
I punti fuori dalla mappa non ricevono una profondità, e sono elencati. Il substrato sismico non dice nulla della capacità portante.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Piles or footings</source>
      <translation>Pali o plinti</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Points. Optional fields: name, socket (m) and cutoff (the level of the pile's head).</source>
      <translation>Punti. Campi facoltativi: name, socket (m) e cutoff (la quota della testa del palo).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Socket length (m)</source>
      <translation>Lunghezza di ammorsamento (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>The length in rock, for points that have none of their own.</source>
      <translation>La lunghezza in roccia, per i punti che non ne hanno una propria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Confidence (%)</source>
      <translation>Confidenza (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>The chance that the whole socket is in rock. 50 takes the map as it stands.</source>
      <translation>La probabilità che tutto l'ammorsamento sia in roccia. Con 50 la mappa è presa così com'è.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Socket length field (m)</source>
      <translation>Campo lunghezza di ammorsamento (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Cut-off level field</source>
      <translation>Campo quota di testa palo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Founding depths</source>
      <translation>Profondità di fondazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>The points with toe_depth (m below the ground), toe_level and length_m.</source>
      <translation>I punti con toe_depth (m dal piano campagna), toe_level e length_m.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Total length of the piles on the map (m)</source>
      <translation>Lunghezza totale dei pali entro la mappa (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Total length that the ground calls for, P{percentile} (m)</source>
      <translation>Lunghezza totale richiesta dal terreno, P{percentile} (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Chance that any pile stops short</source>
      <translation>Probabilità che almeno un palo resti corto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Chance that over a quarter of the piles stop short</source>
      <translation>Probabilità che oltre un quarto dei pali resti corto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>It has {count} points. Give it one.</source>
      <translation>Ha {count} punti. Lasciane uno solo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>The piles are {total:.1f} m long in all. If each went just as deep as its rock and socket need, they would be: P10 {low:.1f}, P50 {middle:.1f}, P90 {high:.1f} m.</source>
      <translation>I pali sono lunghi in tutto {total:.1f} m. Se ognuno scendesse solo quanto richiedono la sua roccia e l'ammorsamento, sarebbero: P10 {low:.1f}, P50 {middle:.1f}, P90 {high:.1f} m.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>Of {count} piles, {mean:.1f} are expected to stop short of their socket. The chance that any does is {any:.0%}, and that over a quarter do together, {many:.0%}.</source>
      <translation>Su {count} pali, si prevede che {mean:.1f} non completino l'ammorsamento. La probabilità che accada ad almeno uno è {any:.0%}, e a oltre un quarto insieme {many:.0%}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/founding_depth.py" />
      <source>No borehole has calibrated this map, and rock may be {share:.0%} shallower than it shows. The toes would still be in rock, but piles would meet it up to {most:.1f} m sooner, which rock_min does not allow for. {other:.1f} m of pile would then do in place of {total:.1f} m; the difference would be drilled in rock.</source>
      <translation>Nessun sondaggio ha tarato questa mappa, e la roccia può essere meno profonda del {share:.0%} rispetto a quanto mostra. Le punte resterebbero in roccia, ma i pali la incontrerebbero fino a {most:.1f} m prima, e rock_min non ne tiene conto. Basterebbero allora {other:.1f} m di palo invece di {total:.1f} m; la differenza verrebbe perforata in roccia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>Correlation length of errors (m)</source>
      <translation>Lunghezza di correlazione degli errori (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>How far the map's local errors stay alike. Leave it empty to use the survey's own, which the uncertainty raster records; 30 m if it records none.</source>
      <translation>Fino a che distanza gli errori locali della mappa restano simili. Lascia vuoto per usare quella dell'indagine, registrata nel raster dell'incertezza; 30 m se non è registrata.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>Error common to the site (%)</source>
      <translation>Errore comune al sito (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>The share of the variance that is the same everywhere, as from a wrong velocity of the cover. Leave it empty to use the survey's own, which the uncertainty raster records; 20 % if it records none.</source>
      <translation>La frazione della varianza che è uguale ovunque, come per una velocità errata della copertura. Lascia vuoto per usare quella dell'indagine, registrata nel raster dell'incertezza; 20 % se non è registrata.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>Realisations</source>
      <translation>Realizzazioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>More give steadier percentiles, and take longer.</source>
      <translation>Un numero maggiore dà percentili più stabili e richiede più tempo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>Seed</source>
      <translation>Seme</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>The same seed gives the same realisations.</source>
      <translation>Lo stesso seme dà le stesse realizzazioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>From the map: {caveat}</source>
      <translation>Dalla mappa: {caveat}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>assumed, since the uncertainty raster does not say</source>
      <translation>per ipotesi, poiché il raster dell'incertezza non lo indica</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>from the survey</source>
      <translation>dall'indagine</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>Of the depth's variance, {share} % is common to the site ({share_origin}). The rest stays alike over {length:.0f} m ({length_origin}).</source>
      <translation>Della varianza della profondità, il {share} % è comune al sito ({share_origin}). Il resto rimane simile su {length:.0f} m ({length_origin}).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>Map the site again for ranges that follow the survey's own errors; they are often wider.</source>
      <translation>Mappa di nuovo il sito per avere intervalli che seguano gli errori propri dell'indagine; spesso sono più ampi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>The raster {layer} has been moved, or given another CRS, since it was mapped. Its record of the map's errors and warnings was not used. Map the site again in the right place.</source>
      <translation>Il raster {layer} è stato spostato, o ha ricevuto un altro SR, dopo la mappatura. I suoi metadati sugli errori e gli avvisi della mappa non sono stati usati. Mappa di nuovo il sito nella posizione giusta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>The raster {layer} was written by a newer release. Its record of the map's errors and warnings was not used. Update the plugin.</source>
      <translation>Il raster {layer} è stato scritto da una versione più recente. I suoi metadati sugli errori e gli avvisi della mappa non sono stati usati. Aggiorna il plugin.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/map_errors.py" />
      <source>In the raster {layer}, the record of the map's errors and warnings is damaged, as by merging two maps, and was not used. Use the raster as it was written, or map the site again.</source>
      <translation>Nel raster {layer} i metadati sugli errori e gli avvisi della mappa sono danneggiati, ad esempio dall'unione di due mappe, e non sono stati usati. Usa il raster così come è stato scritto, o mappa di nuovo il sito.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Suggest the next boreholes and lines</source>
      <translation>Suggerisci i prossimi sondaggi e linee</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>borehole,drill,next,infill,line,uncertainty,variance,survey,design,plan</source>
      <translation>sondaggio,perforazione,prossimo,infittimento,linea,incertezza,varianza,indagine,progetto,pianificazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Finds where one more borehole, or one more seismic line, would cut the uncertainty of the bedrock map most: over the whole map, or over an area of interest such as a footprint.
A borehole also lessens the error that all lines share, so the first usually gains most. Each says how much it would narrow the range of the volumes.
Each place is chosen as if those before it had been measured, so they do not cluster. The boreholes and the lines are two separate plans. Access and buried services are not considered.</source>
      <translation>Trova dove un altro sondaggio, o un'altra linea sismica, ridurrebbe di più l'incertezza della mappa del substrato: su tutta la mappa, o su un'area di interesse come l'impronta di un'opera.
Un sondaggio riduce anche l'errore comune a tutte le linee, quindi di solito il primo rende di più. Per ciascuno è indicato di quanto restringerebbe l'intervallo dei volumi.
Ogni punto è scelto come se i precedenti fossero già misurati, così non si addensano. I sondaggi e le linee sono due piani distinti. Accessi e sottoservizi non sono considerati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Points with depth, depth_sd and line, as the refraction methods write them.</source>
      <translation>Punti con depth, depth_sd e line, come li scrivono i metodi a rifrazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Area of interest</source>
      <translation>Area di interesse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Where the depth matters. Boreholes, and the middles of lines, are placed inside it.</source>
      <translation>Dove conta la profondità. I sondaggi e i centri delle linee sono collocati al suo interno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>The floor of a cut over the area, in m. If empty, the volume is that of all the cover in the area.</source>
      <translation>Il fondo di uno scavo sull'area, in m. Se vuoto, il volume è quello di tutta la copertura nell'area.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Number of new boreholes</source>
      <translation>Numero di nuovi sondaggi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Number of new lines</source>
      <translation>Numero di nuove linee</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Up to 20. They are ranked, so the first few are also the plan for fewer.</source>
      <translation>Fino a 20. Sono in ordine di priorità, quindi i primi valgono anche come piano ridotto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Length of a new line (m, 0 = automatic)</source>
      <translation>Lunghezza di una nuova linea (m, 0 = automatica)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Automatic is the usual length of the lines so far.</source>
      <translation>Quella automatica è la lunghezza tipica delle linee esistenti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>In order of rank, with the uncertainty over the area before and after each.</source>
      <translation>In ordine di priorità, con l'incertezza sull'area prima e dopo ogni indagine.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Suggested boreholes</source>
      <translation>Sondaggi suggeriti</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>Suggested lines</source>
      <translation>Linee suggerite</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/next_investigations.py" />
      <source>RMS uncertainty over the area now (m)</source>
      <translation>Incertezza RMS attuale sull'area (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Probability of rock</source>
      <translation>Probabilità di roccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>probability,chance,risk,rock,depth,level,raster,excavation</source>
      <translation>probabilità,rischio,roccia,profondità,quota,raster,scavo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Maps the probability, from 0 to 1, that rock lies above a depth below the ground or above a level: the chance of meeting rock at each place when digging that far. The result has the cells of the bedrock raster, and is NoData off the map. A depth needs the DEM; a level does not.
The log gives the share of the map in which rock is met, and its range.</source>
      <translation>Mappa la probabilità, da 0 a 1, che la roccia si trovi sopra una profondità dal piano campagna o sopra una quota: la probabilità di incontrare roccia in ogni punto scavando fin lì. Il risultato ha le celle del raster del substrato, ed è NoData fuori dalla mappa. Una profondità richiede il DEM; una quota no.
Il log dà la frazione della mappa in cui si incontra roccia, e il suo intervallo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Below the ground. Used if no level is set.</source>
      <translation>Dal piano campagna. Usata se non è impostata una quota.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>An elevation, in place of the depth.</source>
      <translation>Una quota, al posto della profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Level</source>
      <translation>Quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>From 0 to 1, as a GeoTIFF.</source>
      <translation>Da 0 a 1, come GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Expected share of the map in which rock is met</source>
      <translation>Frazione attesa della mappa in cui si incontra roccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Share of the map in which rock is met, P{percentile}</source>
      <translation>Frazione della mappa in cui si incontra roccia, P{percentile}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>A depth is measured from the ground. Give a DEM, or a level in place of the depth.</source>
      <translation>La profondità si misura dal piano campagna. Fornisci un DEM, o una quota al posto della profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>The raster {layer} has no cell in common with the others. Check their CRS, or choose others.</source>
      <translation>Il raster {layer} non ha celle in comune con gli altri. Controllane il SR, o scegline altri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Rock within {size:g} m of the ground</source>
      <translation>Roccia entro {size:g} m dal piano campagna</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Rock above level {size:g} m</source>
      <translation>Roccia sopra quota {size:g} m</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Rock is expected in {share:.0%} of the map: P10 {low:.0%}, P50 {middle:.0%}, P90 {high:.0%}.</source>
      <translation>La roccia è attesa nel {share:.0%} della mappa: P10 {low:.0%}, P50 {middle:.0%}, P90 {high:.0%}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>No borehole has calibrated this map, and rock may be {share:.0%} shallower than it shows. The probabilities leave that out, and would then be too low.</source>
      <translation>Nessun sondaggio ha tarato questa mappa, e la roccia può essere meno profonda del {share:.0%} rispetto a quanto mostra. Le probabilità non ne tengono conto, e sarebbero allora troppo basse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Give the DEM to learn by how much.</source>
      <translation>Indica il DEM per sapere di quanto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/rock_probability.py" />
      <source>Rock would be expected in {other:.0%} of the map in place of {usual:.0%}.</source>
      <translation>La roccia sarebbe attesa nel {other:.0%} della mappa invece che nel {usual:.0%}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Fit velocity law</source>
      <translation>Stima la legge di velocità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>seismic,velocity,gradient,anisotropy,diving wave,uphole,downhole,bedding,isochron</source>
      <translation>sismica,velocità,gradiente,anisotropia,raggi curvi,uphole,downhole,stratificazione,isocrona,diving wave</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Fits V = V0 (1 + mu z)^nu to the cover, with the anisotropy a: how many times slower it is across its bedding than along it. Give geophones and shots, well times, or both. Head waves and mispicks are left out automatically.
Surface shots give only V0 and mu/a. To find a, add well times or shots buried several metres deep. A value that the times cannot determine is assumed, has no error, and is named in a warning.
The report compares the laws, and draws rays and isochrons.</source>
      <translation>Adatta V = V0 (1 + mu z)^nu alla copertura, con l'anisotropia a: quante volte è più lenta perpendicolarmente alla stratificazione che lungo di essa. Fornisci geofoni e scoppi, tempi in foro, o entrambi. Onde rifratte e arrivi errati sono omessi automaticamente.
Gli scoppi in superficie danno solo V0 e mu/a. Per determinare a, aggiungi tempi in foro o scoppi in foro a diversi metri di profondità. Un valore che i tempi non possono determinare è ipotizzato, non ha errore ed è indicato in un avviso.
La relazione confronta le leggi e disegna raggi e isocrone.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Fit the dip of the bedding</source>
      <translation>Stima l'inclinazione della stratificazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Takes the bedding as one dipping plane, which shows as a surface velocity that changes steadily across the site. Otherwise the bedding follows the ground.</source>
      <translation>Considera la stratificazione un unico piano inclinato, che si manifesta con una velocità in superficie che varia regolarmente nel sito. Altrimenti la stratificazione segue il terreno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Known anisotropy</source>
      <translation>Anisotropia nota</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Holds a at this value, usually 1 to 1.25. Leave it empty to fit a where the times allow.</source>
      <translation>Fissa a su questo valore, di norma da 1 a 1.25. Lasciala vuota per stimare a dove i tempi lo consentono.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Velocity laws</source>
      <translation>Leggi di velocità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>A row for each law compared, with its constants, their standard deviations and its misfit.</source>
      <translation>Una riga per ogni legge confrontata, con le costanti, le loro deviazioni standard e lo scarto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>One HTML file with the constants, the laws compared, and rays and isochrons.</source>
      <translation>Un file HTML con le costanti, il confronto tra le leggi, i raggi e le isocrone.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>{constant}: standard deviation</source>
      <translation>{constant}: deviazione standard</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>RMS misfit of the used times (ms)</source>
      <translation>Scarto RMS dei tempi usati (ms)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Picks need both the geophones and the shots. Choose both layers, or neither.</source>
      <translation>I primi arrivi richiedono sia i geofoni sia gli scoppi. Scegli entrambi i layer, o nessuno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>There are no times to fit. Choose geophones and shots, well times, or both.</source>
      <translation>Non ci sono tempi per la stima. Scegli geofoni e scoppi, tempi in foro, o entrambi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Surface velocity V0 (m/s)</source>
      <translation>Velocità in superficie V0 (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Gradient mu (1/m)</source>
      <translation>Gradiente mu (1/m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Exponent nu</source>
      <translation>Esponente nu</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Anisotropy a</source>
      <translation>Anisotropia a</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Dip of the bedding (degrees)</source>
      <translation>Inclinazione della stratificazione (gradi)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/fit_velocity_law.py" />
      <source>Dip direction (degrees from north)</source>
      <translation>Immersione (gradi da nord)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>One HTML file: a summary, sections, checks, method, settings and working plots.</source>
      <translation>Un file HTML: sintesi, sezioni, verifiche, metodo, impostazioni e grafici di lavoro.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>seismic,refraction,inversion,ray tracing,first arrivals,layers,bedrock,depth</source>
      <translation>sismica,rifrazione,inversione,tracciamento dei raggi,primi arrivi,strati,substrato,profondità,ray tracing,bedrock</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>Finds two to four layers under each geophone line by tracing rays through them and fitting the first arrivals. Layers may speed up with depth, vary along the line and thin to nothing. Picks need not be assigned to layers; those that do not fit are set aside and listed in the residuals.
It gives the one likeliest model. On ground that you do not know, Combined models is truer.
Each depth comes with a standard deviation. Where no ray reaches rock there is no depth, only how deep the rays saw. A line that cannot be inverted is reported and skipped.
First arrivals cannot show a slow layer under a faster one, nor a very thin layer.</source>
      <translation>Trova da due a quattro strati sotto ogni linea tracciando raggi attraverso di essi e adattando i primi arrivi. Gli strati possono diventare più veloci con la profondità, variare lungo la linea e assottigliarsi fino a sparire. Non serve assegnare i primi arrivi agli strati; quelli che non si adattano sono scartati ed elencati nei residui.
Dà il solo modello più probabile. Su un terreno che non conosci, Modelli combinati è più veritiero.
Ogni profondità ha una deviazione standard. Dove nessun raggio raggiunge la roccia non c'è una profondità, ma solo fin dove i raggi hanno visto. Una linea che non si può invertire è segnalata e saltata.
I primi arrivi non possono mostrare uno strato lento sotto uno più veloce, né uno strato molto sottile.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>seismic,refraction,intercept time,crossover,Adachi,dipping layers,single shot,depth</source>
      <translation>sismica,rifrazione,tempo intercetto,ginocchio,Adachi,strati inclinati,scoppio singolo,profondità,crossover,intercept time</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>Fits straight lines to the branches of each reversed pair of shots, and reads their slopes and intercept times as two to four plane dipping layers (Adachi 1954). The pairs' planes are joined along the line. The report shows the lines and intercepts, so that they can be checked by hand.
This is the only method that takes a line with a single shot. Shot from one end, its layers are taken as flat, and the depth is sure only near the shot.
Depths are vertical. Channels and steps between two shots are smoothed over, and the standard deviation grows where the picks show them. A line that no plane layers explain is reported and skipped.</source>
      <translation>Adatta rette ai rami delle dromocrone di ogni coppia di scoppi coniugati, e ne interpreta pendenze e tempi intercetti con un modello da due a quattro strati piani inclinati (Adachi 1954). I piani delle coppie sono uniti lungo la linea. La relazione mostra rette e intercette, così da poterle verificare a mano.
È l'unico metodo che accetta una linea con un solo scoppio. Con lo scoppio a un solo estremo gli strati sono considerati orizzontali, e la profondità è sicura solo vicino allo scoppio.
Le profondità sono verticali. Paleoalvei e gradini tra due scoppi risultano smussati, e la deviazione standard cresce dove i primi arrivi li rivelano. Una linea non spiegabile con strati piani viene segnalata e saltata.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>seismic,refraction,Hagedoorn,plus-minus,ABC,delay time,phantoming,bedrock,depth</source>
      <translation>sismica,rifrazione,Hagedoorn,plus-minus,ABC,tempo di ritardo,substrato,profondità,delay time,phantoming,bedrock</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>Hagedoorn's method. The shots on each side are joined into one forward and one reverse curve. Their difference gives the refractor's velocity, and their sum its depth under each geophone. It suits dips up to about 10 degrees, and needs arrivals from both sides: shoot from beyond both ends.</source>
      <translation>Metodo di Hagedoorn. Gli scoppi di ciascun lato sono uniti in una dromocrona di andata e una di ritorno. La loro differenza dà la velocità del rifrattore, e la somma la sua profondità sotto ogni geofono. È adatto a inclinazioni fino a circa 10 gradi e richiede arrivi da entrambi i lati: esegui scoppi oltre i due estremi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>seismic,refraction,Palmer,GRM,reciprocal,XY,delay time,time-depth,bedrock,depth</source>
      <translation>sismica,rifrazione,Palmer,GRM,reciproco,XY,tempo di ritardo,tempo-profondità,substrato,profondità,delay time,bedrock</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>Palmer's method. It pairs forward and reverse rays that leave the refractor at one point and reach geophones a distance XY apart, so it draws relief and changes of velocity more sharply than plus-minus. XY is chosen for each line. It suits dips up to about 20 degrees, and needs arrivals from both sides: shoot from beyond both ends.</source>
      <translation>Metodo di Palmer. Accoppia raggi di andata e di ritorno che lasciano il rifrattore nello stesso punto e raggiungono geofoni a distanza XY, quindi delinea la morfologia e le variazioni di velocità più nettamente del plus-minus. XY è scelto linea per linea. È adatto a inclinazioni fino a circa 20 gradi e richiede arrivi da entrambi i lati: esegui scoppi oltre i due estremi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>seismic,refraction,time-term,least squares,delay time,bedrock,depth</source>
      <translation>sismica,rifrazione,time-term,minimi quadrati,tempo di ritardo,substrato,profondità,delay time,bedrock</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>Fits a delay to every shot and geophone, and one velocity to each refractor of a line, by least squares. It takes any layout with shots on both sides, and suits gentle relief on rock whose velocity does not change along the line.</source>
      <translation>Stima ai minimi quadrati un tempo di ritardo per ogni scoppio e geofono, e una velocità per ogni rifrattore di una linea. Accetta qualsiasi geometria con scoppi da entrambi i lati, ed è adatto a morfologie dolci su roccia la cui velocità non varia lungo la linea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>Picks are assigned to layers unless they carry a layer field. If the line has no direct waves, give the top layer's velocity. Depths are vertical, and each has a standard deviation. A line that the method cannot explain is reported and skipped. Ask for the report to see the working plots.</source>
      <translation>I primi arrivi vengono assegnati agli strati, a meno che non abbiano un campo layer. Se la linea non ha onde dirette, indica la velocità del primo strato. Le profondità sono verticali e ognuna ha una deviazione standard. Una linea che il metodo non riesce a spiegare viene segnalata e saltata. Richiedi la relazione per vedere i grafici di lavoro.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>seismic,refraction,emergence angle,Contini,gradient,anisotropy,bedrock,depth</source>
      <translation>sismica,rifrazione,angolo di emergenza,Contini,gradiente,anisotropia,substrato,profondità,bedrock</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/interpret_lines.py" />
      <source>Reads from the slope of each travel-time curve the angle at which the wave came up, traces that ray back through the cover, and rebuilds the refractor point by point (Contini, Maino and Ranucci 1958). The cover may be graded and anisotropic, and deeper refractors are traced through the upper ones.
Bedrock starts from a borehole within 5 m or one geophone spacing of the line, or else from the delay times. The sections from forward and reverse shots are averaged; the report shows both, and their disagreement enters the standard deviation. Depths are vertical.
It needs shots from both sides. Steps and narrow troughs are rounded off.</source>
      <translation>Ricava dalla pendenza di ogni dromocrona l'angolo di emergenza dell'onda, ripercorre a ritroso quel raggio attraverso la copertura e ricostruisce il rifrattore punto per punto (Contini, Maino e Ranucci 1958). La copertura può avere un gradiente ed essere anisotropa, e i rifrattori più profondi sono tracciati attraverso quelli superiori.
Il substrato parte da un sondaggio entro 5 m o un'interdistanza dalla linea, altrimenti dai tempi di ritardo. Le sezioni degli scoppi di andata e di ritorno sono mediate; la relazione le mostra entrambe, e la loro discordanza entra nella deviazione standard. Le profondità sono verticali.
Richiede scoppi da entrambi i lati. Gradini e depressioni strette risultano smussati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Number of layers (0 = automatic)</source>
      <translation>Numero di strati (0 = automatico)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>From 2 to 4, bedrock included. Leave it at 0 to let the picks decide.</source>
      <translation>Da 2 a 4, substrato compreso. Lascia 0 per farlo decidere ai primi arrivi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>One layer has no refractor. Set the number of layers to 2, 3 or 4, or 0 for automatic.</source>
      <translation>Un solo strato non ha rifrattori. Imposta il numero di strati a 2, 3 o 4, o a 0 per la scelta automatica.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>For the textbook methods. Leave it empty to measure it from the direct waves.</source>
      <translation>Per i metodi classici. Lasciala vuota per misurarla dalle onde dirette.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Automatic</source>
      <translation>Automatico</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Linear growth with depth (nu = 1)</source>
      <translation>Crescita lineare con la profondità (nu = 1)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Square-root growth (nu = 1/2)</source>
      <translation>Crescita con la radice quadrata (nu = 1/2)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Fourth-root growth (nu = 1/4)</source>
      <translation>Crescita con la radice quarta (nu = 1/4)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Velocity law of the top layer</source>
      <translation>Legge di velocità del primo strato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Uniform, or V = V0 (1 + mu z)^nu with V0 and mu fitted. Automatic lets the picks decide.</source>
      <translation>Uniforme, oppure V = V0 (1 + mu z)^nu con V0 e mu stimati. Con Automatico decidono i primi arrivi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Other exponent nu of the top layer</source>
      <translation>Altro esponente nu del primo strato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Fixes a graded top layer with this exponent, whatever law is chosen above.</source>
      <translation>Impone un primo strato a gradiente con questo esponente, qualunque sia la legge scelta sopra.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Reciprocal time (ms)</source>
      <translation>Tempo reciproco (ms)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>For the methods that use reversed curves: the bedrock head wave's time between the shots nearest to the two ends of the line. Leave it empty to take it from the picks, and always if the lines differ.</source>
      <translation>Per i metodi che usano dromocrone coniugate: il tempo dell'onda rifratta dal substrato tra gli scoppi più vicini ai due estremi della linea. Lascialo vuoto per ricavarlo dai primi arrivi, e sempre se le linee sono diverse tra loro.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>XY of the GRM (m)</source>
      <translation>XY del GRM (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>The distance between the two geophones of a time-depth. Leave it empty to have it chosen for each line.</source>
      <translation>La distanza tra i due geofoni di un tempo-profondità. Lasciala vuota per farla scegliere linea per linea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>GRM depths by average velocity</source>
      <translation>Profondità GRM con la velocità media</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Take one velocity for all the cover from the optimum XY. It is coarse, but allows for hidden layers.</source>
      <translation>Ricava dall'XY ottimale un'unica velocità per tutta la copertura. È una stima grossolana, ma tiene conto degli strati nascosti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Fitted gradient</source>
      <translation>Gradiente stimato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Starting model of the tomography</source>
      <translation>Modello iniziale della tomografia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>A gradient presumes no interface. Layers keep a sharp top of rock sharper, and take longer.</source>
      <translation>Un gradiente non presuppone interfacce. Gli strati conservano meglio un tetto netto della roccia e richiedono più tempo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Smoothing of the tomography</source>
      <translation>Lisciamento della tomografia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Larger is smoother. If empty it is chosen for each line, from 1 to 3, and stated on its section.</source>
      <translation>Valori maggiori lisciano di più. Se vuoto è scelto linea per linea, da 1 a 3, e riportato sulla sezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Bedrock is the first step into ground this fast or, with no step, the level at which the ground reaches this velocity. If empty it is 2,000 m/s, or 800 m/s for shear waves.</source>
      <translation>Il substrato è il primo passaggio netto a un terreno così veloce o, se manca, il livello in cui il terreno raggiunge questa velocità. Se vuota è 2000 m/s, o 800 m/s per le onde di taglio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>The picks are of shear waves</source>
      <translation>I primi arrivi sono di onde di taglio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Rock then begins at 800 m/s unless you give another velocity, and no layer is taken for a water table.</source>
      <translation>La roccia inizia allora a 800 m/s, se non indichi un'altra velocità, e nessuno strato è preso per una falda.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Velocity along the bedding over that across it, usually 1 to 1.25. Depths are divided by it. If empty, it is calibrated from boreholes, well times and buried shots; without those it is 1.</source>
      <translation>Rapporto tra la velocità parallela e quella perpendicolare alla stratificazione, di norma da 1 a 1.25. Le profondità sono divise per questo valore. Se vuota, è tarata su sondaggi, tempi in foro e scoppi in foro; in loro assenza vale 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>Standard deviation of that anisotropy</source>
      <translation>Deviazione standard di tale anisotropia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/methods.py" />
      <source>How sure the given anisotropy is. It goes into the depths' standard deviations.</source>
      <translation>Quanto è sicura l'anisotropia indicata. Entra nelle deviazioni standard delle profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/velocity_sections.py" />
      <source>seismic,refraction,inversion,model averaging,velocity,section,bedrock,depth,uncertainty</source>
      <translation>sismica,rifrazione,inversione,media di modelli,velocità,sezione,substrato,profondità,incertezza</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/velocity_sections.py" />
      <source>Fits a fixed family of layered models and a smooth one to the first arrivals, and gives their weighted mean: a depth to bedrock under each geophone, and a velocity section for each line. Start here if you do not know the ground. It is what Map bedrock uses.
Models that fit the picks alike may put rock at different depths, and their spread is in depth_sd. Clean layers stay sharp. Picks that do not fit are set aside and listed in the residuals.
First arrivals cannot show a slow layer under a faster one, nor a very thin layer. Add boreholes.</source>
      <translation>Adatta ai primi arrivi una famiglia fissa di modelli a strati e un modello graduale, e ne dà la media pesata: una profondità del substrato sotto ogni geofono e una sezione di velocità per ogni linea. Parti da qui se non conosci il terreno. È il metodo predefinito per la mappa del substrato.
Modelli che spiegano altrettanto bene i primi arrivi possono porre la roccia a profondità diverse, e la loro dispersione è in depth_sd. Gli strati netti restano netti. I primi arrivi che non si adattano sono scartati ed elencati nei residui.
I primi arrivi non possono mostrare uno strato lento sotto uno più veloce, né uno strato molto sottile. Aggiungi dei sondaggi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/velocity_sections.py" />
      <source>seismic,refraction,tomography,velocity,section,rays,first arrivals,weathering</source>
      <translation>sismica,rifrazione,tomografia,velocità,sezione,raggi,primi arrivi,alterazione,tomography</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/velocity_sections.py" />
      <source>Finds a smooth velocity section under each geophone line from its first arrivals. Use it where rock weathers gradually or the ground changes sideways. Ground that no ray crossed is left blank.
The refractors are lines of equal velocity, and bedrock is that of the bedrock velocity. If none is given it is 2,000 m/s or, where the times show a step into rock, the velocity at which a smooth model crosses that step. Where the rays do not reach it there is no depth, only min_depth.
A smooth model blurs a sharp top of rock by metres, and depth_sd says so. For soil on fresh rock the layered inversion is far more accurate.</source>
      <translation>Trova dai primi arrivi una sezione di velocità graduale sotto ogni linea. Usala dove la roccia si altera gradualmente o il terreno cambia lateralmente. Il terreno che nessun raggio ha attraversato resta in bianco.
I rifrattori sono linee di uguale velocità, e il substrato è quella della velocità del substrato. Se non è indicata vale 2000 m/s oppure, dove i tempi mostrano un passaggio netto alla roccia, la velocità a cui un modello graduale lo attraversa. Dove i raggi non la raggiungono non c'è una profondità, ma solo min_depth.
Un modello graduale sfuma di metri un tetto netto della roccia, e depth_sd ne tiene conto. Per terreno su roccia sana l'inversione a strati è molto più precisa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/velocity_sections.py" />
      <source>Velocities</source>
      <translation>Velocità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/velocity_sections.py" />
      <source>A 3D point with its velocity in m/s at each node of the model that rays cover.</source>
      <translation>Un punto 3D con la velocità in m/s in ogni nodo del modello coperto dai raggi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/velocity_sections.py" />
      <source>Each pick's ray as a 3D line, in the vertical section under its geophone line.</source>
      <translation>Il raggio di ogni primo arrivo come linea 3D, nella sezione verticale sotto la sua linea di geofoni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/velocity_sections.py" />
      <source>Velocity sections</source>
      <translation>Sezioni di velocità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/refraction/velocity_sections.py" />
      <source>A folder with a picture and a GeoTIFF for each line. The raster's x is chainage and its y is elevation.</source>
      <translation>Una cartella con un'immagine e un GeoTIFF per ogni linea. Nel raster x è la progressiva e y la quota.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>surface waves,dispersion,rayleigh,love,active,shear velocity,vs30</source>
      <translation>onde di superficie,dispersione,rayleigh,love,sismica attiva,onde di taglio,vs30</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Also write the points that are not used</source>
      <translation>Scrivi anche i punti non usati</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Those of other or unknown modes, with used = 0. To invert one, set its mode and used.</source>
      <translation>Quelli di modi diversi o non noti, con used = 0. Per includerne uno nell'inversione, impostane mode e used.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>The curve over its image, the warnings and the traces.</source>
      <translation>La curva sulla sua immagine, gli avvisi e le tracce.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Dispersion curve from shots (MASW)</source>
      <translation>Curva di dispersione da scoppi (MASW)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Turns the shot records of one spread into a dispersion image, and picks the fundamental mode with its errors, within the wavelengths that the spread resolves. Blows and shot positions are stacked, and the spacing may be uneven. Positions come from the headers unless you give them.
Where the energy jumps to a higher mode, the curve is cut. Check it against the image in the report before you invert it.</source>
      <translation>Trasforma le registrazioni degli scoppi di uno stendimento in un'immagine di dispersione, e individua il modo fondamentale con i suoi errori, entro le lunghezze d'onda che lo stendimento risolve. Battute e posizioni di scoppio vengono sommate, e l'interdistanza può essere irregolare. Le posizioni sono lette dalle intestazioni, se non le fornisci tu.
Dove l'energia salta a un modo superiore, la curva viene interrotta. Confrontala con l'immagine nella relazione prima di invertirla.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Transform</source>
      <translation>Trasformata</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Phase shift</source>
      <translation>Phase shift</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Phase shift weighs all traces alike at each frequency. f-k keeps their spectra.</source>
      <translation>Il phase shift dà lo stesso peso a tutte le tracce a ogni frequenza. La f-k ne conserva gli spettri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Dispersion curve from receiver pairs (SASW)</source>
      <translation>Curva di dispersione da coppie di ricevitori (SASW)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Finds the phase velocity from the phase of the cross-spectrum between two receivers, wherever their coherence is high. Blows are averaged, and the curves of all pairs are combined.
Two receivers cannot separate modes. With a whole spread, prefer MASW.</source>
      <translation>Ricava la velocità di fase dalla fase dello spettro incrociato tra due ricevitori, dove la loro coerenza è alta. Le battute vengono mediate, e le curve di tutte le coppie combinate.
Due ricevitori non possono separare i modi. Con uno stendimento intero, preferisci la MASW.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Group velocity from shots (FTAN)</source>
      <translation>Velocità di gruppo da scoppi (FTAN)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>Passes each trace through narrow-band filters, and finds the group velocity from the time at which each envelope peaks. One trace is enough if it lies several wavelengths from the shot and the trigger is exact. With traces at several distances, the delay of the source is measured and removed.</source>
      <translation>Applica a ogni traccia filtri a banda stretta, e ricava la velocità di gruppo dall'istante del massimo di ciascun inviluppo. Basta una traccia, se dista dallo scoppio diverse lunghezze d'onda e il trigger è esatto. Con tracce a più distanze, il ritardo della sorgente viene misurato e rimosso.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>"{text}" is not a list of channels. Write it like 1-12, 15.</source>
      <translation>"{text}" non è un elenco di canali. Scrivilo nella forma 1-12, 15.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/active_dispersion.py" />
      <source>The records have no map coordinates, so the CRS was not used.</source>
      <translation>Le registrazioni non hanno coordinate cartografiche, quindi il SR non è stato usato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/array_input.py" />
      <source>Give a point for each station, and choose the records or name them in a field named file.</source>
      <translation>Fornisci un punto per ogni stazione, e scegli le registrazioni o indicale in un campo di nome file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/array_input.py" />
      <source>"{name}" of {layer}</source>
      <translation>"{name}" di {layer}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/array_input.py" />
      <source>There is no position for {feature}. Give every station a point, or delete the feature.</source>
      <translation>Manca la posizione per {feature}. Assegna un punto a ogni stazione, o elimina l'elemento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/array_input.py" />
      <source>{name}: {file} has no channel {channel}. Count its {count} channels from 1.</source>
      <translation>{name}: {file} non ha il canale {channel}. Conta i suoi {count} canali a partire da 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/array_input.py" />
      <source>{first} and {second} have the same record. Give each point its own name, file or channel.</source>
      <translation>{first} e {second} hanno la stessa registrazione. Assegna a ogni punto un proprio nome, file o canale.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/array_input.py" />
      <source>No point of {layer} ({names}) matches a record ({codes}). Name the points after the station codes, or give their files in a field named file.</source>
      <translation>Nessun punto di {layer} ({names}) corrisponde a una registrazione ({codes}). Dai ai punti come nome i codici delle stazioni, o indica i loro file in un campo di nome file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/array_input.py" />
      <source>Stations {names} have no record, and were left out.</source>
      <translation>Le stazioni {names} non hanno registrazioni e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/array_input.py" />
      <source>Records {names} belong to no point of {layer}, and were left out.</source>
      <translation>Le registrazioni {names} non appartengono ad alcun punto di {layer} e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Vs profile from dispersion curves</source>
      <translation>Profilo di Vs da curve di dispersione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>inversion,masw,rayleigh,love,h/v,joint,shear velocity,vs30,ground class,depth</source>
      <translation>inversione,masw,rayleigh,love,h/v,congiunta,onde di taglio,vs30,categoria di sottosuolo,profondità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Finds the range of shear-velocity profiles that fit any mix of Rayleigh, Love and H/V curves. Points that are unused or of unknown mode are left out. Refraction can hold an interface and Vp.
It gives the depth of investigation, Vs30, the ground class and the depth to Vs = 800 m/s, but only as far as the data reach. The sites go into Map bedrock as other depth points, and the layers into Ground parameters.</source>
      <translation>Trova l'insieme dei profili di velocità delle onde di taglio compatibili con qualsiasi combinazione di curve di Rayleigh, di Love e H/V. I punti non usati o di modo non noto sono omessi. La rifrazione può vincolare un'interfaccia e la Vp.
Fornisce la profondità di indagine, la Vs30, la categoria di sottosuolo e la profondità di Vs = 800 m/s, ma solo fin dove arrivano i dati. I siti si usano in «Mappa il substrato» come altri punti di profondità, e gli strati in «Parametri del terreno».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Dispersion curves</source>
      <translation>Curve di dispersione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Needs frequency (Hz) and velocity (m/s). Each name in the field site is inverted by itself.</source>
      <translation>Richiede frequency (Hz) e velocity (m/s). Ogni nome nel campo site è invertito separatamente.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Further curves of the same site</source>
      <translation>Altre curve dello stesso sito</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Such as Love waves or group velocities. With several sites, they are matched by name.</source>
      <translation>Ad esempio onde di Love o velocità di gruppo. Con più siti, sono abbinate per nome.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>H/V curve</source>
      <translation>Curva H/V</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>As H/V spectral ratio writes it. The shape of its highest peak is fitted.</source>
      <translation>Come la scrive «Rapporto spettrale H/V». Il modello è adattato alla forma del picco più alto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Name of the H/V curve</source>
      <translation>Nome della curva H/V</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Needed only if the table holds several.</source>
      <translation>Serve solo se la tabella ne contiene più di una.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Position of the site</source>
      <translation>Posizione del sito</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Puts one site on the map, in place of any position that its curve has.</source>
      <translation>Colloca un singolo sito sulla mappa, sostituendo l'eventuale posizione della sua curva.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Treat all curves as one site</source>
      <translation>Tratta tutte le curve come un solo sito</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Inverts the curves together, whatever their field site says.</source>
      <translation>Inverte le curve insieme, qualunque sia il valore del loro campo site.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>The fit to each curve, the profiles, and the trade-off between data sets.</source>
      <translation>L'adattamento a ogni curva, i profili e il compromesso tra le serie di dati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Vs30, the lowest if there are several (m/s)</source>
      <translation>Vs30, la minima se sono più di una (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Depth of investigation, the least if there are several (m)</source>
      <translation>Profondità di indagine, la minima se sono più di una (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Misfit, the greatest if there are several</source>
      <translation>Scarto, il massimo se sono più di uno</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>Choose a dispersion curve, an H/V curve, or both.</source>
      <translation>Scegli una curva di dispersione, una curva H/V, o entrambe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>The curves belong to {count} sites ({names}). A run takes {most}, or one with an H/V curve or a position. Select fewer, or treat all curves as one site.</source>
      <translation>Le curve appartengono a {count} siti ({names}). Un'esecuzione ne accetta {most}, o uno solo con una curva H/V o una posizione. Selezionane meno, o tratta tutte le curve come un solo sito.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/invert_dispersion.py" />
      <source>{names}: without a position, the result cannot join the map. Give the position of the site.</source>
      <translation>{names}: senza una posizione, il risultato non può entrare nella mappa. Indica la posizione del sito.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/merge_curves.py" />
      <source>Merge dispersion curves</source>
      <translation>Unisci curve di dispersione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/merge_curves.py" />
      <source>merge,combine,active,passive,dispersion,masw,esac,remi</source>
      <translation>unisci,combina,attiva,passiva,dispersione,masw,esac,remi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/merge_curves.py" />
      <source>Joins the dispersion curves of one site, such as MASW at high frequencies and a passive array at low ones. Where they overlap they are averaged by their errors, mode by mode.
Where two differ by more than their errors allow, the log and the report say so, and the merged points are marked as not used.</source>
      <translation>Unisce le curve di dispersione di un sito, ad esempio una MASW alle alte frequenze e un array passivo alle basse. Dove si sovrappongono sono mediate con pesi dati dai loro errori, modo per modo.
Dove due curve differiscono più di quanto gli errori ammettano, il log e la relazione lo segnalano, e i punti uniti sono contrassegnati come non usati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/merge_curves.py" />
      <source>Tables with frequency (Hz) and velocity (m/s), and perhaps velocity_sd, mode and used.</source>
      <translation>Tabelle con frequency (Hz) e velocity (m/s), ed eventualmente velocity_sd, mode e used.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/merge_curves.py" />
      <source>Name of the site</source>
      <translation>Nome del sito</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/merge_curves.py" />
      <source>Names the curve in its table and in the report.</source>
      <translation>Dà il nome alla curva nella sua tabella e nella relazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/merge_curves.py" />
      <source>The curves together, and how far they differ.</source>
      <translation>Le curve a confronto, e quanto differiscono.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/merge_curves.py" />
      <source>Points at which the curves disagree</source>
      <translation>Punti in cui le curve discordano</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/merge_curves.py" />
      <source>{name} lies {distance:.0f} m from {first}, more than their longest wave. Are they one site?</source>
      <translation>{name} dista {distance:.0f} m da {first}, più della loro massima lunghezza d'onda. Sono lo stesso sito?</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>The curve is sought in this range, and kept where the layout resolves it.</source>
      <translation>La curva è cercata in questo intervallo, e mantenuta dove la geometria la risolve.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Lowest velocity (m/s)</source>
      <translation>Velocità minima (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Highest velocity (m/s)</source>
      <translation>Velocità massima (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>If empty, 10 s or eight periods of the lowest frequency; less for short records.</source>
      <translation>Se vuota, 10 s o otto periodi della frequenza minima; meno per registrazioni brevi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>The image with the curve, its limits, and the warnings.</source>
      <translation>L'immagine con la curva, i suoi limiti e gli avvisi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Shortest wavelength resolved (m)</source>
      <translation>Minima lunghezza d'onda risolta (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Longest wavelength resolved (m)</source>
      <translation>Massima lunghezza d'onda risolta (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Passive array (ESAC, SPAC, f-k)</source>
      <translation>Array passivo (ESAC, SPAC, f-k)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>esac,spac,f-k,capon,music,beamforming,mam,noise,microtremor,array,dispersion,rayleigh</source>
      <translation>esac,spac,f-k,capon,music,beamforming,mam,rumore,microtremore,array,dispersione,rayleigh,sismica passiva</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Finds the Rayleigh dispersion curve in vertical noise that four or more stations recorded at the same time, with its errors and the wavelengths that the layout resolves.
ESAC and SPAC suit noise from all sides, and reach the longest waves. The f-k methods suit noise from one side, and need more stations. Run one of each kind, and compare them in Merge dispersion curves.</source>
      <translation>Ricava la curva di dispersione di Rayleigh dal rumore verticale registrato simultaneamente da quattro o più stazioni, con i suoi errori e le lunghezze d'onda che la geometria risolve.
ESAC e SPAC sono adatti al rumore proveniente da ogni direzione, e raggiungono le onde più lunghe. I metodi f-k sono adatti al rumore proveniente da un solo lato, e richiedono più stazioni. Eseguine uno per tipo, e confrontali in «Unisci curve di dispersione».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Array stations</source>
      <translation>Stazioni dell'array</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Points whose name is a record's station code or file name, or with a field file (beside the layer, with * or separated by ;). For one file of all stations, give a field channel, counted from 1.</source>
      <translation>Punti il cui nome è il codice di stazione o il nome del file di una registrazione, o con un campo file (accanto al layer, con * o separati da ;). Per un unico file con tutte le stazioni, fornisci un campo channel, contato da 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>miniSEED, SAF, SEG-2 or text. Not needed if the stations name their files.</source>
      <translation>miniSEED, SAF, SEG-2 o testo. Non servono se le stazioni indicano i propri file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>SPAC needs rings of stations, such as nested triangles. The others take any 2-D layout.</source>
      <translation>SPAC richiede anelli di stazioni, come triangoli concentrici. Gli altri accettano qualsiasi geometria 2D.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Array stations: name field</source>
      <translation>Stazioni dell'array: campo nome</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Array stations: file field</source>
      <translation>Stazioni dell'array: campo file</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>ReMi (noise on a line)</source>
      <translation>ReMi (rumore su una linea)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>remi,refraction microtremor,noise,passive,line,dispersion,rayleigh</source>
      <translation>remi,refraction microtremor,rumore,microtremore,sismica passiva,linea,dispersione,rayleigh</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Finds the Rayleigh dispersion curve in noise recorded on a straight spread, along the slow edge of its slowness-frequency image. Give ten or more records of 30 s.
A line cannot tell where waves come from. If none travel along it, the velocities are too high, so check them against an active record in Merge dispersion curves.</source>
      <translation>Ricava la curva di dispersione di Rayleigh dal rumore registrato su uno stendimento rettilineo, lungo il margine lento della sua immagine lentezza-frequenza. Fornisci dieci o più registrazioni di 30 s.
Una linea non distingue la provenienza delle onde. Se nessuna viaggia lungo di essa, le velocità sono troppo alte, quindi confrontale con una registrazione attiva in «Unisci curve di dispersione».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>SEG-2, SEG-Y, SU or text, all of one spread.</source>
      <translation>SEG-2, SEG-Y, SU o testo, tutte di uno stesso stendimento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Overrides the positions in the headers and in the geometry tables.</source>
      <translation>Prevale sulle posizioni nelle intestazioni e nelle tabelle di geometria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Geometry tables</source>
      <translation>Tabelle di geometria</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>A row for each geophone: channel, x, and perhaps y, in metres. The spacing may be uneven.</source>
      <translation>Una riga per geofono: channel, x ed eventualmente y, in metri. L'interdistanza può essere irregolare.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Middle of the spread</source>
      <translation>Centro dello stendimento</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>Puts the curve, and the profile made from it, on the map.</source>
      <translation>Colloca sulla mappa la curva e il profilo che ne deriva.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>f-k, conventional</source>
      <translation>f-k convenzionale</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/passive.py" />
      <source>f-k, high-resolution (Capon)</source>
      <translation>f-k ad alta risoluzione (Capon)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>The shot records of one line, in SEG-2, SEG-Y, SU or text.</source>
      <translation>Le registrazioni degli scoppi di una linea, in SEG-2, SEG-Y, SU o testo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>Geophones in a window</source>
      <translation>Geofoni per finestra</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>More see deeper, and blur more. If empty, a spread that moves or half of one that stays, from 12 to 24.</source>
      <translation>Più geofoni indagano più in profondità, con meno dettaglio. Se vuoto, tutto uno stendimento mobile o metà di uno fisso, da 12 a 24.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>Step between windows (geophones)</source>
      <translation>Passo tra le finestre (geofoni)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>If empty, a quarter of a window.</source>
      <translation>Se vuoto, un quarto di finestra.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>Greatest distance from a shot to a window (m)</source>
      <translation>Distanza massima tra scoppio e finestra (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>If empty, the window's length.</source>
      <translation>Se vuota, la lunghezza della finestra.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>The records belong to several lines ({names}). Give one line at a time.</source>
      <translation>Le registrazioni appartengono a più linee ({names}). Fornisci una linea alla volta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>The ground level is not known all along the line, so z counts from a level ground at 0.</source>
      <translation>La quota del terreno non è nota lungo tutta la linea, quindi z è riferita a un piano campagna orizzontale a quota 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>Vs section by rolling MASW</source>
      <translation>Sezione di Vs da MASW a finestra mobile</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>masw,roll-along,2d,section,shear velocity,vs30,surface waves,depth</source>
      <translation>masw,roll-along,2d,sezione,onde di taglio,vs30,onde di superficie,profondità</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>Moves a window of geophones along one line, picks a dispersion curve in each from the shots beyond its ends, inverts it, and sets the profiles side by side on the map. The spread may move or stay.
Each profile is an average over its window, and sees to about 0.4 of its length. Look at the curves in the report. To correct them, edit the curves and give them to Vs profile from dispersion curves.</source>
      <translation>Fa scorrere una finestra di geofoni lungo una linea, individua in ogni posizione una curva di dispersione dagli scoppi esterni ai suoi estremi, la inverte e affianca i profili sulla mappa. Lo stendimento può essere mobile o fisso.
Ogni profilo è una media sulla sua finestra, e indaga fino a circa 0.4 volte la lunghezza di questa. Esamina le curve nella relazione. Per correggerle, modificale e forniscile a «Profilo di Vs da curve di dispersione».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>Vs section</source>
      <translation>Sezione di Vs</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>3-D points down to the depth of investigation. The field velocity is the median Vs (m/s).</source>
      <translation>Punti 3D fino alla profondità di indagine. Il campo velocity è la Vs mediana (m/s).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>Picture of the section</source>
      <translation>Immagine della sezione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>PNG files (*.png)</source>
      <translation>File PNG (*.png)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>Vs and the width of its range, as in the report.</source>
      <translation>La Vs e l'ampiezza del suo intervallo, come nella relazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>The section, and the curve and profiles of each window.</source>
      <translation>La sezione, e la curva e i profili di ogni finestra.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>No shot stands near enough beyond the ends of {names}. Change the window or the greatest offset.</source>
      <translation>Nessuno scoppio è abbastanza vicino oltre gli estremi di {names}. Cambia la finestra o l'offset massimo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>No window gave a profile.</source>
      <translation>Nessuna finestra ha dato un profilo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/rolling_masw.py" />
      <source>Each column is an average over about {length:.0f} m, and ends at its depth of investigation.</source>
      <translation>Ogni colonna è una media su circa {length:.0f} m, e termina alla sua profondità di indagine.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>SEG-2, SEG-Y, SU or text records of one spread, from any number of blows and shot positions.</source>
      <translation>Registrazioni SEG-2, SEG-Y, SU o di testo di uno stendimento, con un numero qualsiasi di battute e posizioni di scoppio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>Overrides the headers, with an even spacing.</source>
      <translation>Prevale sulle intestazioni, con un'interdistanza costante.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>From the shot to the nearest geophone, for every record. Overrides the headers.</source>
      <translation>Dallo scoppio al geofono più vicino, per ogni registrazione. Prevale sulle intestazioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>Source offset (m)</source>
      <translation>Offset della sorgente (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>Sample rate of text records (Hz)</source>
      <translation>Frequenza di campionamento dei file di testo (Hz)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>As for Pick first breaks. Use them for uneven spacing, or for offsets that differ between records.</source>
      <translation>Come per «Individua primi arrivi». Usale per interdistanze irregolari, o per offset diversi tra le registrazioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>Counted from 1, such as 1-12, 15. Leave empty for all.</source>
      <translation>Contati da 1, ad esempio 1-12, 15. Lascia vuoto per usarli tutti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>Rayleigh for vertical geophones. Love for horizontal geophones and blows, both across the line.</source>
      <translation>Rayleigh per geofoni verticali. Love per geofoni e battute orizzontali, entrambi trasversali alla linea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>Puts the curve, and the profile that comes of it, on the map.</source>
      <translation>Colloca sulla mappa la curva e il profilo che ne deriva.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>Site name</source>
      <translation>Nome del sito</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>Names the curve. By default it is named after the folder of the records.</source>
      <translation>Dà il nome alla curva. Quello predefinito è il nome della cartella delle registrazioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>CRS of the positions</source>
      <translation>SR delle posizioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>For map coordinates in the headers or the geometry tables.</source>
      <translation>Per le coordinate cartografiche nelle intestazioni o nelle tabelle di geometria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/shot_input.py" />
      <source>The curve is sought within these limits.</source>
      <translation>La curva è cercata entro questi limiti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>From P waves, as Map bedrock writes them. The nearest holds an interface at its depth, and the Vp below.</source>
      <translation>Da onde P, come le scrive «Mappa il substrato». La più vicina vincola un'interfaccia alla sua profondità, e la Vp sottostante.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Vp is at least 1500 m/s below it. If empty, it may lie anywhere, which widens the range of Vs.</source>
      <translation>Al di sotto la Vp è almeno 1500 m/s. Se vuota, la falda può trovarsi ovunque, il che amplia l'intervallo di Vs.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Greatest distance to a refraction station (m)</source>
      <translation>Distanza massima da una stazione a rifrazione (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>A site with no station this close is inverted freely.</source>
      <translation>Un sito senza stazioni entro questa distanza è invertito senza vincoli.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Depth of a known interface (m)</source>
      <translation>Profondità di un'interfaccia nota (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Holds an interface at this depth wherever no refraction station does.</source>
      <translation>Vincola un'interfaccia a questa profondità dove non lo fa una stazione a rifrazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Error of that depth (m)</source>
      <translation>Errore di tale profondità (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>One standard deviation. If empty, 20 % of the depth.</source>
      <translation>Una deviazione standard. Se vuoto, il 20 % della profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Vp above the interface (m/s)</source>
      <translation>Vp sopra l'interfaccia (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Held to within 10 %. If empty, it follows from Vs and the water table.</source>
      <translation>Vincolata entro il 10 %. Se vuota, deriva dalla Vs e dalla falda.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Vp below the interface (m/s)</source>
      <translation>Vp sotto l'interfaccia (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Held to within 10 %, unless a refraction station gives it.</source>
      <translation>Vincolata entro il 10 %, salvo che la fornisca una stazione a rifrazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Layers, with the half-space</source>
      <translation>Strati, incluso il semispazio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>If empty, 3 to 6 are tried. One number narrows the range, so give it only if you know it.</source>
      <translation>Se vuoto, se ne provano da 3 a 6. Un numero fisso restringe l'intervallo, quindi indicalo solo se lo conosci.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Allow soft layers under stiff ones</source>
      <translation>Ammetti strati soffici sotto strati rigidi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>If not, Vs can only rise with depth.</source>
      <translation>Altrimenti la Vs può solo crescere con la profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Profiles to seek</source>
      <translation>Profili da cercare</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>More give a steadier range, and take longer.</source>
      <translation>Più profili danno un intervallo più stabile, e richiedono più tempo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Random seed</source>
      <translation>Seme casuale</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>The same seed gives the same result.</source>
      <translation>Lo stesso seme dà lo stesso risultato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>{name} has no position, so no refraction station can be matched. Give the depth as a number.</source>
      <translation>{name} non ha una posizione, quindi non si può abbinare una stazione a rifrazione. Indica la profondità come numero.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>{name}: no refraction station with a depth lies within {reach:g} m, so none was used.</source>
      <translation>{name}: nessuna stazione a rifrazione con una profondità si trova entro {reach:g} m, quindi non ne è stata usata alcuna.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>a number above 0</source>
      <translation>un numero maggiore di 0</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Name one of the H/V curves in {layer} (it has: {names}).</source>
      <translation>Indica una delle curve H/V di {layer} (contiene: {names}).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Surface-wave sites</source>
      <translation>Siti da onde di superficie</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>A point for each site, for Map bedrock: the depth to Vs = 800 m/s or min_depth, Vs30 and the classes.</source>
      <translation>Un punto per sito, per «Mappa il substrato»: la profondità di Vs = 800 m/s o min_depth, la Vs30 e le categorie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>Vs layers</source>
      <translation>Strati di Vs</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>The central profile down to the depth of investigation, for Ground parameters.</source>
      <translation>Il profilo centrale fino alla profondità di indagine, per «Parametri del terreno».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/surface_waves/vs_inversion.py" />
      <source>The layers of every profile in the range.</source>
      <translation>Gli strati di ogni profilo dell'insieme.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/check_picks.py" />
      <source>Check picks</source>
      <translation>Controlla primi arrivi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/check_picks.py" />
      <source>quality,qc,reciprocal,trigger,delay,outlier,geometry,dead channel,first breaks</source>
      <translation>qualità,controllo,reciproco,ritardo,anomalo,geometria,canale muto,primi arrivi,dromocrone,qc,trigger,outlier,picking,first breaks</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/check_picks.py" />
      <source>Looks for faults in the picks and the geometry before you invert them: reciprocal times that differ, early or late triggers, outlying picks, shots in the wrong place, spreads numbered backwards, swapped or dead channels, and implausible spacings and velocities.
It compares the picks with each other, so it needs no model, and it changes nothing. The trigger of a shot far beyond the spread cannot be checked.</source>
      <translation>Cerca errori nei primi arrivi e nella geometria prima dell'inversione: tempi reciproci diversi, trigger in anticipo o in ritardo, arrivi anomali, scoppi fuori posto, stendimenti numerati al contrario, canali scambiati o muti, interdistanze e velocità non plausibili.
Confronta i primi arrivi tra loro, quindi non richiede un modello, e non modifica nulla. Il trigger di uno scoppio molto esterno allo stendimento non può essere controllato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/check_picks.py" />
      <source>A point for each suspect pick, shot or geophone, with its kind, its size in ms and what to check.</source>
      <translation>Un punto per ogni arrivo, scoppio o geofono sospetto, con il tipo, l'entità in ms e che cosa controllare.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/check_picks.py" />
      <source>Each line's time-distance curves and reciprocal times, with the flags marked.</source>
      <translation>Le dromocrone e i tempi reciproci di ogni linea, con le segnalazioni evidenziate.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/check_picks.py" />
      <source>Number of flags</source>
      <translation>Numero di segnalazioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/check_picks.py" />
      <source>Lines checked: {lines}. Flags: {flags}.</source>
      <translation>Linee controllate: {lines}. Segnalazioni: {flags}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>Create example survey</source>
      <translation>Crea un'indagine di esempio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>seismic,refraction,example,demo,synthetic,forward model,tutorial</source>
      <translation>sismica,rifrazione,esempio,demo,sintetico,modello diretto,tutorial</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>Invents a site of soil over rock with a buried channel, lays six crossing lines on it, and computes their first arrivals by ray tracing.
Give the geophones, the shots and the DEM to Map bedrock, then compare its map with the true depth.</source>
      <translation>Genera un sito fittizio di terreno su roccia con un paleoalveo, vi dispone sei linee incrociate e ne calcola i primi arrivi con il tracciamento dei raggi.
Passa i geofoni, gli scoppi e il DEM a «Mappa il substrato», poi confronta la mappa con la profondità vera.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>Soil velocity (m/s)</source>
      <translation>Velocità del terreno (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>P-wave velocity above the rock.</source>
      <translation>Velocità delle onde P sopra la roccia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>P-wave velocity of the rock. It must be above the soil's.</source>
      <translation>Velocità delle onde P nella roccia. Deve superare quella del terreno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>Picking noise (ms)</source>
      <translation>Rumore sui primi arrivi (ms)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>Standard deviation of the random error added to each time.</source>
      <translation>Deviazione standard dell'errore casuale aggiunto a ogni tempo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>The same seed gives the same noise.</source>
      <translation>Lo stesso seme dà lo stesso rumore.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>Centre of the site</source>
      <translation>Centro del sito</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>Where to put the site. If empty, it lies in the middle of the area that the CRS covers.</source>
      <translation>Dove collocare il sito. Se vuoto, è al centro dell'area coperta dal SR.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>CRS</source>
      <translation>SR</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>CRS of the outputs. If empty, it is that of the centre, or else UTM zone 32N.</source>
      <translation>SR dei risultati. Se vuoto, è quello del centro, altrimenti UTM zona 32N.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>The height of the invented ground.</source>
      <translation>La quota del terreno fittizio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>Ground level (m)</source>
      <translation>Quota del terreno (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>True depth to bedrock (m)</source>
      <translation>Profondità vera del substrato (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/example_survey.py" />
      <source>The depth from which the times were computed.</source>
      <translation>La profondità da cui sono stati calcolati i tempi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>Export picks</source>
      <translation>Esporta primi arrivi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>seismic,refraction,export,save,picks,first breaks,sgt,pygimli,seisimager,vs,csv</source>
      <translation>sismica,rifrazione,esporta,salva,primi arrivi,dromocrone,sgt,pygimli,seisimager,vs,csv,picks,first breaks</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>Writes each line of a survey to a file named after it, as sgt (pyGIMLi), SeisImager .vs or CSV. Import picks reads all three back.
The log names whatever the format cannot hold: .vs, for one, has no heights or map coordinates.</source>
      <translation>Scrive ogni linea di un'indagine in un file con il suo nome, come sgt (pyGIMLi), SeisImager .vs o CSV. «Importa primi arrivi» li rilegge tutti e tre.
Il log elenca ciò che il formato non può conservare: .vs, ad esempio, non ha quote né coordinate cartografiche.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>CSV</source>
      <translation>CSV</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>Format</source>
      <translation>Formato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>sgt has times in seconds, the others in milliseconds. CSV holds the most.</source>
      <translation>sgt ha i tempi in secondi, gli altri in millisecondi. CSV è il più completo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>Write distances along the line</source>
      <translation>Scrivi le distanze lungo la linea</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>In place of map coordinates, as programs for 2-D sections need. A .vs file always has distances.</source>
      <translation>Al posto delle coordinate cartografiche, come richiedono i programmi per sezioni 2D. Un file .vs ha sempre le distanze.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>Replace existing files</source>
      <translation>Sostituisci i file esistenti</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>Lines are often named after the files they came from, so these are not replaced unless you say so.</source>
      <translation>Le linee hanno spesso il nome dei file da cui provengono, che quindi sono sostituiti solo su tua richiesta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>Folder</source>
      <translation>Cartella</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>Takes one file for each line. If empty, a temporary folder.</source>
      <translation>Riceve un file per ogni linea. Se vuota, una cartella temporanea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>Number of files</source>
      <translation>Numero di file</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>{file} exists already. Choose another folder, or allow existing files to be replaced.</source>
      <translation>{file} esiste già. Scegli un'altra cartella, o consenti di sostituire i file esistenti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/export_picks.py" />
      <source>{count} files were written to {folder}.</source>
      <translation>Sono stati scritti {count} file in {folder}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Import boreholes</source>
      <translation>Importa sondaggi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>borehole,drillhole,import,log,strata,rockhead,ags,weathering,core,csv,xlsx</source>
      <translation>sondaggio,perforazione,importa,stratigrafia,strati,substrato,ags,alterazione,carota,csv,xlsx</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Reads boreholes into the layer that Map bedrock takes: from AGS 3 and AGS 4 files, and from tables with a row for each hole or for each stratum. Tables of positions and of strata are joined by name.
Rockhead may be a depth or a level, and &gt;12.5 or n.r. is a hole that stopped above rock. In a log it is the top of the last unbroken run of rock, or of weathering grade III or better, so that a boulder is not rockhead. The advanced parameters change that rule.
The layer keeps each log, and sections draw it. The table of strata shows how each was classed.</source>
      <translation>Legge i sondaggi nel layer richiesto da «Mappa il substrato»: da file AGS 3 e AGS 4, e da tabelle con una riga per sondaggio o per strato. Le tabelle delle posizioni e degli strati sono unite per nome.
Il tetto della roccia può essere una profondità o una quota, e &gt;12.5 o n.r. indica un sondaggio fermatosi sopra la roccia. In una stratigrafia è il tetto dell'ultimo tratto continuo di roccia, o con grado di alterazione III o migliore, così che un trovante non conti. I parametri avanzati cambiano questa regola.
Il layer conserva ogni stratigrafia, e le sezioni la disegnano. La tabella degli strati mostra come è stato classificato ciascuno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Borehole files</source>
      <translation>File dei sondaggi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>AGS files, text tables and workbooks. Every sheet that gives holes or strata is read.</source>
      <translation>File AGS, tabelle di testo e cartelle di lavoro. Viene letto ogni foglio che dà sondaggi o strati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Layer of boreholes, instead or as well</source>
      <translation>Layer dei sondaggi, in alternativa o in aggiunta</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>CRS of the coordinates</source>
      <translation>SR delle coordinate</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>For files that state none; also the CRS of the output. If empty, it is that of the files or the DEM.</source>
      <translation>Per i file che non ne indicano uno; è anche il SR del risultato. Se vuoto, è quello dei file o del DEM.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Needed only for holes that give rock as a level, and no ground level.</source>
      <translation>Serve solo per i sondaggi che danno la roccia come quota, senza la quota del terreno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Length unit</source>
      <translation>Unità di lunghezza</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Of depths and levels for which the file states no unit. Automatic is metres.</source>
      <translation>Delle profondità e delle quote per cui il file non indica l'unità. In automatico sono metri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>What each column holds, from left to right, such as: name easting northing - depth_to_rock:ft. Others are ground, rock_level, final_depth, reached, top, base, description, grade, tcr, rqd, dip and azimuth; - skips a column. For several tables write: holes.csv = roles / logs.csv = roles.</source>
      <translation>Che cosa contiene ogni colonna, da sinistra a destra, ad esempio: name easting northing - depth_to_rock:ft. Altri ruoli sono ground, rock_level, final_depth, reached, top, base, description, grade, tcr, rqd, dip e azimuth; - salta una colonna. Per più tabelle scrivi: sondaggi.csv = ruoli / strati.csv = ruoli.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>A point for each hole, with its vertical depth to rock or to its foot, and its log.</source>
      <translation>Un punto per ogni sondaggio, con la profondità verticale della roccia o del fondo foro, e la sua stratigrafia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Strata</source>
      <translation>Strati</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>A row for each stratum, with the material that it was classed as.</source>
      <translation>Una riga per ogni strato, con il materiale che gli è stato attribuito.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Boreholes read</source>
      <translation>Sondaggi letti</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Boreholes that reached rock</source>
      <translation>Sondaggi che hanno raggiunto la roccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Boreholes: {count}, of which {rock} reached rock.</source>
      <translation>Sondaggi: {count}, di cui {rock} hanno raggiunto la roccia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Choose at least one file or layer of boreholes.</source>
      <translation>Scegli almeno un file o un layer di sondaggi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>No hole of {files} has both a position and a depth. The warnings above say what they lack.</source>
      <translation>Nessun sondaggio di {files} ha sia una posizione sia una profondità. Gli avvisi qui sopra dicono che cosa manca.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Descriptions</source>
      <translation>Descrizioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Weathering grades</source>
      <translation>Gradi di alterazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Core runs</source>
      <translation>Manovre di carotaggio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Find rockhead from</source>
      <translation>Trova il tetto della roccia da</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Automatic takes descriptions and grades together, and core runs in a hole that has neither.</source>
      <translation>In automatico si usano insieme descrizioni e gradi, e le manovre in un sondaggio che non ha né le une né gli altri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Worst weathering grade of rock</source>
      <translation>Peggior grado di alterazione della roccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>1 is fresh, 2 slightly, 3 moderately, 4 highly and 5 completely weathered.</source>
      <translation>1 è sana, 2 poco, 3 moderatamente, 4 molto e 5 completamente alterata.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Thickness that proves rock (m)</source>
      <translation>Spessore che prova la roccia (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>The first run of rock this thick is rockhead, whatever lies under it. If empty, it is the last run.</source>
      <translation>Il primo tratto di roccia di questo spessore dà il tetto, qualunque cosa ci sia sotto. Se vuoto, è l'ultimo tratto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Least core recovery of rock (%)</source>
      <translation>Recupero minimo della roccia (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>For rockhead from core runs: the total core recovery.</source>
      <translation>Per il tetto della roccia dalle manovre: il recupero totale.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Least RQD of rock (%)</source>
      <translation>RQD minimo della roccia (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>For rockhead from core runs: the rock quality designation.</source>
      <translation>Per il tetto della roccia dalle manovre: l'indice di qualità della roccia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Words for rock</source>
      <translation>Parole per la roccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Local names or codes, parted by commas, such as: ceppo, SST. They overrule the usual words.</source>
      <translation>Nomi locali o sigle, separati da virgole, ad esempio: ceppo, SST. Prevalgono sulle parole usuali.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Words for soil</source>
      <translation>Parole per il terreno</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>The same for what is not to count as rock, such as: marl, chalk.</source>
      <translation>Lo stesso per ciò che non deve contare come roccia, ad esempio: marna, tufo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Boreholes {names} take their ground level from the DEM. Their depths are right only if both share a datum.</source>
      <translation>I sondaggi {names} prendono la quota del terreno dal DEM. Le loro profondità sono giuste solo se i due hanno lo stesso datum.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>A shapefile holds no descriptions, and no long logs. Choose a GeoPackage to keep them.</source>
      <translation>Uno shapefile non contiene descrizioni né stratigrafie lunghe. Scegli un GeoPackage per conservarle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>To rock</source>
      <translation>Fino alla roccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Stopped above rock</source>
      <translation>Fermato sopra la roccia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_boreholes.py" />
      <source>Doubtful</source>
      <translation>Dubbio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Import picks</source>
      <translation>Importa primi arrivi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>seismic,refraction,import,picks,first breaks,travel times,sgt,pygimli,seisimager,reflexw,csv,xlsx</source>
      <translation>sismica,rifrazione,importa,primi arrivi,dromocrone,tempi di percorso,sgt,pygimli,seisimager,reflexw,csv,xlsx,picks,first breaks</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Reads first arrivals into the geophone, shot and pick layers that Map bedrock takes. It recognises sgt (pyGIMLi), SeisImager, ReflexW, GREMIX, GLI, PyRefra and Refrapy files, and tables in text or spreadsheets. A line is named after its file, and a 3-D survey is split into its lines.
Coordinate files, drawn lines or a line's two ends put it on the map. Without them it lies along the x axis, with no CRS. Heights come from the file, a profile or a DEM.
The log says which format, units and columns were taken. The advanced parameters override them.</source>
      <translation>Legge i primi arrivi e crea i layer di geofoni, scoppi e primi arrivi richiesti da «Mappa il substrato». Riconosce i file sgt (pyGIMLi), SeisImager, ReflexW, GREMIX, GLI, PyRefra e Refrapy, e le tabelle di testo o in fogli di calcolo. Ogni linea prende il nome dal suo file, e un'indagine 3D è divisa nelle sue linee.
File di coordinate, linee disegnate o i due estremi collocano la linea sulla mappa. In loro assenza giace lungo l'asse x, senza SR. Le quote provengono dal file, da un profilo o da un DEM.
Il log indica il formato, le unità e le colonne adottati. I parametri avanzati permettono di imporne altri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Pick files</source>
      <translation>File dei primi arrivi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>One file for each line or for each shot, or a file that holds several lines.</source>
      <translation>Un file per ogni linea o per ogni scoppio, oppure un file che contiene più linee.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Coordinate files</source>
      <translation>File di coordinate</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>A table or GPX file for each line, named after it or in the same order, or one with a column line. It places the geophones, or some points with their chainage, and may give heights.</source>
      <translation>Una tabella o un file GPX per ogni linea, con il suo nome o nello stesso ordine, oppure una sola tabella con una colonna line. Posiziona i geofoni, o alcuni punti con la loro progressiva, e può dare le quote.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Height profiles</source>
      <translation>Profili altimetrici</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>A table of position and height for each line, paired as coordinate files are. It replaces its heights.</source>
      <translation>Una tabella di posizione e quota per ogni linea, abbinata come i file di coordinate. Ne sostituisce le quote.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Line {line}: {geophones} geophones, {shots} shots, {picks} picks.</source>
      <translation>Linea {line}: {geophones} geofoni, {shots} scoppi, {picks} primi arrivi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Choose one way to place the lines: coordinate files, drawn lines or two ends.</source>
      <translation>Scegli un solo modo di posizionare le linee: file di coordinate, linee disegnate o i due estremi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Automatic recognises each file by its content, whatever its extension.</source>
      <translation>Con Automatico ogni file è riconosciuto dal contenuto, qualunque sia l'estensione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Time unit</source>
      <translation>Unità di tempo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Seconds</source>
      <translation>Secondi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Milliseconds</source>
      <translation>Millisecondi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Microseconds</source>
      <translation>Microsecondi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Automatic is the unit that gives a velocity between 20 and 20,000 m/s.</source>
      <translation>Con Automatico è l'unità che dà una velocità tra 20 e 20 000 m/s.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Metres</source>
      <translation>Metri</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Feet</source>
      <translation>Piedi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>US survey feet</source>
      <translation>Piedi topografici USA</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Centimetres</source>
      <translation>Centimetri</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Millimetres</source>
      <translation>Millimetri</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Of distances and heights. Automatic is what the file states, or else metres. Map units follow the CRS.</source>
      <translation>Per distanze e quote. Con Automatico è quella indicata nel file, altrimenti i metri. Le unità di mappa seguono il SR.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Direction of z</source>
      <translation>Verso di z</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Up (height)</source>
      <translation>Verso l'alto (quota)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Down (depth)</source>
      <translation>Verso il basso (profondità)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Choose down if the pick file's vertical coordinate grows downwards.</source>
      <translation>Scegli Verso il basso se la coordinata verticale del file dei primi arrivi cresce verso il basso.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>List that runs backwards</source>
      <translation>Elenco in ordine inverso</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Gives the picks of the first shot or geophone to the last, and so on. The log says when this may help.</source>
      <translation>Attribuisce gli arrivi del primo scoppio o geofono all'ultimo, e così via. Il log indica quando può essere utile.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>What each column holds, from left to right, such as: sx gx:ft - t:ms. Use s and g for shot and geophone numbers, sx sy sz and gx gy gz for their positions, offset, t, err, valid, layer, wave, line, depth, and - to skip a column. In a table, a unit may follow a colon, and t@-2 is the times of a shot at -2.</source>
      <translation>Il contenuto di ogni colonna, da sinistra a destra, per esempio: sx gx:ft - t:ms. Usa s e g per i numeri di scoppio e geofono, sx sy sz e gx gy gz per le loro posizioni, offset, t, err, valid, layer, wave, line, depth, e - per saltare una colonna. In una tabella l'unità può seguire i due punti, e t@-2 indica i tempi di uno scoppio a -2.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>Shot position</source>
      <translation>Posizione dello scoppio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/import_picks.py" />
      <source>For a table of one shot that does not say where it was. In the file's length unit.</source>
      <translation>Per la tabella di un solo scoppio che non ne indica la posizione. Nell'unità di lunghezza del file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/pick_first_breaks.py" />
      <source>Pick first breaks</source>
      <translation>Individua primi arrivi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/pick_first_breaks.py" />
      <source>seismic,refraction,first breaks,first arrivals,picking,records,traces,seg-2,seg-y,su</source>
      <translation>sismica,rifrazione,primi arrivi,picking,registrazioni,sismogrammi,tracce,seg-2,seg-y,su,first breaks</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/pick_first_breaks.py" />
      <source>Picks the first arrivals on SEG-2, SEG-Y, SU or text records, each with an error, and writes the geophone, shot and pick layers that Map bedrock takes. Repeated blows at one place are stacked. The records of one folder make one line.
Headers often hold wrong positions, and geometry tables override them. Picks of a mistriggered or misplaced shot are marked as not used.
Look at every gather in the report before you trust the depths.</source>
      <translation>Individua i primi arrivi su registrazioni SEG-2, SEG-Y, SU o di testo, ognuno con un errore, e scrive i layer di geofoni, scoppi e primi arrivi richiesti da «Mappa il substrato». Le battute ripetute nello stesso punto sono sommate. Le registrazioni di una cartella formano una linea.
Le intestazioni contengono spesso posizioni errate, e le tabelle di geometria prevalgono su di esse. Gli arrivi di uno scoppio con errore di trigger o di posizione sono indicati come non usati.
Esamina ogni sismogramma nella relazione prima di fidarti delle profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/pick_first_breaks.py" />
      <source>Recognised by content. A SEG-Y or SU file may hold several shots.</source>
      <translation>Riconosciute dal contenuto. Un file SEG-Y o SU può contenere più scoppi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/pick_first_breaks.py" />
      <source>A row for each record (file, shot_x, and perhaps line, first, spacing, shift_ms), a row for each geophone (channel, x, and perhaps y, z), or both tables; or formikoj's geometry.csv; or PyRefra's shots.geo and receivers.geo.</source>
      <translation>Una riga per ogni registrazione (file, shot_x ed eventualmente line, first, spacing, shift_ms), una riga per ogni geofono (channel, x ed eventualmente y, z), o entrambe le tabelle; oppure il geometry.csv di formikoj; oppure shots.geo e receivers.geo di PyRefra.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/pick_first_breaks.py" />
      <source>A picture of each gather with its picks.</source>
      <translation>Un'immagine di ogni sismogramma con i suoi primi arrivi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/pick_first_breaks.py" />
      <source>Line {line}: {shots} shots and {picks} picks, of which {used} are used.</source>
      <translation>Linea {line}: {shots} scoppi e {picks} primi arrivi, di cui {used} usati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/side_tables.py" />
      <source>All files are one line</source>
      <translation>Tutti i file sono una sola linea</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/side_tables.py" />
      <source>Each file is a line</source>
      <translation>Ogni file è una linea</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/side_tables.py" />
      <source>Joining of files</source>
      <translation>Unione dei file</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/side_tables.py" />
      <source>Automatic joins files of one shot each that share a folder and, but for the shot, a name.</source>
      <translation>Automatico unisce i file di un solo scoppio che hanno in comune la cartella e, a parte lo scoppio, il nome.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/side_tables.py" />
      <source>What each column holds, from left to right, such as: name north east - z:ft. The roles are east, north, lon, lat, z, chainage, tape, g and s (geophone and shot numbers), name, type and line; - skips.</source>
      <translation>Che cosa contiene ogni colonna, da sinistra a destra, ad esempio: name north east - z:ft. I ruoli sono east, north, lon, lat, z, chainage, tape, g e s (numeri di geofono e di scoppio), name, type e line; - salta una colonna.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/side_tables.py" />
      <source>Likewise, such as: - chainage z. The roles are chainage, tape, z, g, name and line.</source>
      <translation>Allo stesso modo, ad esempio: - chainage z. I ruoli sono chainage, tape, z, g, name e line.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/side_tables.py" />
      <source>Height unit of coordinate files and profiles</source>
      <translation>Unità delle quote nei file di coordinate e nei profili</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/survey/side_tables.py" />
      <source>For heights whose heading has no unit. Automatic is the length unit if you set one, or else that of the table's other lengths, or else metres.</source>
      <translation>Per le quote la cui intestazione non ha unità. Automatico è l'unità di lunghezza se l'hai impostata, altrimenti quella delle altre lunghezze della tabella, altrimenti metri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/algorithm.py" />
      <source>Refraction</source>
      <translation>Rifrazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/algorithm.py" />
      <source>Mapping</source>
      <translation>Mappatura</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/algorithm.py" />
      <source>Planning</source>
      <translation>Progettazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/algorithm.py" />
      <source>Surface waves</source>
      <translation>Onde di superficie</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/algorithm.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation>Annullato. Non è stato scritto nulla.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/crs.py" />
      <source>QGIS has lost the definition of {crs}, which a background task had made. Save your work, restart QGIS, and run this again.</source>
      <translation>QGIS ha perso la definizione di {crs}, creata da un'attività in background. Salva il lavoro, riavvia QGIS ed esegui di nuovo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/crs.py" />
      <source>the CRS</source>
      <translation>questo SR</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/destinations.py" />
      <source>Rasters are written as GeoTIFF, so {file} needs a name ending in .tif.</source>
      <translation>I raster sono scritti come GeoTIFF, quindi il nome di {file} deve terminare in .tif.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/destinations.py" />
      <source>{output} would be written over {file}, which also holds {other}. Give it a file of its own.</source>
      <translation>{output} verrebbe scritto sopra {file}, che contiene anche {other}. Assegnagli un file a parte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/destinations.py" />
      <source>{output} would be written over {file}, which also holds {other}. Give it a table of its own.</source>
      <translation>{output} verrebbe scritto sopra {file}, che contiene anche {other}. Assegnagli una tabella propria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/destinations.py" />
      <source>{output} would replace {layer}, which is being edited. Stop editing it, or choose another file.</source>
      <translation>{output} sostituirebbe {layer}, che è in modifica. Termina la modifica, oppure scegli un altro file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/destinations.py" />
      <source>{output} cannot be written to {file}, because {place} is not there. Connect it, or choose another.</source>
      <translation>{output} non può essere scritto in {file}, perché {place} non è presente. Collegalo, oppure scegline un altro.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/destinations.py" />
      <source>{output} cannot be written to {file}, because {place} is in the way or read-only. Choose another file.</source>
      <translation>{output} non può essere scritto in {file}, perché {place} lo impedisce o è di sola lettura. Scegli un altro file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/destinations.py" />
      <source>{output} would be written over {file}, and {others} would be lost. Choose another file.</source>
      <translation>{output} verrebbe scritto sopra {file}, e si perderebbe {others}. Scegli un altro file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/drafts.py" />
      <source>{file} is open in another program, or is protected. Close it there, or choose another file.</source>
      <translation>{file} è aperto in un altro programma, oppure è protetto. Chiudilo lì, oppure scegli un altro file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/drafts.py" />
      <source>Could not write to {file}: {reason}. Choose another file.</source>
      <translation>Impossibile scrivere in {file}: {reason}. Scegli un altro file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/drafts.py" />
      <source>another program has locked it</source>
      <translation>un altro programma lo ha bloccato</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/frame.py" />
      <source>The position {x:.6g}, {y:.6g} cannot be transformed from {crs}. Set the layer's CRS to the one its coordinates were measured in.</source>
      <translation>Impossibile trasformare la posizione {x:.6g}, {y:.6g} da {crs}. Imposta per il layer il SR in cui sono state misurate le coordinate.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/height_units.py" />
      <source>The CRS of {layer} is in feet but gives no unit for heights, so they were taken as metres. If they are feet, set the height unit under the advanced parameters.</source>
      <translation>Il SR di {layer} è in piedi ma non indica l'unità delle quote, che sono state quindi intese in metri. Se sono in piedi, imposta l'unità delle quote nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/inputs.py" />
      <source>The layer {layer} cannot be opened. Repair its data source, or choose another layer.</source>
      <translation>Impossibile aprire il layer {layer}. Riparane la sorgente dati, o scegli un altro layer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Needed only if the field has none of the usual English or Italian names.</source>
      <translation>Serve solo se il campo non ha uno dei consueti nomi inglesi o italiani.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>Report</source>
      <translation>Relazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>HTML files (*.html)</source>
      <translation>File HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>Project title for the report</source>
      <translation>Titolo del progetto per la relazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>Heads the report, and stands on each page of the PDF.</source>
      <translation>Intesta la relazione e compare su ogni pagina del PDF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>Author of the report</source>
      <translation>Autore della relazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>The person or firm named on the first page.</source>
      <translation>La persona o lo studio indicati in prima pagina.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>Report as PDF</source>
      <translation>Relazione in PDF</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>The same report on A4 pages. Print it at actual size for its scales to hold.</source>
      <translation>La stessa relazione su pagine A4. Stampala a dimensioni effettive perché le scale siano valide.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>Drawing the report</source>
      <translation>Creazione della relazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>{layer}, selected features only</source>
      <translation>{layer}, solo gli elementi selezionati</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/reports.py" />
      <source>Unnamed layer</source>
      <translation>Layer senza nome</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/results.py" />
      <source>{output} would be written over {file}, which is an input. Choose another file.</source>
      <translation>{output} verrebbe scritto sopra {file}, che è un dato in ingresso. Scegli un altro file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/results.py" />
      <source>Two outputs would be written to {file}. Give each its own file.</source>
      <translation>Due risultati verrebbero scritti in {file}. Assegna a ciascuno un proprio file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/tables.py" />
      <source>line {row} of {file}</source>
      <translation>riga {row} di {file}</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/tables.py" />
      <source>feature {id} of {layer}</source>
      <translation>elemento {id} di {layer}</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/tables.py" />
      <source>The fields {fields} of {layer} differ, and each could be {role}.</source>
      <translation>I campi {fields} di {layer} differiscono e ciascuno potrebbe essere {role}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/tables.py" />
      <source>Choose one as {setting}.</source>
      <translation>Scegline uno in {setting}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/tables.py" />
      <source>Rename or delete all but one.</source>
      <translation>Rinominali o eliminali tutti tranne uno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/tables.py" />
      <source>The field {field} of {feature} is empty. Fill in {expected}, or delete the feature.</source>
      <translation>Il campo {field} ({feature}) è vuoto. Inserisci {expected}, o elimina l'elemento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/tables.py" />
      <source>The field {field} of {feature} holds "{value}". Change it to {expected}.</source>
      <translation>Il campo {field} ({feature}) contiene "{value}". Sostituisci il valore con {expected}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/tables.py" />
      <source>The layer {layer} has no field named {field} (it has: {fields}). Add or rename the field, or choose it under the advanced parameters.</source>
      <translation>Il layer {layer} non ha un campo di nome {field} (ha: {fields}). Aggiungi o rinomina il campo, o sceglilo nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/tables.py" />
      <source>QGIS has not found the headings of {file}, so a selection, filter or edit of it cannot be used. Use the whole layer, or save the file as UTF-8 with the headings in its first row.</source>
      <translation>QGIS non ha trovato le intestazioni di {file}, quindi non è possibile usarne una selezione, un filtro o una modifica. Usa l'intero layer, o salva il file in UTF-8 con le intestazioni nella prima riga.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/tables.py" />
      <source>The layer {layer} has more than {most} features. Select some, and run them in parts.</source>
      <translation>Il layer {layer} ha più di {most} elementi. Selezionane alcuni ed elaborali a gruppi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/vectors.py" />
      <source>{file} holds the table of {output}, but not its positions. Choose a GeoPackage to keep them.</source>
      <translation>{file} contiene la tabella di {output}, ma non le sue posizioni. Scegli un GeoPackage per conservarle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/vectors.py" />
      <source>{file} holds other layers. They were kept, and {output} is its layer {table}.</source>
      <translation>{file} contiene altri layer. Sono stati conservati, e {output} è il suo layer {table}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/vectors.py" />
      <source>{file} cannot hold all the rows of {output}. Choose a GeoPackage.</source>
      <translation>{file} non può contenere tutte le righe di {output}. Scegli un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/vectors.py" />
      <source>{file} cannot hold the CRS of {output}. Choose a GeoPackage.</source>
      <translation>{file} non può contenere il SR di {output}. Scegli un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/boreholes.py" />
      <source>Points, or a table with coordinates, with the fields name and depth (m to rock). Optional: reached (0 if the hole stopped above rock, so that depth is a lower bound), depth_sd (m; 0.2 if empty) and doubtful (1 keeps the hole out of the calibration). Levels, logs and AGS files are read as Import boreholes does.</source>
      <translation>Punti, o una tabella con coordinate, con i campi name e depth (m fino alla roccia). Facoltativi: reached (0 se il sondaggio si è fermato sopra la roccia, così che depth è un limite inferiore), depth_sd (m; 0.2 se vuoto) e doubtful (1 esclude il sondaggio dalla taratura). Quote, stratigrafie e file AGS sono letti come in «Importa sondaggi».</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/boreholes.py" />
      <source>Boreholes: name field</source>
      <translation>Sondaggi: campo nome</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/boreholes.py" />
      <source>Boreholes: depth field (m)</source>
      <translation>Sondaggi: campo profondità (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/boreholes.py" />
      <source>Boreholes: reached-rock field</source>
      <translation>Sondaggi: campo roccia raggiunta</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/boreholes.py" />
      <source>Uphole or downhole times</source>
      <translation>Tempi in foro (uphole o downhole)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/boreholes.py" />
      <source>A table or points, one row a reading, with the fields depth (m) and time_ms. Optional: name, offset (m from the wellhead to the source or geophone on the ground) and error_ms.</source>
      <translation>Una tabella o dei punti, una riga per lettura, con i campi depth (m) e time_ms. Facoltativi: name, offset (m dal boccaforo alla sorgente o al geofono in superficie) ed error_ms.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/boreholes.py" />
      <source>Points {names} of {layer} have no position or no depth, and were left out.</source>
      <translation>I punti {names} di {layer} sono privi di posizione o di profondità e sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/boreholes.py" />
      <source>Points {names} of {layer} have no depth_sd, and were given {share:.0%} of their depth.</source>
      <translation>I punti {names} di {layer} non hanno depth_sd, che è stata posta al {share:.0%} della loro profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/boreholes.py" />
      <source>The time of {source} is {time:g} ms at {depth:g} m, faster than any ground. If the times are in seconds, multiply them by 1000.</source>
      <translation>Il tempo ({source}) è {time:g} ms a {depth:g} m, troppo breve per qualsiasi terreno. Se i tempi sono in secondi, moltiplicali per 1000.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/boreholes.py" />
      <source>Features {features} of {layer} have no time, or no depth below ground, and were left out.</source>
      <translation>Gli elementi {features} di {layer} sono privi di tempo, o di profondità sotto il piano campagna, e sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/curves.py" />
      <source>A row for each point: frequency (Hz), velocity and velocity_sd (m/s), wavelength (m), mode and used.</source>
      <translation>Una riga per punto: frequency (Hz), velocity e velocity_sd (m/s), wavelength (m), mode e used.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/curves.py" />
      <source>Dispersion image</source>
      <translation>Immagine di dispersione</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/curves.py" />
      <source>GeoTIFF files (*.tif)</source>
      <translation>File GeoTIFF (*.tif)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/curves.py" />
      <source>Not a map: x is frequency (Hz) and y is velocity (m/s). The dock shows it behind the curve.</source>
      <translation>Non è una mappa: x è la frequenza (Hz) e y la velocità (m/s). Il pannello la mostra dietro la curva.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/curves.py" />
      <source>The layer {layer} holds no points. Choose a dispersion curve.</source>
      <translation>Il layer {layer} non contiene punti. Scegli una curva di dispersione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/curves.py" />
      <source>0 for the fundamental mode, a higher mode's number, or -1</source>
      <translation>0 per il modo fondamentale, il numero di un modo superiore, o -1</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/dem.py" />
      <source>The layer {layer} is not a raster file. Export it as a GeoTIFF, and use that.</source>
      <translation>Il layer {layer} non è un file raster. Esportalo come GeoTIFF e usa quello.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/dem.py" />
      <source>The DEM {layer} has only zeros under the survey, which fill a void or its margin. Choose a DEM that covers the site, or leave it out.</source>
      <translation>Il DEM {layer} ha solo zeri sotto l'indagine, che riempiono una lacuna o il suo margine. Scegli un DEM che copra il sito, oppure omettilo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/dem.py" />
      <source>The DEM {layer} has cells of exactly zero at the site, far from the level of the ground around them. They were taken as voids without a height. Fill them, or declare zero as NoData.</source>
      <translation>Il DEM {layer} ha nel sito celle di valore esattamente zero, lontane dalla quota del terreno circostante. Sono state considerate lacune senza quota. Riempile, o dichiara lo zero come NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/dem.py" />
      <source>The raster {layer} cannot be read. Replace the file, which may be damaged.</source>
      <translation>Impossibile leggere il raster {layer}. Sostituisci il file, che potrebbe essere danneggiato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/designs.py" />
      <source>No result for {name}. {reason}</source>
      <translation>Nessun risultato per {name}. {reason}</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/designs.py" />
      <source>Its coordinates are not numbers. Draw it again.</source>
      <translation>Le sue coordinate non sono numeri. Ridisegna l'elemento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/designs.py" />
      <source>The like holds for {names}. See the field note.</source>
      <translation>Lo stesso vale per {names}. Vedi il campo note.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>The layer {layer} has more than {most} lines. Select some, and run them in parts.</source>
      <translation>Il layer {layer} ha più di {most} linee. Selezionane alcune ed elaborale a gruppi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>The layer {layer} has no line with a length. Draw one, or check the selection.</source>
      <translation>Il layer {layer} non ha linee di lunghezza non nulla. Disegnane una, o controlla la selezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>Lines {names} of {layer} have no length, and were left out.</source>
      <translation>Le linee {names} di {layer} hanno lunghezza nulla e sono state omesse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>Lines of {layer} share a name or have separate parts, so some were named {names}.</source>
      <translation>Alcune linee di {layer} hanno lo stesso nome o parti separate, quindi sono state chiamate {names}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>(unnamed)</source>
      <translation>(senza nome)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>No polygon of {layer} lies at the site. Check its CRS and the selection.</source>
      <translation>Nessun poligono di {layer} ricade nel sito. Controllane il SR e la selezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>Fault {id}</source>
      <translation>Faglia {id}</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>The layer {layer} has no polygon with an area. Draw one, or check the selection.</source>
      <translation>Il layer {layer} non ha poligoni di area non nulla. Disegnane uno, o controlla la selezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>The layer {layer} has more than {most} vertices at the site. Simplify it, or select a part.</source>
      <translation>Il layer {layer} ha più di {most} vertici nel sito. Semplificalo, oppure selezionane una parte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>Polygons {names} of {layer} were invalid, and were repaired.</source>
      <translation>I poligoni {names} di {layer} non erano validi e sono stati riparati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>Features {names} of {layer} have no extent, and were left out.</source>
      <translation>Gli elementi {names} di {layer} non hanno estensione e sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn.py" />
      <source>The site lies outside the CRS of {layer}. Check the CRS of both layers.</source>
      <translation>Il sito è fuori dall'ambito del SR di {layer}. Controlla il SR dei due layer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn_parameters.py" />
      <source>Lines: name field</source>
      <translation>Linee: campo nome</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn_parameters.py" />
      <source>Geological map</source>
      <translation>Carta geologica</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn_parameters.py" />
      <source>Polygons in any CRS. Invalid ones are repaired, and named in the log.</source>
      <translation>Poligoni in qualsiasi SR. Quelli non validi sono riparati ed elencati nel log.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn_parameters.py" />
      <source>Unit field</source>
      <translation>Campo unità</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drawn_parameters.py" />
      <source>Polygons with the same value are one unit. If empty: the field unit, formation, lithology or name.</source>
      <translation>I poligoni con lo stesso valore formano un'unità. Se vuoto: il campo unit, formation, lithology o name.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/places.py" />
      <source>{file} names the CRS {crs}, which is not known. Correct or delete that code.</source>
      <translation>{file} indica il SR {crs}, che non è noto. Correggi o elimina quel codice.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/places.py" />
      <source>local metres</source>
      <translation>metri locali</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/places.py" />
      <source>The coordinates of {file} are in {crs}, but the survey has no CRS. Put the survey on the map first.</source>
      <translation>Le coordinate di {file} sono in {crs}, ma l'indagine non ha un SR. Colloca prima l'indagine sulla mappa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/places.py" />
      <source>The coordinates of {file} are in {crs}.</source>
      <translation>Le coordinate di {file} sono in {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/places.py" />
      <source>{file} states no CRS. Its coordinates were taken to be in {crs}, which puts the holes at the site.</source>
      <translation>{file} non indica un SR. Le sue coordinate sono state considerate in {crs}, che pone i sondaggi nel sito.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/places.py" />
      <source>The coordinates of {file} look like degrees. Head them longitude and latitude, or give their CRS to Import boreholes.</source>
      <translation>Le coordinate di {file} sembrano gradi. Intestale longitudine e latitudine, oppure indica il loro SR in «Importa sondaggi».</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/places.py" />
      <source>The holes of {file} miss the site, but would lie on it with x and y exchanged. Exchange their headings.</source>
      <translation>I sondaggi di {file} cadono fuori dal sito, ma vi cadrebbero scambiando x e y. Scambia le loro intestazioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/places.py" />
      <source>{file} states no CRS, and in {crs} its holes are far from the site. Give its CRS to Import boreholes, and use the layer that this makes.</source>
      <translation>{file} non indica un SR, e in {crs} i suoi sondaggi sono lontani dal sito. Indica il suo SR in «Importa sondaggi» e usa il layer che ne risulta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/places.py" />
      <source>No CRS is given or stated, so the layer has none. Other algorithms will take it to share the survey's.</source>
      <translation>Nessun SR è dato o indicato, quindi il layer non ne ha. Gli altri algoritmi lo considereranno nel SR dell'indagine.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/places.py" />
      <source>The coordinates of {file}, such as {x:.8g}, {y:.8g}, do not suit {crs}. Check the CRS, their unit, and which of them is the easting.</source>
      <translation>Le coordinate di {file}, come {x:.8g}, {y:.8g}, non si addicono a {crs}. Controlla il SR, la loro unità e quale delle due è l'est.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/tables.py" />
      <source>In {feature}, {problem}</source>
      <translation>In {feature}, {problem}</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/drilling/tables.py" />
      <source>The layer {layer} holds lines or polygons. Give the boreholes as points, or as a table.</source>
      <translation>Il layer {layer} contiene linee o poligoni. Dai i sondaggi come punti o come tabella.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Lines along which the rock surface may step. The layered inversion and the map use them; on the map a step fades out towards the end of its line.</source>
      <translation>Linee lungo le quali la superficie della roccia può avere un gradino. Sono usate dall'inversione a strati e dalla mappa; sulla mappa il gradino si smorza verso la fine della linea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Outcrops</source>
      <translation>Affioramenti</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Polygons in which rock is at the surface, so that its depth is zero. To use a whole geological map, choose its rock units by a field and values, or by an expression.</source>
      <translation>Poligoni in cui la roccia è in superficie, quindi a profondità zero. Per usare un'intera carta geologica, scegline le unità rocciose con un campo e dei valori, o con un'espressione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Outcrops: unit field</source>
      <translation>Affioramenti: campo unità</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>The field of the geological map that holds the values below.</source>
      <translation>Il campo della carta geologica che contiene i valori indicati sotto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Outcrops: units that are rock</source>
      <translation>Affioramenti: unità rocciose</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Values of that field in any letter case, separated by commas, or by semicolons if they contain commas.</source>
      <translation>Valori di quel campo, senza distinzione di maiuscole, separati da virgole, o da punti e virgola se contengono virgole.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Outcrops: expression</source>
      <translation>Affioramenti: espressione</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Only polygons for which this is true are outcrops. If values are given too, both must hold.</source>
      <translation>Sono affioramenti solo i poligoni per cui è vera. Se sono indicati anche dei valori, devono valere entrambe le condizioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Other depth points</source>
      <translation>Altri punti di profondità</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Depths from other methods, such as H/V or downhole tests, with the fields depth and depth_sd (m). Where depth is empty, min_depth is a lower bound. They are weighed against the lines, and help calibrate them.</source>
      <translation>Profondità da altri metodi, come prove H/V o downhole, con i campi depth e depth_sd (m). Dove depth è vuoto, min_depth è un limite inferiore. Sono pesate rispetto alle linee, e contribuiscono a tararle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>Position error of faults and outcrop edges (m)</source>
      <translation>Errore di posizione di faglie e limiti degli affioramenti (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>The standard deviation of where they are drawn: about 2 m if mapped on site, and 10 m or more from a 1:10,000 map. The uncertainty beside them covers the depths on both sides. 0 takes them as exact.</source>
      <translation>La deviazione standard della loro posizione: circa 2 m se rilevati in sito, e 10 m o più da una carta 1:10.000. L'incertezza lì accanto comprende le profondità di entrambi i lati. Con 0 sono considerati esatti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>No line of {layer} lies at the site, so no fault is used. Check its CRS and the selection.</source>
      <translation>Nessuna linea di {layer} ricade nel sito, quindi non è usata alcuna faglia. Controllane il SR e la selezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>No outcrop of {layer} lies at the site, so none is used. Check its CRS and the choice of units.</source>
      <translation>Nessun affioramento di {layer} ricade nel sito, quindi non ne è usato alcuno. Controllane il SR e la scelta delle unità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>To choose outcrops from {layer}, give both the unit field and the units that are rock, or neither.</source>
      <translation>Per scegliere gli affioramenti da {layer}, indica sia il campo unità sia le unità rocciose, o nessuno dei due.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>No polygon of {layer} has {values} in the field {field} (it has: {present}). Check the spelling.</source>
      <translation>Nessun poligono di {layer} ha {values} nel campo {field} (contiene: {present}). Controlla l'ortografia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>The expression for the outcrops of {layer} does not work: {reason}. Correct it.</source>
      <translation>L'espressione per gli affioramenti di {layer} non funziona: {reason}. Correggila.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>there is no field named {field}</source>
      <translation>non esiste un campo di nome {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/geology.py" />
      <source>it gives text, where true or false is needed</source>
      <translation>restituisce un testo, mentre serve vero o falso</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/line_files.py" />
      <source>{file} has several separate lines called {line}. Load it, and select the seismic line.</source>
      <translation>{file} ha più linee separate chiamate {line}. Caricalo e seleziona la linea sismica.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/line_files.py" />
      <source>{file} has no track or route, and its waypoints are not one numbered series. Give it as a coordinate file, or join the line's waypoints in a route.</source>
      <translation>{file} non ha tracce né rotte, e i suoi waypoint non sono un'unica serie numerata. Indicalo come file di coordinate, oppure unisci i waypoint della linea in una rotta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/noise_stations.py" />
      <source>There are more than {most} records. Run them in parts.</source>
      <translation>Ci sono più di {most} registrazioni. Elaborale a gruppi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/noise_stations.py" />
      <source>Choose the files of a record, or a layer of stations with a field named file.</source>
      <translation>Scegli i file di una registrazione, o un layer di stazioni con un campo di nome file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/noise_stations.py" />
      <source>{name}: {file} holds several stations. Name the point after its station's code.</source>
      <translation>{name}: {file} contiene più stazioni. Dai al punto come nome il codice della sua stazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/noise_stations.py" />
      <source>{name} matches no single record. Give its files in the field file, or name it after them.</source>
      <translation>{name} non corrisponde a un'unica registrazione. Indicane i file nel campo file, o dai al punto il loro nome.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/noise_stations.py" />
      <source>Records {names} belong to no point of {layer}, and have no position.</source>
      <translation>Le registrazioni {names} non appartengono ad alcun punto di {layer} e non hanno posizione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/picks.py" />
      <source>The fields {one} and {other} of {layer} name the same geophone. Delete or rename one.</source>
      <translation>I campi {one} e {other} di {layer} indicano lo stesso geofono. Eliminane o rinominane uno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/picks.py" />
      <source>The table {layer} has more than {limit} picks. Split the site.</source>
      <translation>La tabella {layer} ha più di {limit} primi arrivi. Dividi il sito.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/picks.py" />
      <source>the name of the shot</source>
      <translation>il nome dello scoppio</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/picks.py" />
      <source>Features {rows} of {layer} have no time, and count as no pick.</source>
      <translation>Gli elementi {rows} di {layer} non hanno un tempo e valgono come arrivi mancanti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/picks.py" />
      <source>from feature {id} of {layer}</source>
      <translation>dall'elemento {id} di {layer}</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/picks.py" />
      <source>a positive number of milliseconds</source>
      <translation>un numero positivo di millisecondi</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Or drawn lines</source>
      <translation>Oppure linee disegnate</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Each is drawn from the first geophone to the last. If there are several, name them as the pick files: in a field, as tracks of a GPX file, or as layers of a DXF drawing.</source>
      <translation>Ognuna è disegnata dal primo geofono all'ultimo. Se sono più d'una, chiamale come i file dei primi arrivi: in un campo, come tracce di un file GPX o come layer di un disegno DXF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Or start of the line</source>
      <translation>Oppure inizio della linea</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>For one straight line: where its first geophone stands.</source>
      <translation>Per una sola linea retta: la posizione del primo geofono.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>End of the line</source>
      <translation>Fine della linea</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Where its last geophone stands.</source>
      <translation>La posizione dell'ultimo geofono.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Position at the start</source>
      <translation>Posizione all'inizio</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>The pick file's position at the start point or first vertex. With it, a drawn line may have any length.</source>
      <translation>La posizione, nel file dei primi arrivi, del punto iniziale o del primo vertice. Se indicata, la linea disegnata può avere qualsiasi lunghezza.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Drawn lines: name field</source>
      <translation>Linee disegnate: campo nome</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Needed only if the field is called neither line nor name.</source>
      <translation>Serve solo se il campo non si chiama né line né name.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Horizontal</source>
      <translation>Orizzontali</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Taped along the ground</source>
      <translation>Misurate lungo il terreno</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Distances along the line</source>
      <translation>Distanze lungo la linea</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Taped distances are shortened by the slope of the ground. At 30 degrees that makes 13 %.</source>
      <translation>Le distanze misurate lungo il terreno sono ridotte in base alla pendenza. A 30 gradi la riduzione è del 13 %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Also the CRS of the outputs. If empty, it is the DEM's, or else the coordinates are local metres.</source>
      <translation>È anche il SR dei risultati. Se vuoto, è quello del DEM, altrimenti le coordinate sono metri locali.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Gives heights to lines that have none, and brings the others to one datum.</source>
      <translation>Dà le quote alle linee che non ne hanno e porta le altre a un unico riferimento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Choose one way to place the lines: drawn lines or two ends.</source>
      <translation>Scegli un solo modo di posizionare le linee: linee disegnate o i due estremi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>The lines have no map coordinates, so the DEM misses them. Draw the lines.</source>
      <translation>Le linee non hanno coordinate cartografiche, quindi il DEM non le copre. Disegna le linee.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Without map coordinates each line lies along the x axis, and has no CRS.</source>
      <translation>Senza coordinate cartografiche ogni linea giace lungo l'asse x e non ha SR.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>{files}: with no CRS, the map coordinates were converted from the length unit to metres.</source>
      <translation>{files}: in assenza di SR, le coordinate cartografiche sono state convertite dall'unità di lunghezza in metri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>{files} lie outside the area of the CRS, and inside it with x and y exchanged. Check their columns.</source>
      <translation>{files} cadono fuori dall'area del SR, e dentro se si scambiano x e y. Controlla le loro colonne.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>The lines have no map coordinates, so the DEM misses them. Give coordinate files, or no DEM.</source>
      <translation>Le linee non hanno coordinate cartografiche, quindi il DEM non le copre. Fornisci file di coordinate, oppure ometti il DEM.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>The CRS {crs} is not known. Give a code such as EPSG:32632.</source>
      <translation>Il SR {crs} è sconosciuto. Indica un codice come EPSG:32632.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>{files}: without map coordinates each line lies along the x axis, and has no CRS. To map several lines together, give coordinate files or drawn lines.</source>
      <translation>{files}: senza coordinate cartografiche ogni linea giace lungo l'asse x e non ha SR. Per mappare più linee insieme, fornisci file di coordinate o linee disegnate.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>No CRS was given, so the coordinates were taken to be in the DEM's, {crs}.</source>
      <translation>Non è stato indicato un SR, quindi le coordinate sono state intese in quello del DEM, {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>No CRS was given for the degrees, so the layers are in their UTM zone, {crs}.</source>
      <translation>Non è stato indicato un SR per i gradi, quindi i layer sono nel loro fuso UTM, {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>{file} has degrees that lie outside the area of the CRS. Check it, and that x is the longitude.</source>
      <translation>{file} ha gradi che cadono fuori dall'area del SR. Controlla il SR, e che x sia la longitudine.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>the drawn line {line}</source>
      <translation>la linea disegnata {line}</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>No drawn line is named {line} (they are {names}). Name it so in a field line, or select only it.</source>
      <translation>Nessuna linea disegnata si chiama {line} (sono {names}). Dalle questo nome in un campo line, o seleziona solo quella.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>Give both ends, and one line. Several lines need drawn lines or coordinate files.</source>
      <translation>Indica entrambi gli estremi e una sola linea. Per più linee servono linee disegnate o file di coordinate.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>The start and the end of the line are the same point. Move one of them.</source>
      <translation>L'inizio e la fine della linea coincidono. Sposta uno dei due punti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/placing.py" />
      <source>the line between the two points</source>
      <translation>la linea tra i due punti</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/profiles.py" />
      <source>Foundation depth (m)</source>
      <translation>Profondità del piano di posa (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/profiles.py" />
      <source>Vs30, Vs,eq and the ground classes are counted from this depth.</source>
      <translation>Vs30, Vs,eq e le categorie di sottosuolo sono valutate a partire da questa profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/profiles.py" />
      <source>Ground classes</source>
      <translation>Categorie di sottosuolo</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/profiles.py" />
      <source>A row for each profile with S waves: Vs30, Vs,eq, and the NTC 2018 and Eurocode 8 classes.</source>
      <translation>Una riga per ogni profilo con onde S: Vs30, Vs,eq e le categorie delle NTC 2018 e dell'Eurocodice 8.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/rock_velocity.py" />
      <source>Least drop of a slow zone (%)</source>
      <translation>Calo minimo di una zona lenta (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/rock_velocity.py" />
      <source>How much slower than the rock on both sides a stretch must be to be marked.</source>
      <translation>Di quanto un tratto deve essere più lento della roccia ai due lati per essere evidenziato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/rock_velocity.py" />
      <source>Least height of a step (m)</source>
      <translation>Altezza minima di un gradino (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/rock_velocity.py" />
      <source>A step must also exceed three standard deviations of the line's depths, and 15 % of the depth.</source>
      <translation>Un gradino deve anche superare tre deviazioni standard delle profondità della linea e il 15 % della profondità.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/rock_velocity.py" />
      <source>A stretch of line for each station, coloured by the velocity of bedrock.</source>
      <translation>Un tratto di linea per ogni stazione, colorato secondo la velocità del substrato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/rock_velocity.py" />
      <source>Slow zones and steps in bedrock. They are places to check, not proof of a fault.</source>
      <translation>Zone lente e gradini nel substrato. Sono punti da verificare, non la prova di una faglia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/rock_velocity.py" />
      <source>Possible faults or fractured rock</source>
      <translation>Possibili faglie o roccia fratturata</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/rock_velocity.py" />
      <source>Slow zone</source>
      <translation>Zona lenta</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/rock_velocity.py" />
      <source>Step</source>
      <translation>Gradino</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>Refractors</source>
      <translation>Rifrattori</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>Each interface as a 3D line at its elevation in metres, broken where no ray reached it.</source>
      <translation>Ogni interfaccia come linea 3D alla sua quota in metri, interrotta dove nessun raggio l'ha raggiunta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>A point per geophone with the depth to bedrock and its standard deviation, in metres; shared_sd is the part by which the whole site may be wrong together. Where the rays did not reach rock, min_depth says how deep they saw. Where a layer may be weak rock or wet soil, alt_depth is the other reading. vp_profile is the velocity with depth, by which an excavation is classed.</source>
      <translation>Un punto per geofono con la profondità del substrato e la sua deviazione standard, in metri; shared_sd è la parte di cui l'intero sito può essere errato in blocco. Dove i raggi non hanno raggiunto la roccia, min_depth indica fin dove hanno visto. Dove uno strato può essere roccia tenera o terreno saturo, alt_depth è l'altra lettura. vp_profile è la velocità in funzione della profondità, con cui si classifica uno scavo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>Residuals</source>
      <translation>Residui</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>A row per pick with its modelled time. Picks that were set aside have used = 0.</source>
      <translation>Una riga per primo arrivo con il tempo calcolato. Gli arrivi scartati hanno used = 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>Where a line meets another or a borehole: their difference in depth, in metres, before and after tying.</source>
      <translation>Dove una linea ne incontra un'altra o un sondaggio: la differenza di profondità, in metri, prima e dopo il raccordo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>RMS misfit of the used picks (ms)</source>
      <translation>Scarto RMS degli arrivi usati (ms)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>Standard deviation of the anisotropy</source>
      <translation>Deviazione standard dell'anisotropia</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>The stations' depths take the cover as isotropic, which surface times cannot check. A borehole to rock, well times or a buried shot would settle it.</source>
      <translation>Le profondità delle stazioni considerano isotropa la copertura, cosa che i tempi in superficie non possono verificare. Un sondaggio fino alla roccia, tempi in foro o uno scoppio in foro lo chiarirebbero.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>Other refractor</source>
      <translation>Altro rifrattore</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>Bedrock found</source>
      <translation>Substrato raggiunto</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>Agreed within 2 standard deviations</source>
      <translation>Concordi entro 2 deviazioni standard</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>Disagreed by more</source>
      <translation>Discordi oltre tale limite</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/sections.py" />
      <source>No depth to compare</source>
      <translation>Nessuna profondità da confrontare</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>Line field</source>
      <translation>Campo linea</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>Chainage field (m)</source>
      <translation>Campo progressiva (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>Standard deviation field (m)</source>
      <translation>Campo deviazione standard (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>Minimum depth field (m)</source>
      <translation>Campo profondità minima (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>Ground level field (m)</source>
      <translation>Campo quota del terreno (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>Velocity field (m/s)</source>
      <translation>Campo velocità (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>There are {count} points in {source}. Make each station a feature of its own.</source>
      <translation>Ci sono {count} punti in un solo elemento ({source}). Crea un elemento per ogni stazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>Features {features} of {layer} have no position and were left out. Draw them, or delete them.</source>
      <translation>Gli elementi {features} di {layer} non hanno posizione e sono stati omessi. Disegnali o eliminali.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>a number from {least:g} to {most:g}, or leave it empty</source>
      <translation>un numero da {least:g} a {most:g}, o lascia vuoto il campo</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>The layer {layer} has no features with a position. Add some, or check the selection.</source>
      <translation>Il layer {layer} non ha elementi con una posizione. Aggiungine, o controlla la selezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>The layer {layer} has no field named line, so the stations' errors are taken as independent. If they lie along seismic lines, add the field.</source>
      <translation>Il layer {layer} non ha un campo di nome line, quindi gli errori delle stazioni sono considerati indipendenti. Se si trovano lungo linee sismiche, aggiungi il campo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>No feature of {layer} has a position, a line and a chainage. Fill them in, or check the selection.</source>
      <translation>Nessun elemento di {layer} ha posizione, linea e progressiva. Compilale, o controlla la selezione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>Features {features} of {layer} have no position, line or chainage, and were left out.</source>
      <translation>Gli elementi {features} di {layer} sono privi di posizione, linea o progressiva e sono stati omessi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/stations.py" />
      <source>Line {line} of {layer} has two stations at chainage {at:g} m. Delete one, or rename a line.</source>
      <translation>La linea {line} di {layer} ha due stazioni alla progressiva {at:g} m. Eliminane una, o rinomina una linea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Cell size (m, 0 = automatic)</source>
      <translation>Dimensione della cella (m, 0 = automatica)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>In metres on the ground, whatever the CRS. The automatic size is a round number, at most half the geophone spacing unless the site is very large. A map may have up to 25 million cells.</source>
      <translation>In metri sul terreno, qualunque sia il SR. La dimensione automatica è un numero tondo, al massimo metà dell'interdistanza dei geofoni, salvo per siti molto grandi. Una mappa può avere fino a 25 milioni di celle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Greatest distance from data (m, 0 = automatic)</source>
      <translation>Distanza massima dai dati (m, 0 = automatica)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Cells farther than this from any depth are NoData. Left automatic, the map covers the area between the lines, except for very wide gaps, and a narrow margin around it.</source>
      <translation>Le celle più lontane di così da ogni profondità nota sono NoData. Con il valore automatico la mappa copre l'area tra le linee, salvo i vuoti molto ampi, e uno stretto margine attorno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Contour interval (m, 0 = automatic)</source>
      <translation>Equidistanza delle isolinee (m, 0 = automatica)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>The automatic interval is a round number that gives up to 15 levels.</source>
      <translation>L'equidistanza automatica è un numero tondo che dà fino a 15 livelli.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Vertical depth from the ground to bedrock, as a GeoTIFF.</source>
      <translation>Profondità verticale del substrato dal piano campagna, come GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Bedrock elevation (m)</source>
      <translation>Quota del substrato (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Ground level minus depth, as a GeoTIFF.</source>
      <translation>Quota del terreno meno la profondità, come GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Depth uncertainty (m, 1 sd)</source>
      <translation>Incertezza della profondità (m, 1 dev. st.)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>One standard deviation of the depth, the stations' own error included, as a GeoTIFF. It also records how the errors are correlated, and the map's warnings, for the planning algorithms.</source>
      <translation>Una deviazione standard della profondità, incluso l'errore proprio delle stazioni, come GeoTIFF. Registra anche la correlazione degli errori e gli avvisi della mappa, per gli algoritmi di pianificazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Depth contours (m)</source>
      <translation>Isolinee di profondità (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Labelled lines of equal depth to bedrock.</source>
      <translation>Linee di uguale profondità del substrato, con etichette.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Depth to each interface (m)</source>
      <translation>Profondità di ogni interfaccia (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>A GeoTIFF with a band for each interface from the top down, bedrock included.</source>
      <translation>Un GeoTIFF con una banda per ogni interfaccia, dall'alto in basso, substrato compreso.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Uncertainty of each interface (m, 1 sd)</source>
      <translation>Incertezza di ogni interfaccia (m, 1 dev. st.)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>One standard deviation of those depths, band for band.</source>
      <translation>Una deviazione standard di tali profondità, banda per banda.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Thickness of each layer (m)</source>
      <translation>Spessore di ogni strato (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>A GeoTIFF with a band for each layer above bedrock, from the top down.</source>
      <translation>Un GeoTIFF con una banda per ogni strato sopra il substrato, dall'alto in basso.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Left-out lines</source>
      <translation>Linee omesse</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Left-out lines, away from other lines</source>
      <translation>Linee omesse, lontano dalle altre linee</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Factor on the uncertainty between lines</source>
      <translation>Fattore sull'incertezza tra le linee</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>{subject}: share within two standard deviations</source>
      <translation>{subject}: frazione entro due deviazioni standard</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>{subject}: RMS error (m)</source>
      <translation>{subject}: errore RMS (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Writing the outputs</source>
      <translation>Scrittura dei risultati</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>A contour interval of {interval:g} m gives more than {limit} levels. Choose {enough:g} m or more.</source>
      <translation>Un'equidistanza di {interval:g} m dà più di {limit} livelli. Scegli almeno {enough:g} m.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>GDAL could not trace the contours: {reason} Run again without them.</source>
      <translation>GDAL non ha potuto tracciare le isolinee: {reason} Esegui di nuovo senza di esse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Main contour</source>
      <translation>Isolinea direttrice</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/surfaces.py" />
      <source>Contour</source>
      <translation>Isolinea</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey.py" />
      <source>The picks come from the table, so the fields t1, t2 and so on of {layer} were not read.</source>
      <translation>I primi arrivi provengono dalla tabella, quindi i campi t1, t2 ecc. di {layer} non sono stati letti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey.py" />
      <source>The layer {layer} has no fields t1, t2 and so on, and no picks table was given. Add the first arrivals in ms as such fields, or choose the picks table.</source>
      <translation>Il layer {layer} non ha i campi t1, t2 ecc. e non è stata fornita una tabella dei primi arrivi. Aggiungi i primi arrivi in ms in tali campi, o scegli la tabella dei primi arrivi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey.py" />
      <source>There are {count} points in {source}. Make each shot and each geophone a feature of its own.</source>
      <translation>Ci sono {count} punti in un solo elemento ({source}). Crea un elemento per ogni scoppio e per ogni geofono.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_outputs.py" />
      <source>A point for each shot.</source>
      <translation>Un punto per ogni scoppio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_outputs.py" />
      <source>A point for each shot, with its picks in ms.</source>
      <translation>Un punto per ogni scoppio, con i suoi primi arrivi in ms.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_outputs.py" />
      <source>A point for each geophone, at ground level.</source>
      <translation>Un punto per ogni geofono, al piano campagna.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_outputs.py" />
      <source>A row for each first arrival, in ms. Set used to 0 to exclude one.</source>
      <translation>Una riga per ogni primo arrivo, in ms. Imposta used a 0 per escluderne uno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Lines with the field line, whose vertices are the geophones unless they have a field spacing (m). Or points with the fields line and geophone.</source>
      <translation>Linee con il campo line, i cui vertici sono i geofoni a meno che abbiano un campo spacing (m). Oppure punti con i campi line e geophone.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Points with the fields line and shot, and optionally depth (m) for a buried shot. Without a picks table, the fields t1, t2 and so on hold the first arrival at each geophone in ms.</source>
      <translation>Punti con i campi line e shot, ed eventualmente depth (m) per uno scoppio in foro. Senza una tabella dei primi arrivi, i campi t1, t2 ecc. contengono il primo arrivo a ogni geofono in ms.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Picks table</source>
      <translation>Tabella dei primi arrivi</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>One row a pick, with the fields line, shot, geophone and time_ms, and optionally error_ms, layer (1 = direct wave) and used. It takes the place of the shots' fields t1, t2 and so on.</source>
      <translation>Una riga per primo arrivo, con i campi line, shot, geophone e time_ms, ed eventualmente error_ms, layer (1 = onda diretta) e used. Sostituisce i campi t1, t2 ecc. degli scoppi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Gives heights to geophones and shots that have none. Heights of their own are shifted to it line by line.</source>
      <translation>Dà le quote ai geofoni e agli scoppi che non ne hanno. Le quote proprie sono traslate su di esso linea per linea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Geophones: line field</source>
      <translation>Geofoni: campo linea</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Geophones: number field</source>
      <translation>Geofoni: campo numero</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Geophones: height field</source>
      <translation>Geofoni: campo quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Geophones: spacing field (m)</source>
      <translation>Geofoni: campo interdistanza (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Shots: line field</source>
      <translation>Scoppi: campo linea</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Shots: shot field</source>
      <translation>Scoppi: campo scoppio</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Shots: height field</source>
      <translation>Scoppi: campo quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Shots: depth field (m)</source>
      <translation>Scoppi: campo profondità (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Picks: line field</source>
      <translation>Primi arrivi: campo linea</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Picks: shot field</source>
      <translation>Primi arrivi: campo scoppio</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Picks: geophone field</source>
      <translation>Primi arrivi: campo geofono</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Picks: time field (ms)</source>
      <translation>Primi arrivi: campo tempo (ms)</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Height unit</source>
      <translation>Unità delle quote</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>The unit of Z values and height fields, and of a DEM that states none. Automatic is the unit of a compound CRS, or else metres. Results are always in metres.</source>
      <translation>L'unità dei valori Z e dei campi quota, e di un DEM che non ne indica una. Con Automatico è l'unità di un SR composto, altrimenti i metri. I risultati sono sempre in metri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Height unit of the DEM</source>
      <translation>Unità delle quote del DEM</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/survey_parameters.py" />
      <source>Automatic is the unit that the file states, or else that of the other heights.</source>
      <translation>Con Automatico è l'unità indicata nel file, altrimenti quella delle altre quote.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/terrain.py" />
      <source>Today's ground. The rasters may differ in CRS and cell size.</source>
      <translation>Il terreno attuale. I raster possono avere SR e dimensioni di cella diversi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/terrain.py" />
      <source>The level of the rock, not its depth, as Map bedrock writes it.</source>
      <translation>La quota della roccia, non la sua profondità, come la scrive «Mappa il substrato».</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/terrain.py" />
      <source>Unit of levels</source>
      <translation>Unità delle quote di progetto</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/terrain.py" />
      <source>For design levels, and for rasters that state no unit. Automatic is metres. Results are always in metres.</source>
      <translation>Per le quote di progetto e per i raster che non indicano un'unità. Con Automatico sono metri. I risultati sono sempre in metri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/terrain.py" />
      <source>{layer} was written as the output {kind}, but {name} is needed here. Choose that raster instead.</source>
      <translation>{layer} è stato scritto come risultato {kind}, ma qui serve {name}. Scegli quel raster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/terrain.py" />
      <source>The DEM {layer} is in feet, but design levels were taken as metres. If they are feet too, set the unit of levels under the advanced parameters.</source>
      <translation>Il DEM {layer} è in piedi, ma le quote di progetto sono state intese in metri. Se anch'esse sono in piedi, imposta l'unità delle quote di progetto nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers/terrain.py" />
      <source>The raster {layer} holds {value:.4g} m, which is no standard deviation of a depth (0 to 100 m). Choose the map's uncertainty, or declare the value as NoData.</source>
      <translation>Il raster {layer} contiene {value:.4g} m, che non può essere la deviazione standard di una profondità (da 0 a 100 m). Scegli l'incertezza della mappa, o dichiara il valore come NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/requirements.py" />
      <source>Run OSGeo4W Setup and add {packages}, or use the standalone QGIS installer.</source>
      <translation>Avvia OSGeo4W Setup e aggiungi {packages}, o usa il programma di installazione autonomo di QGIS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/requirements.py" />
      <source>Install the current QGIS from qgis.org, which includes it.</source>
      <translation>Installa la versione attuale di QGIS da qgis.org, che lo include.</translation>
    </message>
    <message>
      <location filename="../processing_provider/requirements.py" />
      <source>On Debian or Ubuntu run: sudo apt install {packages}</source>
      <translation>Su Debian o Ubuntu esegui: sudo apt install {packages}</translation>
    </message>
    <message>
      <location filename="../processing_provider/requirements.py" />
      <source>Seismic Bedrock cannot import the Python package {packages}. Install it, then restart QGIS. {remedy}</source>
      <translation>Seismic Bedrock non riesce a importare il pacchetto Python {packages}. Installalo, poi riavvia QGIS. {remedy}</translation>
    </message>
    <message>
      <location filename="../processing_provider/requirements.py" />
      <source>The Python package {package} is installed, but Seismic Bedrock cannot import it: {reason}</source>
      <translation>Il pacchetto Python {package} è installato, ma Seismic Bedrock non riesce a importarlo: {reason}</translation>
    </message>
    <message>
      <location filename="../processing_provider/requirements.py" />
      <source>The usual cause is a copy added with pip that does not match those that came with QGIS. In use: {copies}. Remove any such copy with pip uninstall, then restart QGIS.</source>
      <translation>Di solito la causa è una copia aggiunta con pip che non corrisponde a quelle fornite con QGIS. In uso: {copies}. Rimuovi tali copie con pip uninstall, poi riavvia QGIS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/requirements.py" />
      <source>If there is none, reinstall QGIS.</source>
      <translation>Se non ce ne sono, reinstalla QGIS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/requirements.py" />
      <source>If there is none, on Debian or Ubuntu run: sudo apt install --reinstall {packages}</source>
      <translation>Se non ce ne sono, su Debian o Ubuntu esegui: sudo apt install --reinstall {packages}</translation>
    </message>
    <message>
      <location filename="../ui/choices.py" />
      <source>The dock's settings in this project come from a newer Seismic Bedrock. Update it, or choose again.</source>
      <translation>Le impostazioni del pannello in questo progetto provengono da una versione più recente di Seismic Bedrock. Aggiorna il plugin, o sceglile di nuovo.</translation>
    </message>
    <message>
      <location filename="../ui/choices.py" />
      <source>The dock's settings in this project cannot be read. Choose them again.</source>
      <translation>Impossibile leggere le impostazioni del pannello in questo progetto. Sceglile di nuovo.</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Layer</source>
      <translation>Layer</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Exclude</source>
      <translation>Escludi</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Exclude points</source>
      <translation>Escludi punti</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Restore</source>
      <translation>Ripristina</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Restore points</source>
      <translation>Ripristina punti</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Mode</source>
      <translation>Modo</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Set the mode</source>
      <translation>Imposta il modo</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>{step:g} m/s faster</source>
      <translation>Aumenta di {step:g} m/s</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>{step:g} m/s slower</source>
      <translation>Riduci di {step:g} m/s</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Undo</source>
      <translation>Annulla</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Redo</source>
      <translation>Ripeti</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Save the edited curves</source>
      <translation>Salva le curve modificate</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Select nothing</source>
      <translation>Deseleziona tutto</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Show the whole curve</source>
      <translation>Mostra tutta la curva</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Rows that cannot be read, and are not drawn: {count}. Correct them in the attribute table.</source>
      <translation>Righe illeggibili, e non disegnate: {count}. Correggile nella tabella degli attributi.</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>The layer holds no points.</source>
      <translation>Il layer non contiene punti.</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>The file named in the field image cannot be read.</source>
      <translation>Impossibile leggere il file indicato nel campo image.</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Move points</source>
      <translation>Sposta punti</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>The edits of {layer} could not be saved: {reason}</source>
      <translation>Impossibile salvare le modifiche di {layer}: {reason}</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Higher mode {number}</source>
      <translation>Modo superiore {number}</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>group velocity</source>
      <translation>velocità di gruppo</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>phase velocity</source>
      <translation>velocità di fase</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>Points: {count}. Used: {used}. Selected: {selected}.</source>
      <translation>Punti: {count}. Usati: {used}. Selezionati: {selected}.</translation>
    </message>
    <message>
      <location filename="../ui/curves/page.py" />
      <source>{frequency:.3g} Hz, {velocity:.0f} m/s, wavelength {length:.1f} m. {mode}. {state}.</source>
      <translation>{frequency:.3g} Hz, {velocity:.0f} m/s, lunghezza d'onda {length:.1f} m. {mode}. {state}.</translation>
    </message>
    <message>
      <location filename="../ui/curves/table.py" />
      <source>The layer {layer} has more than {count} points. Filter it to the sites at hand.</source>
      <translation>Il layer {layer} ha più di {count} punti. Filtralo sui siti che ti interessano.</translation>
    </message>
    <message>
      <location filename="../ui/dock.py" />
      <source>Seismic section</source>
      <translation>Sezione sismica</translation>
    </message>
    <message>
      <location filename="../ui/editing.py" />
      <source>Move picks</source>
      <translation>Sposta arrivi</translation>
    </message>
    <message>
      <location filename="../ui/editing.py" />
      <source>Restore picks</source>
      <translation>Ripristina arrivi</translation>
    </message>
    <message>
      <location filename="../ui/editing.py" />
      <source>Exclude picks</source>
      <translation>Escludi arrivi</translation>
    </message>
    <message>
      <location filename="../ui/editing.py" />
      <source>Assign picks to a layer</source>
      <translation>Assegna arrivi a uno strato</translation>
    </message>
    <message>
      <location filename="../ui/editing.py" />
      <source>The field {field} of {layer} holds names, which would be lost. Rename that field first.</source>
      <translation>Il campo {field} di {layer} contiene nomi, che andrebbero persi. Rinomina prima quel campo.</translation>
    </message>
    <message>
      <location filename="../ui/editing.py" />
      <source>The layer {layer} cannot be edited. Export it to a GeoPackage or import its file, and choose that.</source>
      <translation>Il layer {layer} non è modificabile. Esportalo in un GeoPackage o importane il file, e scegli quello.</translation>
    </message>
    <message>
      <location filename="../ui/editors.py" />
      <source>No CRS chosen</source>
      <translation>Nessun SR scelto</translation>
    </message>
    <message>
      <location filename="../ui/findings.py" />
      <source>Warnings: {count}</source>
      <translation>Avvisi: {count}</translation>
    </message>
    <message>
      <location filename="../ui/findings.py" />
      <source>Notes: {count}</source>
      <translation>Note: {count}</translation>
    </message>
    <message>
      <location filename="../ui/job/files.py" />
      <source>{layer} has unsaved edits. Save or discard them, and then copy it into the job.</source>
      <translation>{layer} ha modifiche non salvate. Salvale o scartale, poi copialo nel lavoro.</translation>
    </message>
    <message>
      <location filename="../ui/job/folder.py" />
      <source>{layers} could not be moved into the job. {reason}</source>
      <translation>Impossibile spostare {layers} nel lavoro. {reason}</translation>
    </message>
    <message>
      <location filename="../ui/job/importing.py" />
      <source>The dialog needs the Processing plugin. Turn it on under Plugins, Manage and Install Plugins.</source>
      <translation>La finestra richiede il plugin Processing. Attivalo in Plugin, Gestisci ed installa plugin.</translation>
    </message>
    <message>
      <location filename="../ui/job/importing.py" />
      <source>The dock now uses the new layers. The earlier {layers} stay in the project, but are not read.</source>
      <translation>Il pannello ora usa i nuovi layer. I precedenti ({layers}) restano nel progetto, ma non vengono letti.</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>Lost when QGIS closes: {layers}</source>
      <translation>Si perdono chiudendo QGIS: {layers}</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>Keep in a job…</source>
      <translation>Conserva in un lavoro…</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>Move into the job</source>
      <translation>Sposta nel lavoro</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>No job yet. It is kept beside the project.</source>
      <translation>Nessun lavoro. Si conserva accanto al progetto.</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>New job…</source>
      <translation>Nuovo lavoro…</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>Unsaved edits: {layers}</source>
      <translation>Modifiche non salvate: {layers}</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>Save all</source>
      <translation>Salva tutto</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>Outside the job {job}: {layers}</source>
      <translation>Fuori dal lavoro {job}: {layers}</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>Copy into the job</source>
      <translation>Copia nel lavoro</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>Job {job}. The project has unsaved changes.</source>
      <translation>Lavoro {job}. Il progetto ha modifiche non salvate.</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>Open the folder</source>
      <translation>Apri la cartella</translation>
    </message>
    <message>
      <location filename="../ui/job/row.py" />
      <source>Job {job}. All is saved.</source>
      <translation>Lavoro {job}. Tutto è salvato.</translation>
    </message>
    <message>
      <location filename="../ui/messages.py" />
      <source>Close</source>
      <translation>Chiudi</translation>
    </message>
    <message>
      <location filename="../ui/preview/files.py" />
      <source>Previous file</source>
      <translation>File precedente</translation>
    </message>
    <message>
      <location filename="../ui/preview/files.py" />
      <source>Next file</source>
      <translation>File successivo</translation>
    </message>
    <message>
      <location filename="../ui/preview/files.py" />
      <source>Add files</source>
      <translation>Aggiungi file</translation>
    </message>
    <message>
      <location filename="../ui/preview/files.py" />
      <source>Leave this file out</source>
      <translation>Ometti questo file</translation>
    </message>
    <message>
      <location filename="../ui/preview/files.py" />
      <source>Undo the changes of roles and units</source>
      <translation>Annulla le modifiche a ruoli e unità</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Read it so</source>
      <translation>Leggi così</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Settings</source>
      <translation>Impostazioni</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Other settings</source>
      <translation>Altre impostazioni</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Full dialog…</source>
      <translation>Finestra completa…</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Cancel</source>
      <translation>Annulla</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Opens the algorithm's own dialog with these files and choices.</source>
      <translation>Apre la finestra dell'algoritmo con questi file e queste scelte.</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Import</source>
      <translation>Importa</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>The part on show</source>
      <translation>La parte mostrata</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Importing ({percent} %)</source>
      <translation>Importazione ({percent} %)</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Reading…</source>
      <translation>Lettura…</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Cannot be imported</source>
      <translation>Impossibile importare</translation>
    </message>
    <message>
      <location filename="../ui/preview/page.py" />
      <source>Add the files to import.</source>
      <translation>Aggiungi i file da importare.</translation>
    </message>
    <message>
      <location filename="../ui/preview/pictures.py" />
      <source>{geophones} geophones {spacing:.3g} m apart, {shots} shots, {picks} picks</source>
      <translation>{geophones} geofoni ogni {spacing:.3g} m, {shots} scoppi, {picks} arrivi</translation>
    </message>
    <message>
      <location filename="../ui/preview/pictures.py" />
      <source>{shown} of {count}</source>
      <translation>{shown} di {count}</translation>
    </message>
    <message>
      <location filename="../ui/preview/table.py" />
      <source>position</source>
      <translation>posizione</translation>
    </message>
    <message>
      <location filename="../ui/preview/table.py" />
      <source>Where this column's shot or geophone stood, in the unit of the other positions.</source>
      <translation>Dove si trovava lo scoppio o il geofono di questa colonna, nell'unità delle altre posizioni.</translation>
    </message>
    <message>
      <location filename="../ui/preview/table.py" />
      <source>not read</source>
      <translation>non letta</translation>
    </message>
    <message>
      <location filename="../ui/preview/table.py" />
      <source>automatic</source>
      <translation>automatica</translation>
    </message>
    <message>
      <location filename="../ui/preview/table.py" />
      <source>The unit of this column. Automatic is what the file states, or the notes say what was taken.</source>
      <translation>L'unità di questa colonna. Automatica è quella indicata nel file; altrimenti le note dicono quale è stata usata.</translation>
    </message>
    <message>
      <location filename="../ui/preview/table.py" />
      <source>This unit is chosen in the settings.</source>
      <translation>Questa unità è scelta nelle impostazioni.</translation>
    </message>
    <message>
      <location filename="../ui/preview/trial.py" />
      <source>A file has changed, and is being read again. Look at it before you import.</source>
      <translation>Un file è cambiato e viene riletto. Controllalo prima di importare.</translation>
    </message>
    <message>
      <location filename="../ui/preview/trial.py" />
      <source>Import preview</source>
      <translation>Anteprima dell'importazione</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>No overlay</source>
      <translation>Nessun confronto</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>The line on show (Page Up, Page Down)</source>
      <translation>La linea visualizzata (Pag su, Pag giù)</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>A second method, drawn over the first</source>
      <translation>Un secondo metodo, disegnato sopra il primo</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>Previous line</source>
      <translation>Linea precedente</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>Next line</source>
      <translation>Linea successiva</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>Choose a line on the map</source>
      <translation>Scegli una linea sulla mappa</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>Show the rays, if the method traces any</source>
      <translation>Mostra i raggi, se il metodo ne traccia</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>Show the whole line</source>
      <translation>Mostra l'intera linea</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>Export the figure…</source>
      <translation>Esporta la figura…</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>Layers and settings</source>
      <translation>Layer e impostazioni</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>Assign</source>
      <translation>Assegna</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>Import picks…</source>
      <translation>Importa primi arrivi…</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>Import boreholes…</source>
      <translation>Importa sondaggi…</translation>
    </message>
    <message>
      <location filename="../ui/section/page.py" />
      <source>The section is being updated. Export it when that has finished.</source>
      <translation>La sezione è in aggiornamento. Esportala al termine.</translation>
    </message>
    <message>
      <location filename="../ui/section/pick_actions.py" />
      <source>Assign to a layer</source>
      <translation>Assegna a uno strato</translation>
    </message>
    <message>
      <location filename="../ui/section/pick_actions.py" />
      <source>{step} ms later</source>
      <translation>Ritarda di {step} ms</translation>
    </message>
    <message>
      <location filename="../ui/section/pick_actions.py" />
      <source>{step} ms earlier</source>
      <translation>Anticipa di {step} ms</translation>
    </message>
    <message>
      <location filename="../ui/section/pick_actions.py" />
      <source>Save the edited picks</source>
      <translation>Salva gli arrivi modificati</translation>
    </message>
    <message>
      <location filename="../ui/section/pick_actions.py" />
      <source>The layers have changed and are being read again. Try once more in a moment.</source>
      <translation>I layer sono cambiati e sono in corso di rilettura. Riprova tra un momento.</translation>
    </message>
    <message>
      <location filename="../ui/section/pick_actions.py" />
      <source>That needs a picks table. The times on the shots are copied to it, and stay as they are.</source>
      <translation>Serve una tabella dei primi arrivi. I tempi degli scoppi vi vengono copiati e restano invariati.</translation>
    </message>
    <message>
      <location filename="../ui/section/pick_actions.py" />
      <source>Make a picks table</source>
      <translation>Crea tabella degli arrivi</translation>
    </message>
    <message>
      <location filename="../ui/section/pick_table.py" />
      <source>A picks table finds shots by name. Give each shot of a line its own, in a field shot ({source}).</source>
      <translation>Una tabella dei primi arrivi identifica gli scoppi per nome. Dai a ogni scoppio di una linea un nome distinto, in un campo shot ({source}).</translation>
    </message>
    <message>
      <location filename="../ui/section/site_map.py" />
      <source>The site map gives all lines the same layers, and ties them where they meet each other or a borehole.</source>
      <translation>La mappa del sito dà a tutte le linee gli stessi strati e le raccorda dove si incrociano o incontrano un sondaggio.</translation>
    </message>
    <message>
      <location filename="../ui/section/site_map.py" />
      <source>Runs Map bedrock on all lines, unsaved edits included, and replaces the last map.</source>
      <translation>Esegue «Mappa il substrato» su tutte le linee, comprese le modifiche non salvate, e sostituisce l'ultima mappa.</translation>
    </message>
    <message>
      <location filename="../ui/section/site_map.py" />
      <source>Bedrock map</source>
      <translation>Mappa del substrato</translation>
    </message>
    <message>
      <location filename="../ui/section/site_map.py" />
      <source>No line reached bedrock, so there is no map. The report says how deep the rays saw.</source>
      <translation>Nessuna linea ha raggiunto il substrato, quindi non c'è una mappa. La relazione indica la profondità indagata dai raggi.</translation>
    </message>
    <message>
      <location filename="../ui/section/site_map.py" />
      <source>The site map has warnings ({count}). Read them first.</source>
      <translation>La mappa del sito ha degli avvisi ({count}). Leggili prima di usarla.</translation>
    </message>
    <message>
      <location filename="../ui/section/site_map.py" />
      <source>Cancel ({percent} %)</source>
      <translation>Annulla ({percent} %)</translation>
    </message>
    <message>
      <location filename="../ui/section/site_map.py" />
      <source>Update site map</source>
      <translation>Aggiorna mappa</translation>
    </message>
    <message>
      <location filename="../ui/section/site_map.py" />
      <source>This line alone; the site map is out of date.</source>
      <translation>Solo questa linea; la mappa non è aggiornata.</translation>
    </message>
    <message>
      <location filename="../ui/section/site_map.py" />
      <source>This line alone; the site map may differ.</source>
      <translation>Solo questa linea; la mappa può differire.</translation>
    </message>
    <message>
      <location filename="../ui/section/status.py" />
      <source>Shot {shot}, geophone {geophone}: {time:.2f} ms</source>
      <translation>Scoppio {shot}, geofono {geophone}: {time:.2f} ms</translation>
    </message>
    <message>
      <location filename="../ui/section/status.py" />
      <source>Updating…</source>
      <translation>Aggiornamento…</translation>
    </message>
    <message>
      <location filename="../ui/section/status.py" />
      <source>Misfit {misfit} ms</source>
      <translation>Scarto {misfit} ms</translation>
    </message>
    <message>
      <location filename="../ui/section/status.py" />
      <source>No section</source>
      <translation>Nessuna sezione</translation>
    </message>
    <message>
      <location filename="../ui/section/status.py" />
      <source>Selected picks: {count}</source>
      <translation>Arrivi selezionati: {count}</translation>
    </message>
    <message>
      <location filename="../ui/section/status.py" />
      <source>Click, drag or lasso picks to edit them</source>
      <translation>Modifica gli arrivi: clic, trascina o lazo</translation>
    </message>
    <message>
      <location filename="../ui/section/status.py" />
      <source>At {chainage:.0f} m: rock at {depth:.1f} m, sd {sd:.2f} m</source>
      <translation>A {chainage:.0f} m: roccia a {depth:.1f} m, dev. st. {sd:.2f} m</translation>
    </message>
    <message>
      <location filename="../ui/section/status.py" />
      <source>At {chainage:.0f} m: no rock to {depth:.1f} m</source>
      <translation>A {chainage:.0f} m: roccia assente fino a {depth:.1f} m</translation>
    </message>
    <message>
      <location filename="../ui/section/traces.py" />
      <source>Reading the traces</source>
      <translation>Lettura delle tracce</translation>
    </message>
    <message>
      <location filename="../ui/session.py" />
      <source>A layer that the section used was removed. It is now computed without it.</source>
      <translation>Un layer usato dalla sezione è stato rimosso. Ora la sezione è calcolata senza di esso.</translation>
    </message>
    <message>
      <location filename="../ui/session.py" />
      <source>Reading the survey</source>
      <translation>Lettura dell'indagine</translation>
    </message>
    <message>
      <location filename="../ui/settings_page.py" />
      <source>Show the section</source>
      <translation>Mostra la sezione</translation>
    </message>
    <message>
      <location filename="../ui/settings_page.py" />
      <source>Geophones and shots are needed; the rest is optional. The project keeps these choices.</source>
      <translation>Servono geofoni e scoppi; il resto è facoltativo. Il progetto conserva queste scelte.</translation>
    </message>
    <message>
      <location filename="../ui/settings_page.py" />
      <source>Field names and other settings</source>
      <translation>Nomi dei campi e altre impostazioni</translation>
    </message>
    <message>
      <location filename="../ui/welcome_page.py" />
      <source>Load the survey in this job</source>
      <translation>Carica l'indagine di questo lavoro</translation>
    </message>
    <message>
      <location filename="../ui/welcome_page.py" />
      <source>Pick records…</source>
      <translation>Individua gli arrivi…</translation>
    </message>
    <message>
      <location filename="../ui/welcome_page.py" />
      <source>Load the example</source>
      <translation>Carica l'esempio</translation>
    </message>
    <message>
      <location filename="../ui/welcome_page.py" />
      <source>Choose layers of this project</source>
      <translation>Scegli i layer di questo progetto</translation>
    </message>
    <message>
      <location filename="../ui/welcome_page.py" />
      <source>No seismic survey yet</source>
      <translation>Ancora nessuna indagine sismica</translation>
    </message>
    <message>
      <location filename="../ui/welcome_page.py" />
      <source>Bring in your first arrivals, or try an invented site with six lines over a buried channel.</source>
      <translation>Importa i tuoi primi arrivi, o prova un sito fittizio con sei linee sopra un paleoalveo.</translation>
    </message>
    <message>
      <location filename="../ui/work.py" />
      <source>{method}: {message}</source>
      <translation>{method}: {message}</translation>
    </message>
    <message>
      <location filename="../ui/work.py" />
      <source>The new map would replace {layer}, which is being edited. Stop editing it first.</source>
      <translation>La nuova mappa sostituirebbe {layer}, che è in modifica. Termina prima la modifica.</translation>
    </message>
    <message>
      <location filename="../ui/worker.py" />
      <source>Unexpected error: {error}. The message log has the details.</source>
      <translation>Errore imprevisto: {error}. I dettagli sono nei messaggi di log.</translation>
    </message>
    <message>
      <location filename="../ui/worker.py" />
      <source>Cancelled.</source>
      <translation>Annullato.</translation>
    </message>
  </context>
</TS>
