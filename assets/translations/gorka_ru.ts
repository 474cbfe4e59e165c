<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
 <context>
  <name>interface</name>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Check of hump {}, {}</source>
   <translation>Проверка горки {}, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Humping at {:.2f} m/s. Winter: {:g} °C, head wind {:g} m/s. Summer: {:g} °C, tail wind {:g} m/s.</source>
   <translation>Роспуск со скоростью {:.2f} м/с. Зима: {:g} °C, встречный ветер {:g} м/с. Лето: {:g} °C, попутный ветер {:g} м/с.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Bad runner: {:g} t, {:g} N/kN. Very good runner: {:g} t, {:g} N/kN. Both are four-axle gondolas.</source>
   <translation>Плохой бегун: {:g} т, {:g} Н/кН. Очень хороший бегун: {:g} т, {:g} Н/кН. Оба — четырёхосные полувагоны.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>The bad runners roll free to track {}, and the good one goes to track {}.</source>
   <translation>Плохие бегуны скатываются без торможения на путь {}, хороший идёт на путь {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Retarder force used on it: {}.</source>
   <translation>Использованная для него мощность замедлителей: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>switch {}</source>
   <translation>стрелка {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>retarder {}</source>
   <translation>замедлитель {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>fouling point of {}</source>
   <translation>предельный столбик {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Point</source>
   <translation>Элемент</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>From crest, m</source>
   <translation>От горба, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Bad–good, s</source>
   <translation>П–Х, с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Good–bad, s</source>
   <translation>Х–П, с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Needed, s</source>
   <translation>Требуется, с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Track</source>
   <translation>Путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Design point, m</source>
   <translation>Расчётная точка, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Bad runner there, km/h</source>
   <translation>Плохой бегун в ней, км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>It stops at, m</source>
   <translation>Остановка, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Braking needed, %</source>
   <translation>Нужное торможение, %</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>stops short</source>
   <translation>не докатывается</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>not held</source>
   <translation>не удержан</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>In winter on the hard track, {}, it passes that point, {:.0f} m from the crest, at {:.1f} km/h.</source>
   <translation>Зимой на трудном пути {} он проходит эту точку в {:.0f} м от горба со скоростью {:.1f} км/ч.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>The bad runner reaches its design point.</source>
   <translation>Плохой бегун докатывается до расчётной точки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>In winter on the hard track, {}, it stops {:.0f} m short. Tracks where it stops short: {} of {}.</source>
   <translation>Зимой на трудном пути {} он не докатывается на {:.0f} м. Путей, где он не докатывается: {} из {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>The bad runner does not reach its design point.</source>
   <translation>Плохой бегун не докатывается до расчётной точки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>In summer it needs most braking on track {}: {:.0f} % of the retarders' force.</source>
   <translation>Летом сильнее всего его нужно тормозить при следовании на путь {}: {:.0f} % мощности замедлителей.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>The retarders can hold the very good runner.</source>
   <translation>Замедлители удерживают очень хороший бегун.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Tracks where it is not held: {} of {}.</source>
   <translation>Путей, где он не удержан: {} из {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>The retarders cannot hold the very good runner.</source>
   <translation>Замедлители не удерживают очень хороший бегун.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>No retarder lies on the way to track {}, and it runs in at {:.1f} km/h.</source>
   <translation>На маршруте к пути {} нет замедлителей, и он входит со скоростью {:.1f} км/ч.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Fully braked for track {}, it enters retarder {} at {:.2f} m/s, over the limit of {:g}.</source>
   <translation>При полном торможении, следуя на путь {}, он входит на замедлитель {} со скоростью {:.2f} м/с при допустимой {:g}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Fully braked, it runs into track {} at {:.1f} km/h, over the limit of {:g}.</source>
   <translation>При полном торможении он входит на путь {} со скоростью {:.1f} км/ч при допустимой {:g}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>No cuts have to divide.</source>
   <translation>Разделять отцепы не требуется.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>The hump has one bowl track.</source>
   <translation>У горки один сортировочный путь.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Bad, good and bad runner keep their intervals at {:.2f} m/s.</source>
   <translation>В сочетании «плохой — хороший — плохой» интервалы при {:.2f} м/с выдерживаются.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Bad, good and bad runner do not keep their intervals at {:.2f} m/s.</source>
   <translation>В сочетании «плохой — хороший — плохой» интервалы при {:.2f} м/с не выдерживаются.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>It lies so near the crest that the wagons have not yet drawn apart.</source>
   <translation>Он так близко к горбу, что вагоны ещё не успели разойтись.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>A runner stops before it has cleared this point: {}.</source>
   <translation>Бегун останавливается, не освободив этот элемент: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Tightest point: {}, {:.0f} m from the crest, with {:.1f} s where {:.1f} s is needed.</source>
   <translation>Наименьший запас: {}, {:.0f} м от горба, интервал {:.1f} с при требуемых {:.1f} с.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>The intervals alone would allow {:.2f} m/s.</source>
   <translation>По одним интервалам допустимо {:.2f} м/с.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>The intervals are not kept even at {:g} m/s.</source>
   <translation>Интервалы не выдерживаются даже при {:g} м/с.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>No humping speed is safe for these runners.</source>
   <translation>Для этих бегунов безопасной скорости роспуска нет.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Any faster, and the retarders cannot hold the very good runner.</source>
   <translation>При большей скорости замедлители не удержат очень хороший бегун.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>Any faster, and the interval is too short here: {}.</source>
   <translation>При большей скорости интервала не хватает здесь: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>No higher speed was tried.</source>
   <translation>Более высокие скорости не проверялись.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_check_words.py" />
   <source>The highest safe humping speed is {:.2f} m/s ({:.1f} km/h).</source>
   <translation>Наибольшая безопасная скорость роспуска — {:.2f} м/с ({:.1f} км/ч).</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_findings.py" />
   <source>{what} at {place} will reach its limit of {limit} in about {days:.0f} d.</source>
   <translation>{what} в точке {place} достигнет предела {limit} примерно через {days:.0f} сут.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_findings.py" />
   <source>{what} at {place} is {value}, near its limit of {limit}.</source>
   <translation>{what} в точке {place}: {value}, близко к пределу {limit}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_findings.py" />
   <source>{what} at {place} is {value}, past its limit of {limit}.</source>
   <translation>{what} в точке {place}: {value}, за пределом {limit}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_findings.py" />
   <source>{what} at {place} is {value} under {vehicle}, near its limit of {limit}.</source>
   <translation>{what} в точке {place}: {value} под {vehicle}, близко к пределу {limit}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_findings.py" />
   <source>{what} at {place} is {value} under {vehicle}, past its limit of {limit}.</source>
   <translation>{what} в точке {place}: {value} под {vehicle}, выше предела {limit}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>mm</source>
   <translation>мм</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>MPa</source>
   <translation>МПа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>kPa</source>
   <translation>кПа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>kN</source>
   <translation>кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Deflection</source>
   <translation>Прогиб рельса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Rail stress</source>
   <translation>Напряжение в кромке подошвы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Contact pressure</source>
   <translation>Контактное давление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Sleeper pressure</source>
   <translation>Напряжение в шпале</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Ballast pressure</source>
   <translation>Напряжение в балласте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Subgrade stress</source>
   <translation>Напряжение на осн. площадке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Bending moment</source>
   <translation>Изгибающий момент</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>kN·m</source>
   <translation>кН·м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Rail-seat load</source>
   <translation>Нагрузка на шпалу</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Wheel load</source>
   <translation>Нагрузка от колеса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Lateral force</source>
   <translation>Боковая сила</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Longitudinal force</source>
   <translation>Продольная сила</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Tonnage</source>
   <translation>Тоннаж</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>t</source>
   <translation>т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Axle passes</source>
   <translation>Пропущено осей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Settlement</source>
   <translation>Осадка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Shift of line</source>
   <translation>Сдвиг пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Rail creep</source>
   <translation>Угон рельсов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_measures.py" />
   <source>Condition score</source>
   <translation>Балл состояния</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Capacity: {}</source>
   <translation>Пропускная способность: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Trains a day</source>
   <translation>Поездов в сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Formula</source>
   <translation>По формуле</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Simulated</source>
   <translation>По модели</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Element</source>
   <translation>Элемент</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Tracks</source>
   <translation>Пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Work, min</source>
   <translation>Работа, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Now</source>
   <translation>Сейчас</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Moves at once</source>
   <translation>Параллельных передвижений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Capacity, in trains a day</source>
   <translation>Пропускная способность, поездов в сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>The formula and the simulation</source>
   <translation>Формула и модель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Track time, at the present traffic</source>
   <translation>Время путей при нынешнем потоке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Track time, at the limit</source>
   <translation>Время путей на пределе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>The station takes {:.1f} ± {:.1f} freight trains a day, with {:.0f} wagons.</source>
   <translation>Станция пропускает в сутки грузовых поездов: {:.1f} ± {:.1f}; вагонов: {:.0f}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Of those trains, {:.1f} are broken up and {:.1f} are transit, as in this shift.</source>
   <translation>Из этих поездов в расформирование {:.1f} и транзитных {:.1f}, в той же пропорции, что и в этой смене.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>If more come it chokes, and deals with only {:.1f} a day.</source>
   <translation>При большем потоке станция забивается и пропускает в сутки лишь {:.1f}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>The customary formula gives the hump {:.0f} trains a day, and the simulation {:.0f}.</source>
   <translation>Горка, поездов в сутки: по обычной формуле {:.0f}, по модели {:.0f}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>The customary formula gives yard '{}' {:.0f} trains a day. In the simulation it passed {:.0f}, with any that the station made up.</source>
   <translation>По обычной формуле парк «{}» пропускает {:.0f} поездов в сутки. В модели он пропустил {:.0f}, считая и поезда своего формирования.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Runs: {} of {:g} h. Intervals are for 95 %, and a difference within its interval is no gain.</source>
   <translation>Прогонов: {} по {:g} ч. Доверительные интервалы 95 %; разница в пределах интервала приростом не считается.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>No one change raises that beyond chance. The longest waits at the limit: {}.</source>
   <translation>Ни одна мера в отдельности не даёт значимого прироста. Главная причина ожиданий на пределе: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>The hump limits it, for want of engines.</source>
   <translation>Ограничивает горка: не хватает горочных локомотивов.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>The engines that make up trains limit it.</source>
   <translation>Ограничивают локомотивы формирования.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>The shunting engines limit it.</source>
   <translation>Ограничивают маневровые локомотивы.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>The number of crews limits it: {}.</source>
   <translation>Ограничивает число бригад: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>The tracks of yard '{}' limit it.</source>
   <translation>Ограничивают пути парка «{}».</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>The hump limits it.</source>
   <translation>Ограничивает горка.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>One more crew: {}</source>
   <translation>Ещё одна бригада: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>One more engine: {}</source>
   <translation>Ещё один локомотив: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>One more track: {}</source>
   <translation>Ещё один путь: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Humping a fifth faster</source>
   <translation>Роспуск на пятую часть быстрее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>humping</source>
   <translation>роспуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>making up</source>
   <translation>формирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>any work</source>
   <translation>любая работа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>a gain</source>
   <translation>прирост</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>no gain</source>
   <translation>прироста нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>no gain: trains hardly wait for it</source>
   <translation>прироста нет: ожиданий почти нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Change [to a station]</source>
   <translation>Мера</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>More trains a day</source>
   <translation>Прирост, поездов в сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Runs [of a simulation]</source>
   <translation>Прогонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Verdict</source>
   <translation>Вывод</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Bottlenecks</source>
   <translation>Узкие места</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Useful work</source>
   <translation>Полезная работа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Fixed work</source>
   <translation>Постоянные операции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Free: the flow is uneven</source>
   <translation>Свободен: поток неравномерен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Raising the traffic</source>
   <translation>Наращивание потока</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Freight trains that come in a day</source>
   <translation>Подход грузовых поездов в сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Those dealt with</source>
   <translation>Из них обработано</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>yes</source>
   <translation>да</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>A queue grows</source>
   <translation>Очередь растёт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Load [of a switch]</source>
   <translation>Загрузка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Structural loss</source>
   <translation>Структурные потери</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Technological loss</source>
   <translation>Технологические потери</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Switch time: {}</source>
   <translation>Время стрелок: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Switch</source>
   <translation>Стрелка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Channels: {}</source>
   <translation>Каналы: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Switches</source>
   <translation>Стрелки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>Moves a day</source>
   <translation>Передвижений в сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>At once</source>
   <translation>Одновременно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Physics</source>
   <translation>Физика</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Norms</source>
   <translation>Нормы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Observed</source>
   <translation>Наблюдение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Modelled</source>
   <translation>Модель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Norm-timed against physical moves</source>
   <translation>Передвижения по нормам и по физике</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Observed against modelled</source>
   <translation>Наблюдения и модель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>This run gives no verdict on the dwell of a wagon.</source>
   <translation>По этому прогону нельзя судить о простое вагона.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>A wagon stays {:.0f} min with the physics, and {:.0f} min by the norms: {:+.1f} %.</source>
   <translation>Простой вагона: {:.0f} мин по физической модели и {:.0f} мин по нормам, {:+.1f} %.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>They agree within 10 %.</source>
   <translation>Они сходятся в пределах 10 %.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>They differ by more than 10 %.</source>
   <translation>Они расходятся более чем на 10 %.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>The U test is two-sided, at 5 %. To agree means only that no difference was found.</source>
   <translation>U-критерий двусторонний, уровень 5 %. Согласие значит лишь, что различие не обнаружено.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>The U test gives no verdict: it takes four values on each side.</source>
   <translation>U-критерий не даёт вывода: нужно не менее четырёх значений в каждой выборке.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>agrees</source>
   <translation>согласуется</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>differs</source>
   <translation>различается</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>too small a sample</source>
   <translation>выборка слишком мала</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Quantity</source>
   <translation>Величина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>{}: mean</source>
   <translation>{}: среднее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>The U test</source>
   <translation>U-критерий</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Share at or below, %</source>
   <translation>Доля значений не выше данного, %</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>The run against observations</source>
   <translation>Прогон и наблюдения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Within their tolerances: {} of {}.</source>
   <translation>В пределах допуска: {} из {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>No observation could be judged, so there is no verdict.</source>
   <translation>Ни одно наблюдение проверить не удалось, поэтому вывода нет.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Stop, m</source>
   <translation>Остановка, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Speed, km/h</source>
   <translation>Скорость, км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Start, s</source>
   <translation>Начало, с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>End, s</source>
   <translation>Конец, с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>no verdict</source>
   <translation>вывода нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Subject</source>
   <translation>Объект</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Where</source>
   <translation>Где</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Difference</source>
   <translation>Разность</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Tolerance</source>
   <translation>Допуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Remark</source>
   <translation>Примечание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Observations</source>
   <translation>Наблюдения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Differences</source>
   <translation>Разности</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>% of the tolerance</source>
   <translation>% допуска</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Fitted to observations</source>
   <translation>Подбор по наблюдениям</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Put these under 'norms' in a scenario:</source>
   <translation>Внесите это в раздел «norms» сценария:</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Operation</source>
   <translation>Операция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Fixed, min</source>
   <translation>Постоянная часть, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>For a wagon, min</source>
   <translation>На вагон, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Variation</source>
   <translation>Коэффициент вариации</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Operation times</source>
   <translation>Длительность операций</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Basic resistance: {:.2f} ± {:.2f} N/kN, with a deviation of {:.2f} between wagons.</source>
   <translation>Основное сопротивление: {:.2f} ± {:.2f} Н/кН, отклонение между вагонами {:.2f}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Line</source>
   <translation>Строка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Mass, t</source>
   <translation>Масса, т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Resistance, N/kN</source>
   <translation>Сопротивление, Н/кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Rolls</source>
   <translation>Скатывания</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>Resistance by mass</source>
   <translation>Сопротивление и масса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Plan: {}</source>
   <translation>План: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Excess over the norms: {:.0f} min, against {:.0f} min with first come, first served. Gain: {:.1f} %.</source>
   <translation>Превышение норм: {:.0f} мин, а в порядке поступления — {:.0f} мин. Выигрыш: {:.1f} %.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Orders of work tried: {}. Rules that the checker found broken: {}.</source>
   <translation>Проверено вариантов очерёдности: {}. Нарушений правил при проверке: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>T1 to T8 are the ends of: arrival inspection, break-up, accumulation, make-up, transfer, departure inspection, coupling the locomotive, and the final operations.</source>
   <translation>T1–T8 — моменты окончания: осмотра по прибытии, расформирования, накопления, формирования, перестановки, осмотра по отправлению, прицепки локомотива и заключительных операций.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Train</source>
   <translation>Поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Wagons</source>
   <translation>Вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Time</source>
   <translation>Время</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Locomotive</source>
   <translation>Локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Length, m</source>
   <translation>Длина, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Index [of a train]</source>
   <translation>Индекс</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Crew</source>
   <translation>Бригада</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Ran as</source>
   <translation>Фактический номер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Planned</source>
   <translation>План</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Actual</source>
   <translation>Факт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Late, min</source>
   <translation>Опоздание, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>First come</source>
   <translation>В порядке поступления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>The plan</source>
   <translation>По плану</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Plan and outcome</source>
   <translation>План и факт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Main cause</source>
   <translation>Главная причина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Its share, min</source>
   <translation>Её доля, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Departures</source>
   <translation>Отправление поездов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Trains to break up</source>
   <translation>Поезда в расформирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Arrived</source>
   <translation>Прибытие</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Shunter</source>
   <translation>Маневровый локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Trains made up here</source>
   <translation>Поезда своего формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Formation</source>
   <translation>Назначение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Bowl track</source>
   <translation>Путь назначения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Consists ready</source>
   <translation>Готовые составы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Light engines</source>
   <translation>Локомотивы резервом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Way [in or out]</source>
   <translation>Направление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Local trips</source>
   <translation>Подачи местных вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Front</source>
   <translation>Грузовой фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Handled</source>
   <translation>Грузовая работа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Collected</source>
   <translation>Убраны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Waits by cause</source>
   <translation>Ожидания по причинам</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>min</source>
   <translation>мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Accumulation</source>
   <translation>Накопление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Hours from the start</source>
   <translation>Часы от начала</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Operations</source>
   <translation>Операции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Executor</source>
   <translation>Исполнитель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Start [of an operation]</source>
   <translation>Начало</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>End [of an operation]</source>
   <translation>Конец</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Costs are in the money of the scenario's rates; by default, in wagon-hours.</source>
   <translation>Затраты даны в единицах ставок сценария; по умолчанию — в вагоно-часах.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Two-group trains</source>
   <translation>Двухгруппные поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>By a shunter</source>
   <translation>Маневровым локомотивом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Over the hump</source>
   <translation>С горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Shunters</source>
   <translation>Локомотивы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Other trains</source>
   <translation>Другие поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Two-group trains: the cost of each way</source>
   <translation>Двухгруппные поезда: затраты по вариантам</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Way [of an exchange]</source>
   <translation>Вариант</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>In all</source>
   <translation>Всего</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Taken [of a way]</source>
   <translation>Выбран</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Cost</source>
   <translation>Затраты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Comes</source>
   <translation>Прибывает</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Leaves</source>
   <translation>Уходит</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>T1, arrival inspection</source>
   <translation>T1, осмотр по прибытии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>T2, break-up</source>
   <translation>T2, расформирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>T4, make-up</source>
   <translation>T4, формирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>T5, transfer</source>
   <translation>T5, перестановка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>T6, departure inspection</source>
   <translation>T6, осмотр по отправлению</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>T7, locomotive</source>
   <translation>T7, локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>T8, final operations</source>
   <translation>T8, заключительные операции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Until it leaves</source>
   <translation>До отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_plan_report.py" />
   <source>Stages of each consist</source>
   <translation>Этапы работы с каждым составом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Dwell of a wagon, min</source>
   <translation>Простой вагона, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Cost of a day</source>
   <translation>Затраты за сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Dwell in the receiving yard, min</source>
   <translation>Простой в парке приёма, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Accumulation time, min</source>
   <translation>Время накопления, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Dwell in the departure yard, min</source>
   <translation>Простой в парке отправления, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Dwell of transit trains, min</source>
   <translation>Простой транзитных поездов, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>From due to entry, min</source>
   <translation>От подхода до входа, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Waits for each train that came, min</source>
   <translation>Ожидания на прибывший поезд, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Of those, for crews, min</source>
   <translation>Из них ожидание бригад, мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Trains that leave in a day</source>
   <translation>Отправлено поездов в сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Use of the hump, %</source>
   <translation>Загрузка горки, %</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Shunter-hours in a day</source>
   <translation>Маневровых локомотиво-часов в сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Exchanges over the hump, %</source>
   <translation>Обменов групп через горку, %</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Study: {}</source>
   <translation>Исследование: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Replications of each variant: {}, of {:g} h with a warm-up of {:g} h. Intervals are for 95 %.</source>
   <translation>Повторов каждого варианта: {}, по {:g} ч с разгоном {:g} ч. Интервалы 95-процентные.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>One replication is too small a sample for an interval.</source>
   <translation>Один повтор — слишком малая выборка для интервала.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>{}: replications that got stuck: {}. In number {}: {}</source>
   <translation>{}: повторов, зашедших в тупик: {}. В повторе {}: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>no</source>
   <translation>нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Measure</source>
   <translation>Показатель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Variant</source>
   <translation>Вариант</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Means</source>
   <translation>Средние</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Mean</source>
   <translation>Среднее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Changes from the first variant</source>
   <translation>Отличия от первого варианта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Change</source>
   <translation>Разница</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Beyond chance</source>
   <translation>Не случайно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Histogram: {}</source>
   <translation>Гистограмма: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Trains, %</source>
   <translation>Поезда, %</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Replications</source>
   <translation>Повторы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_report.py" />
   <source>Number [of a replication]</source>
   <translation>Номер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>speed, km/h</source>
   <translation>скорость, км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>time, s</source>
   <translation>время, с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>m from the crest; grey bands are retarders</source>
   <translation>м от горба; серые полосы — замедлители</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>bad, to track {}</source>
   <translation>плохой, на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>good, to track {}</source>
   <translation>хороший, на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>good in summer, to track {}</source>
   <translation>хороший летом, на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>design point</source>
   <translation>расчётная точка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>profile, m</source>
   <translation>профиль, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>Each band is a wagon, from head to tail.
Blocks are the intervals at switches, in s.</source>
   <translation>Каждая полоса — вагон от головы до хвоста.
Прямоугольники — интервалы на стрелках, с.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>Intervals</source>
   <translation>Интервалы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>Bowl tracks</source>
   <translation>Сортировочные пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_pdf.py" />
   <source>Debrief: {}</source>
   <translation>Разбор: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_pdf.py" />
   <source>{}, {:g} °C, head wind {:g} m/s, seed {}</source>
   <translation>{}, {:g} °C, встречный ветер {:g} м/с, зерно {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_pdf.py" />
   <source>Mistakes</source>
   <translation>Ошибки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_pdf.py" />
   <source>No mistakes</source>
   <translation>Ошибок нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_pdf.py" />
   <source>Points of each cut, and its speed of impact</source>
   <translation>Баллы за каждый отцеп и скорость его соударения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_pdf.py" />
   <source>The same train in two ways</source>
   <translation>Один состав двумя способами</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Pushing speed</source>
   <translation>Скорость надвига</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Upper retarders</source>
   <translation>Верхняя позиция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Group retarders</source>
   <translation>Пучковая позиция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Bowl retarders</source>
   <translation>Парковая позиция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>This lesson is watched, and not marked</source>
   <translation>Это показ, оценка не ставится</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Passed: {:.0f} points of 100</source>
   <translation>Зачёт: {:балл|балла|баллов} из 100</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Not passed: {:.0f} points of 100</source>
   <translation>Незачёт: {:балл|балла|баллов} из 100</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Nothing was worked by hand.</source>
   <translation>Ручного управления не было.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>The pass mark is {:.0f}.</source>
   <translation>Проходной балл — {:.0f}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Work left to the automatic control is no pass.</source>
   <translation>Работа, оставленная автоматике, не засчитывается.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>There is no pass without work on the controls that the task names.</source>
   <translation>Зачёт невозможен без работы с устройствами, указанными в задании.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>An attempt that is left before its work is done is no pass.</source>
   <translation>Попытка, брошенная до конца работы, не засчитывается.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>By hand: {}.</source>
   <translation>Вручную: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>In hand, but left untouched: {}.</source>
   <translation>На ручном управлении, но без команд: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>By the automatic control: {}.</source>
   <translation>Автоматика: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>The humping was not finished.</source>
   <translation>Роспуск не завершён.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Points lost by slow humping: {}.</source>
   <translation>Потеряно баллов за медленный роспуск: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>cut {}</source>
   <translation>отцеп {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>cuts {}</source>
   <translation>отцепы {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Points</source>
   <translation>Баллы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Impacts over 5 km/h</source>
   <translation>Удары свыше 5 км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Hardest impact, km/h</source>
   <translation>Сильнейший удар, км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Catch-ups</source>
   <translation>Нагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Misrouted wagons</source>
   <translation>Вагоны-«чужаки»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Cuts stopped short</source>
   <translation>Отцепы с окном</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Cuts stopped in a retarder</source>
   <translation>Остановки на замедлителе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Gaps, m per wagon</source>
   <translation>Окна, м на вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Humping time</source>
   <translation>Время роспуска</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Trainee</source>
   <translation>Ученик</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Automatic [control]</source>
   <translation>Автоматика</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Cut</source>
   <translation>Отцеп</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Tonnes</source>
   <translation>Вес</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>N/kN</source>
   <translation>Н/кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>{:.1f} km/h</source>
   <translation>{:.1f} км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>The whole desk</source>
   <translation>Весь пульт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>{}: nobody worked them for {}.</source>
   <translation>{}: никто не управлял ({}).</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>{}: left to the automatic control for {}.</source>
   <translation>{}: работала автоматика ({}).</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Let it out of the last retarder slower.</source>
   <translation>Выпускайте его с последнего замедлителя с меньшей скоростью.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Push slower behind a bad runner, and brake a good one earlier.</source>
   <translation>За плохим бегуном надвигайте медленнее, а хороший тормозите раньше.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Only your own work earns points. Keep the Auto tick off.</source>
   <translation>Баллы даются только за вашу работу. Не включайте флажок «Авто».</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Stay at the desk until the last cut has passed.</source>
   <translation>Оставайтесь за пультом, пока не пройдёт последний отцеп.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>An engine must push it clear. Open the retarder at the exit speed.</source>
   <translation>Его придётся осаживать локомотивом. Растормаживайте, как только достигнута скорость выхода.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Brake it less, and open the retarder sooner.</source>
   <translation>Тормозите слабее и растормаживайте замедлитель раньше.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Brake it more in the position before.</source>
   <translation>Тормозите сильнее на предыдущей позиции.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Leave time between the cuts, and throw the switch as soon as it is clear.</source>
   <translation>Оставляйте интервал между отцепами и переводите стрелку, как только она освободится.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Break-up time</source>
   <translation>Время расформирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Half-runs</source>
   <translation>Полурейсы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Engine's run, km</source>
   <translation>Пробег локомотива, км</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>Energy at the wheels, kWh</source>
   <translation>Энергия на колёсах, кВт·ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_debrief_words.py" />
   <source>By kicks</source>
   <translation>Толчками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_graph.py" />
   <source>Plan-graph · {} · {} to {}</source>
   <translation>План-график · {} · с {} до {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_graph.py" />
   <source>Page {} of {}</source>
   <translation>Лист {} из {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_sheet.py" />
   <source>of {}</source>
   <translation>из {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_sheet.py" />
   <source>Accumulation: − wagons taken; dashed, the norm</source>
   <translation>Накопление: − убрано вагонов; пунктир — норма</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Regime map: {}</source>
   <translation>Режимная карта: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Driven within all limits.</source>
   <translation>Поезд проведён без нарушений.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Force limits passed</source>
   <translation>Превышений по силам</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Regime map</source>
   <translation>Режимная карта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Notches are each locomotive's mean. Below 0 is the dynamic brake.</source>
   <translation>Позиции — средние для каждого локомотива. Ниже 0 — электрический тормоз.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Locomotive {}</source>
   <translation>Локомотив {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Air brake</source>
   <translation>Автотормоз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Notch</source>
   <translation>Позиция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Height, m</source>
   <translation>Высота, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Force, kN; tension is positive</source>
   <translation>Сила, кН; растяжение положительно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Joint</source>
   <translation>Сцепка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Time, s</source>
   <translation>Время, с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Place of the head, km</source>
   <translation>Положение головы, км</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Speed</source>
   <translation>Скорость</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Wanted [speed]</source>
   <translation>Заданная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>Limit</source>
   <translation>Предел</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:g} s</source>
   <translation>{:g} с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{} vehicles, {:.0f} t, {:.0f} m</source>
   <translation>Экипажей: {}; {:.0f} т, {:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.2f} km, to the end</source>
   <translation>{:.2f} км, до конца</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.2f} km, then at rest</source>
   <translation>{:.2f} км, затем остановка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.2f} km, then stalled</source>
   <translation>{:.2f} км, затем растяжка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.2f} km, then rolled back</source>
   <translation>{:.2f} км, затем скатился назад</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.2f} km, still moving</source>
   <translation>{:.2f} км, ещё в движении</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.0f} kN at joint {}</source>
   <translation>{:.0f} кН в сцепке {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.0f} kN</source>
   <translation>{:.0f} кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Distance</source>
   <translation>Расстояние</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Running time</source>
   <translation>Время хода</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Top speed</source>
   <translation>Наибольшая скорость</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Mean speed</source>
   <translation>Средняя скорость</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Over the speed limit</source>
   <translation>Превышение скорости</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Energy of traction</source>
   <translation>Энергия на тягу</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.0f} kWh</source>
   <translation>{:.0f} кВт·ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Most tension</source>
   <translation>Наибольшее растяжение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Most compression</source>
   <translation>Наибольшее сжатие</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.0f} kWh in {}</source>
   <translation>{:.0f} кВт·ч за {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.0f} kWh in {}; the plan saves {:.1f} %</source>
   <translation>{:.0f} кВт·ч за {}; план экономит {:.1f} %</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Flat out</source>
   <translation>На пределе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>At a steady speed</source>
   <translation>С постоянной скоростью</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Saved as driven</source>
   <translation>Экономия в поездке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{:.1f} % on flat out, {:.1f} % on a steady speed</source>
   <translation>{0:.1f} % против хода на пределе, {1:.1f} % против постоянной скорости</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Corrections for forces</source>
   <translation>Поправок по силам</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>By hand</source>
   <translation>Вручную</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Automatic [driving]</source>
   <translation>Автоведение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Couplers were loaded beyond their limits. Move the handles more slowly.</source>
   <translation>Силы в сцепках превысили допустимые. Переводите рукоятки медленнее.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>The speed limit was passed. The brakes of a long train act late.</source>
   <translation>Скорость была превышена. Тормоза длинного поезда срабатывают с задержкой.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>The train rolled back. Hold it with the air brake.</source>
   <translation>Поезд скатился назад. Удерживайте его автотормозом.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>The trip ended {:.2f} km short.</source>
   <translation>До конца участка осталось {:.2f} км.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{}: tension of {:.0f} kN, limit {:.0f}, at joint {}, between {} and {}.</source>
   <translation>{}: растяжение {:.0f} кН при пределе {:.0f} в сцепке {}, между {} и {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>{}: compression of {:.0f} kN, limit {:.0f}, at joint {}, between {} and {}.</source>
   <translation>{}: сжатие {:.0f} кН при пределе {:.0f} в сцепке {}, между {} и {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>The joint is then at km {:.2f}, and the head at km {:.2f}.</source>
   <translation>Сцепка в этот момент на км {:.2f}, голова поезда на км {:.2f}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>It began at {}, at joint {}.</source>
   <translation>Начало: {}, сцепка {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Limits were passed from joint {} to {}, with up to {:.0f} kN at joint {}.</source>
   <translation>Пределы превышены в сцепках с {0} по {1}, до {2:.0f} кН в сцепке {3}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Power [regime]</source>
   <translation>Тяга</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Hold [regime]</source>
   <translation>Стабилизация</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Coast [regime]</source>
   <translation>Выбег</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Brake [regime]</source>
   <translation>Торможение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Head at km</source>
   <translation>Голова, км</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Regime</source>
   <translation>Режим</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>km/h</source>
   <translation>км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_words.py" />
   <source>Notches</source>
   <translation>Позиции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Other</source>
   <translation>Прочие</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Box wagon</source>
   <translation>Крытый вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Gondola</source>
   <translation>Полувагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Tank</source>
   <translation>Цистерна</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Flat</source>
   <translation>Платформа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Hopper</source>
   <translation>Хоппер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Refrigerated</source>
   <translation>Рефрижератор</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Coach</source>
   <translation>Пассажирский вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Type of wagon</source>
   <translation>Род вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Destination</source>
   <translation>Назначение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Empty</source>
   <translation>Порожний</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Under {} %</source>
   <translation>До {} %</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Over {} %</source>
   <translation>Свыше {} %</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Load, of capacity</source>
   <translation>Загрузка, от грузоподъёмности</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Under {} h</source>
   <translation>До {} ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>{}–{} h</source>
   <translation>{}–{} ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Over {} h</source>
   <translation>Свыше {} ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_colouring.py" />
   <source>Time in the station</source>
   <translation>Простой на станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>Made by the automatic director.</source>
   <translation>Составлена автоматическим режиссёром.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>The yard</source>
   <translation>Парк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>The hump</source>
   <translation>Горка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>From the tower</source>
   <translation>С горочного поста</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>A train arrives</source>
   <translation>Прибывает поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>Kicking</source>
   <translation>Толчки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>A new train is made up</source>
   <translation>Формируется новый поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>A train departs</source>
   <translation>Отправляется поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>Over the crest</source>
   <translation>Через горб</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>In the retarder</source>
   <translation>В замедлителе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>In the bowl</source>
   <translation>В сортировочном парке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>The hump at its busiest.</source>
   <translation>Горка в разгар работы.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>An alarm</source>
   <translation>Тревога</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>A warning</source>
   <translation>Предупреждение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>Trains arrived: {}.</source>
   <translation>Прибыло поездов: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>Wagons humped: {}.</source>
   <translation>Распущено вагонов: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>Trains departed: {}.</source>
   <translation>Отправлено поездов: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_directing.py" />
   <source>At the end</source>
   <translation>Итог</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_look.py" />
   <source>there is no colouring '{}'</source>
   <translation>нет раскраски «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_look.py" />
   <source>Choose from {}</source>
   <translation>Выберите из: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_look.py" />
   <source>there is no light '{}'</source>
   <translation>нет освещения «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_open_line/_scene.py" />
   <source>Coupler force, kN</source>
   <translation>Сила в сцепке, кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_open_line/_scene.py" />
   <source>{:.0f} tension</source>
   <translation>{:.0f} растяжение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_open_line/_scene.py" />
   <source>{:.0f} compression</source>
   <translation>{:.0f} сжатие</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_open_line/_scene.py" />
   <source>Over the limit</source>
   <translation>Выше предела</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_open_line/_scene.py" />
   <source>Joint {}: {:.0f} kN, at km {:.2f}</source>
   <translation>Сцепка {}: {:.0f} кН, км {:.2f}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_open_line/_scene.py" />
   <source>km {}</source>
   <translation>км {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_cutaway.py" />
   <source>m</source>
   <translation>м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_cutaway.py" />
   <source>Ballast</source>
   <translation>Балласт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_cutaway.py" />
   <source>Subgrade</source>
   <translation>Земляное полотно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_key.py" />
   <source>Days until a limit is reached</source>
   <translation>Суток до достижения предела</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_key.py" />
   <source>already past a limit</source>
   <translation>предел уже превышен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_key.py" />
   <source>{}: peak so far</source>
   <translation>{}: максимум</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_key.py" />
   <source>past {:g} in ballast, {:g} in subgrade</source>
   <translation>выше {:g} в балласте, {:g} в грунте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_key.py" />
   <source>Vertical stress in the ground</source>
   <translation>Вертикальное напряжение в грунте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_key.py" />
   <source>past the limit of {}</source>
   <translation>за пределом {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_look.py" />
   <source>there is no measure '{}'</source>
   <translation>нет показателя «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_look.py" />
   <source>there is no map '{}'</source>
   <translation>нет карты «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_look.py" />
   <source>there is no cut '{}'</source>
   <translation>нет разреза «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_look.py" />
   <source>there is no look of bodies '{}'</source>
   <translation>нет вида кузовов «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_look.py" />
   <source>an exaggeration of {:g} is out of range</source>
   <translation>увеличение {:g} вне допустимых пределов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_look.py" />
   <source>Give 1 to {:g}</source>
   <translation>Укажите от 1 до {:g}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_mode.py" />
   <source>a limit has been passed here</source>
   <translation>здесь был превышен предел</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_mode.py" />
   <source>Deflection is drawn {:g} times as large</source>
   <translation>Прогиб показан с увеличением ×{:g}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Report</source>
   <translation>Отчёт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Opening {}</source>
   <translation>Открывается: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Making the plan</source>
   <translation>Составление плана</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Playing the plan</source>
   <translation>Проигрывание плана</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Running the study</source>
   <translation>Идёт исследование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Save the study</source>
   <translation>Сохранить исследование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>A study is written for a scenario</source>
   <translation>Исследование пишется для сценария</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Open one, and not its recording</source>
   <translation>Откройте сценарий, а не его запись</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Running the replication</source>
   <translation>Прогон повтора</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Finding the capacity</source>
   <translation>Расчёт пропускной способности</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Testing</source>
   <translation>Проверка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Fitting</source>
   <translation>Подбор</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Choose the profile that they rolled down</source>
   <translation>Выберите профиль, по которому они скатывались</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>No run is open</source>
   <translation>Прогон не открыт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Open a shift, or choose a file</source>
   <translation>Откройте смену или выберите файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>No observations are chosen</source>
   <translation>Наблюдения не выбраны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Choose their table first</source>
   <translation>Сначала выберите их таблицу</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>None</source>
   <translation>Нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Open the station of this report, to see its channels.</source>
   <translation>Чтобы увидеть каналы, откройте станцию этого отчёта.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Writing {}</source>
   <translation>Запись: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_analyst.py" />
   <source>Save the report</source>
   <translation>Сохранить отчёт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>File…</source>
   <translation>Файл…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Open</source>
   <translation>Открыть</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Plan [of formation]</source>
   <translation>План</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Study</source>
   <translation>Опыты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Capacity [of a station]</source>
   <translation>Мощность</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Verify</source>
   <translation>Сверка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Save as PDF…</source>
   <translation>Сохранить в PDF…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Export as XLSX…</source>
   <translation>Экспорт в XLSX…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>No results yet</source>
   <translation>Результатов пока нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>They appear here, and their tables and charts below the scene.</source>
   <translation>Они появятся здесь, а таблицы и графики — под сценой.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>The PDF lists {} more.</source>
   <translation>Остальные перечислены в PDF: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>{} (chart)</source>
   <translation>{} (график)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>The open run</source>
   <translation>Открытый прогон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Shift</source>
   <translation>Смена</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>From the moment that is shown</source>
   <translation>С показанного момента</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Try so many times more orders of work</source>
   <translation>Во столько раз больше вариантов очерёдности</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Effort</source>
   <translation>Глубина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Make the plan</source>
   <translation>Составить план</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Play it and compare</source>
   <translation>Проиграть и сравнить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Costs of this run's two-group trains</source>
   <translation>Затраты на двухгруппные поезда прогона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>None: this computer</source>
   <translation>Нет: этот компьютер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>The number of the replication</source>
   <translation>Номер повтора</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Dask scheduler</source>
   <translation>Планировщик Dask</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Run the study</source>
   <translation>Провести</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Write a study…</source>
   <translation>Составить…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Open in 3D</source>
   <translation>Открыть в 3D</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>h</source>
   <translation>ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>As in the shift</source>
   <translation>Как в смене</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Show on the diagram the most moves that can run at once</source>
   <translation>Показать на схеме наибольшее число параллельных передвижений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Technical crews</source>
   <translation>Бригады ПТО</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Each run</source>
   <translation>Каждый прогон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Find the capacity</source>
   <translation>Рассчитать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Channels</source>
   <translation>Каналы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Choose a table</source>
   <translation>Выберите таблицу</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>All trains</source>
   <translation>Все поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Only what shares wagons with this train</source>
   <translation>Только то, что связано с вагонами этого поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Window [of time]</source>
   <translation>Окно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Test</source>
   <translation>Проверить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Norms against physics</source>
   <translation>Нормы и физика</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Fit times</source>
   <translation>Подбор времён</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_panel.py" />
   <source>Fit resistance…</source>
   <translation>Подбор сопротивления…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Write a study</source>
   <translation>Составить исследование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Save…</source>
   <translation>Сохранить…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Gamma</source>
   <translation>Гамма</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Exponential</source>
   <translation>Показательное</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Lognormal</source>
   <translation>Логнормальное</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Normal</source>
   <translation>Нормальное</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Uniform</source>
   <translation>Равномерное</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Constant</source>
   <translation>Постоянное</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Near the timetable</source>
   <translation>Около расписания</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Changed</source>
   <translation>С изменениями</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Whichever costs less</source>
   <translation>Что дешевле</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Intervals between trains</source>
   <translation>Интервалы между поездами</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Durations of work</source>
   <translation>Длительность работ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Of that, warm-up</source>
   <translation>Из них разгон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>The variant to compare</source>
   <translation>Вариант для сравнения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Traffic</source>
   <translation>Поездная работа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Engine to do without</source>
   <translation>Обойтись без локомотива</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Closed tracks</source>
   <translation>Закрытые пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>Humping speed</source>
   <translation>Скорость роспуска</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_analyst/_study_form.py" />
   <source>As it is</source>
   <translation>Как есть</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_app.py" />
   <source>Gorka has met a fault of its own.</source>
   <translation>В программе Gorka произошла внутренняя ошибка.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>train</source>
   <translation>поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>break-up</source>
   <translation>расформирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>shunting</source>
   <translation>манёвры</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>work</source>
   <translation>работа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>wait</source>
   <translation>ожидание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>delay</source>
   <translation>задержка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>stands</source>
   <translation>стоянка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>outage</source>
   <translation>отказ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>, train {}</source>
   <translation>, поезд {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>Waits: {}</source>
   <translation>Ожидания: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bars.py" />
   <source>Prolonging delays: {}</source>
   <translation>Продлевающие задержки: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_board.py" />
   <source>Zoom in</source>
   <translation>Приблизить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_board.py" />
   <source>Zoom out</source>
   <translation>Отдалить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_board.py" />
   <source>Show the whole</source>
   <translation>Показать целиком</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_board.py" />
   <source>Diagram</source>
   <translation>Схема</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_board.py" />
   <source>Plan-graph</source>
   <translation>План-график</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_board.py" />
   <source>Indicators</source>
   <translation>Показатели</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_board.py" />
   <source>Comparison</source>
   <translation>Сравнение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bookmarks.py" />
   <source>Bookmark</source>
   <translation>Закладка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bookmarks.py" />
   <source>Note for {}</source>
   <translation>Заметка на {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bookmarks.py" />
   <source>There is no bookmark at this moment</source>
   <translation>На этом моменте нет закладки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_bookmarks.py" />
   <source>Go to one first, with J</source>
   <translation>Сначала перейдите к ней клавишей J</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_camera_names.py" />
   <source>Front {}</source>
   <translation>Фронт {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_camera_names.py" />
   <source>Overview</source>
   <translation>Обзор</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_camera_names.py" />
   <source>Hump</source>
   <translation>Горка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_camera_names.py" />
   <source>Follow</source>
   <translation>Слежение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_camera_names.py" />
   <source>Station</source>
   <translation>Станция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_camera_names.py" />
   <source>Tower</source>
   <translation>Пост</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_camera_names.py" />
   <source>Cab</source>
   <translation>Кабина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_camera_names.py" />
   <source>Trackside</source>
   <translation>У пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>raised track</source>
   <translation>повышенный путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>wheel loader</source>
   <translation>ковшовый погрузчик</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>grab crane with a stockpile</source>
   <translation>грейферный кран со штабелем</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>grab crane</source>
   <translation>грейферный кран</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>conveyor and chute</source>
   <translation>конвейер с лотком</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>travelling chute</source>
   <translation>передвижной лоток</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>gantry crane with a yard</source>
   <translation>козловой кран с площадкой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>gantry crane</source>
   <translation>козловой кран</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>shed with forklifts</source>
   <translation>крытый склад с погрузчиками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>forklift</source>
   <translation>вилочный погрузчик</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Handles wagons</source>
   <translation>Грузит вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Serves a lorry</source>
   <translation>Грузит авто</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Shut</source>
   <translation>Закрыт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Idle [a front]</source>
   <translation>Свободен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>The bays under the wagon are full, or hold another cargo.</source>
   <translation>Секции под вагоном полны или заняты другим грузом.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Every bay is full, or holds another cargo.</source>
   <translation>Все секции полны или заняты другим грузом.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Kind [of a front]</source>
   <translation>Тип</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>no equipment: the customers' own lorries do the work, in a set time</source>
   <translation>без механизмов: работают автомобили клиентов, по норме времени</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Full length</source>
   <translation>Полная длина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{:.0f} m</source>
   <translation>{:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Length</source>
   <translation>Длина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{:.0f} m, on track {}</source>
   <translation>{:.0f} м, на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Rate [of a front]</source>
   <translation>Темп</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>up to {:.0f} t/h</source>
   <translation>до {:.0f} т/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Hours [of a front]</source>
   <translation>Часы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{:.0f} t</source>
   <translation>{:.0f} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Floor bears</source>
   <translation>Пол выдержит</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{:.0f} kPa</source>
   <translation>{:.0f} кПа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Store</source>
   <translation>Склад</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{:.1f} of {:.0f} t</source>
   <translation>{:.1f} из {:.0f} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Bays in use</source>
   <translation>Занято секций</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{} of {}</source>
   <translation>{} из {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Floor pressure</source>
   <translation>Давление на пол</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{:.1f} of {:.0f} kPa</source>
   <translation>{:.1f} из {:.0f} кПа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Type [of a machine]</source>
   <translation>Тип</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Lifts</source>
   <translation>Поднимает</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Speeds</source>
   <translation>Скорости</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{:g} along, {:g} across, {:g} up, m/s</source>
   <translation>{:g} вдоль, {:g} поперёк, {:g} вверх, м/с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Machines</source>
   <translation>Механизмы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Number [how many]</source>
   <translation>Число</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>On the track</source>
   <translation>На пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>none</source>
   <translation>нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{} more</source>
   <translation>ещё {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>In the lane</source>
   <translation>В проезде</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>At the gate</source>
   <translation>У ворот</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Lorries</source>
   <translation>Автомобили</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{}, held by {}</source>
   <translation>{}, занимает {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>shut until {}</source>
   <translation>закрыт до {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>open now</source>
   <translation>сейчас открыт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>it stands by</source>
   <translation>ожидает работы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Role</source>
   <translation>Роль</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Load [on a machine]</source>
   <translation>Груз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Control point</source>
   <translation>Контрольная точка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>x {:.1f}, y {:.1f}, z {:.1f} m</source>
   <translation>x {:.1f}, y {:.1f}, z {:.1f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>Mean cycle</source>
   <translation>Средний цикл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>{:.0f} s, of {} in the run</source>
   <translation>{:.0f} с, всего {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_front_facts.py" />
   <source>round the clock</source>
   <translation>круглосуточно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_page.py" />
   <source>Fronts</source>
   <translation>Фронты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_page.py" />
   <source>Loading fronts</source>
   <translation>Грузовые фронты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_sheet.py" />
   <source>Show [in the scene]</source>
   <translation>Показать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_sheet.py" />
   <source>Fly the camera to this front</source>
   <translation>Перевести камеру на этот фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>{:.1f} t</source>
   <translation>{:.1f} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>no load</source>
   <translation>без груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>{}, {} pcs</source>
   <translation>{}, {} шт.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>Mass</source>
   <translation>Масса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>cargo {:.1f} t</source>
   <translation>груз {:.1f} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>empty</source>
   <translation>порожний</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>Handling</source>
   <translation>Грузовая работа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>{:.1f} t over its capacity of {:g} t</source>
   <translation>на {:.1f} т сверх грузоподъёмности {:g} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>Overload</source>
   <translation>Перегруз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>Cargo</source>
   <translation>Груз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>Passengers</source>
   <translation>Пассажиры</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>one piece</source>
   <translation>одно место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>State [of cargo]</source>
   <translation>Вид груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>Loading gauge</source>
   <translation>Габарит погрузки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>{:.0f} mm out</source>
   <translation>нарушен на {:.0f} мм</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>within</source>
   <translation>соблюдён</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>{:.1f} kPa</source>
   <translation>{:.1f} кПа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>gross {:.1f} t</source>
   <translation>брутто {:.1f} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>floor {:.1f} kPa</source>
   <translation>на пол {:.1f} кПа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>being handled</source>
   <translation>идёт грузовая работа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>under way until {}; it cannot be moved</source>
   <translation>идёт до {}; двигать вагон нельзя</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>in bulk</source>
   <translation>навалочный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>in containers</source>
   <translation>в контейнерах</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>long load</source>
   <translation>длинномерный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>packaged</source>
   <translation>тарно-штучный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cargo/_wagon_facts.py" />
   <source>liquid</source>
   <translation>наливной</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Only what differs</source>
   <translation>Только различия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Indicator</source>
   <translation>Показатель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Nothing differs</source>
   <translation>Различий нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>by kicks</source>
   <translation>толчками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>over the hump</source>
   <translation>с горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Arrival</source>
   <translation>Прибытие</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Break-up</source>
   <translation>Расформирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Break-up begins</source>
   <translation>Начало расформирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Break-up ends</source>
   <translation>Конец расформирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Break-up takes</source>
   <translation>Время расформирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Break-up energy</source>
   <translation>Энергия на расформирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Make-up</source>
   <translation>Формирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Departure</source>
   <translation>Отправление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Waits</source>
   <translation>Ожидания</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Number</source>
   <translation>Номер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Wagons of the original</source>
   <translation>Вагонов исходного поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>{} for {}</source>
   <translation>{} назначением {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>{}: only in the original</source>
   <translation>{}: только в исходном расчёте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>{}: only in the branch</source>
   <translation>{}: только в варианте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_comparison.py" />
   <source>Original</source>
   <translation>Исходный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Add…</source>
   <translation>Добавить…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Sample</source>
   <translation>Пример</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Add the train of the demonstration</source>
   <translation>Добавить демонстрационный состав</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Remove</source>
   <translation>Убрать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Earlier</source>
   <translation>Раньше</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Wagon</source>
   <translation>Вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Type</source>
   <translation>Род</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Tare, t</source>
   <translation>Тара, т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Cargo, t</source>
   <translation>Груз, т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Cover code</source>
   <translation>Код прикрытия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Special mark</source>
   <translation>Особая отметка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>Add a consist: a natural list, or a table of wagons</source>
   <translation>Добавьте состав: натурный лист или таблицу вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_consists.py" />
   <source>{}, {:.0f} t, {:.0f} m, {}</source>
   <translation>{}, {:.0f} т, {:.0f} м, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_curve_panel.py" />
   <source>Grey: retarders. Pale: the tail is still in one</source>
   <translation>Серым — замедлители, бледным — хвост ещё в замедлителе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_curve_panel.py" />
   <source>Clear the selection (Esc)</source>
   <translation>Снять выделение (Esc)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_curve_panel.py" />
   <source>Cut {} to track {}: {}</source>
   <translation>Отцеп {} на путь {}: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_curve_plot.py" />
   <source>Click to go to the moment when the cut was there</source>
   <translation>Щёлкните, чтобы перейти к моменту, когда отцеп был здесь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_curve_plot.py" />
   <source>head of the cut, m from the crest</source>
   <translation>голова отцепа, м от горба</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_curve_plot.py" />
   <source>height, m</source>
   <translation>высота, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_curve_plot.py" />
   <source>Retarder {}</source>
   <translation>Замедлитель {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cut_list.py" />
   <source>Train {}</source>
   <translation>Поезд {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cut_list.py" />
   <source>Status</source>
   <translation>Состояние</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_cut_list.py" />
   <source>Train {}, for {}</source>
   <translation>Поезд {}, назначение {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_desk.py" />
   <source>The run could not finish. The recording shows how far it came.</source>
   <translation>Расчёт не удалось довести до конца. Запись показывает, докуда он дошёл.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_desk.py" />
   <source>Summary lists {} more.</source>
   <translation>В итогах указано ещё: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_desk.py" />
   <source>Saved {}</source>
   <translation>Сохранено: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_desk.py" />
   <source>{}: another open run is in this file. Give another name.</source>
   <translation>{}: в этом файле другой открытый расчёт. Задайте другое имя.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_desk.py" />
   <source>Save the recording</source>
   <translation>Сохранить запись</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_desk.py" />
   <source>This run</source>
   <translation>Этот расчёт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_diagram.py" />
   <source>Track diagram</source>
   <translation>Схема путей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_diagram_labels.py" />
   <source>{} failed</source>
   <translation>{}: отказ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_diagram_labels.py" />
   <source>{} waits</source>
   <translation>{} ждёт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_dial.py" />
   <source>day {}</source>
   <translation>день {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_dispatching.py" />
   <source>Any order…</source>
   <translation>Любое распоряжение…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_dispatching.py" />
   <source>{} is open</source>
   <translation>Открыто: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_dispatching.py" />
   <source>Running on: {}</source>
   <translation>Расчёт продолжается: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_doings.py" />
   <source>Broken up at {}</source>
   <translation>Расформирован в {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_doings.py" />
   <source>Left at {}</source>
   <translation>Ушёл в {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_doings.py" />
   <source>Done</source>
   <translation>Выполнено</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_doings.py" />
   <source>Stands</source>
   <translation>Стоит</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_doings.py" />
   <source>Late, was due at {}</source>
   <translation>Опаздывает, ожидался в {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_doings.py" />
   <source>Due at {}</source>
   <translation>Ожидается в {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_doings.py" />
   <source>Not made up yet</source>
   <translation>Ещё не сформирован</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_doings.py" />
   <source>Idle</source>
   <translation>Свободен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_doings.py" />
   <source>Out of order</source>
   <translation>Неисправность</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_editor.py" />
   <source>Commands</source>
   <translation>Команды</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_editor.py" />
   <source>Problems</source>
   <translation>Замечания</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_editor.py" />
   <source>Save</source>
   <translation>Сохранить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_editor.py" />
   <source>Save as…</source>
   <translation>Сохранить как…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_editor.py" />
   <source>Undo</source>
   <translation>Отменить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_editor.py" />
   <source>Redo</source>
   <translation>Вернуть</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_editor.py" />
   <source>Checking…</source>
   <translation>Проверка…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_editor.py" />
   <source>not saved</source>
   <translation>не сохранено</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_editor.py" />
   <source>No copy can be kept against a crash, so save often.</source>
   <translation>Резервную копию на случай сбоя записать не удаётся, сохраняйте чаще.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_editors.py" />
   <source>My shift</source>
   <translation>Моя смена</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_matching_form.py" />
   <source>Match the columns</source>
   <translation>Сопоставьте столбцы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_matching_form.py" />
   <source>Take them</source>
   <translation>Взять</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_matching_form.py" />
   <source>Trains</source>
   <translation>Поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_matching_form.py" />
   <source>Nothing to take</source>
   <translation>Ничего не брать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_matching_form.py" />
   <source>It lists</source>
   <translation>В ней</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_matching_form.py" />
   <source>Headings in row</source>
   <translation>Заголовки в строке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_matching_form.py" />
   <source>Leave out</source>
   <translation>Пропустить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_matching_form.py" />
   <source>Rows to take: {}. What is grey is left out.</source>
   <translation>Будет взято строк: {}. Серое пропускается.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_matching_form.py" />
   <source>No column is chosen for the time at which a train is due.</source>
   <translation>Не выбран столбец со временем подхода поезда.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>m/s</source>
   <translation>м/с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>Falls, ‰</source>
   <translation>Спуск, ‰</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>Divide</source>
   <translation>Разделить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>The profile</source>
   <translation>Профиль</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>The design runners</source>
   <translation>Расчётные бегуны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>Very bad runner, in frost</source>
   <translation>Очень плохой бегун, в мороз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>Very good runner</source>
   <translation>Очень хороший бегун</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>The same, braked</source>
   <translation>Он же с торможением</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>From the crest, m</source>
   <translation>От вершины, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>The very bad runner rolls beyond {:.0f} m.</source>
   <translation>Очень плохой бегун уходит дальше {:.0f} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>The very bad runner stops at {:.0f} m, bound for track {}.</source>
   <translation>Очень плохой бегун останавливается на {:.0f} м, следуя на путь {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_profile_page.py" />
   <source>The retarders can slow the very good one to {:.1f} m/s.</source>
   <translation>Замедлители могут снизить скорость очень хорошего до {:.1f} м/с.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Not set</source>
   <translation>Не задано</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Name</source>
   <translation>Название</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Click a track, an end, a retarder or a front. Drag to move the plan, and turn the wheel to zoom.</source>
   <translation>Щёлкните путь, его конец, замедлитель или фронт. План двигают мышью, масштаб меняют колесом.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>{:.1f} km of track; switches: {}</source>
   <translation>Путей {:.1f} км; стрелок: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Track of {:.0f} m</source>
   <translation>Путь длиной {:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Boundary</source>
   <translation>Граница</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>End of the track</source>
   <translation>Конец пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Retarder</source>
   <translation>Замедлитель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Destinations</source>
   <translation>Назначения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Parted by semicolons</source>
   <translation>Через точку с запятой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Speed limit</source>
   <translation>Ограничение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Rail</source>
   <translation>Рельс</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Sleepers</source>
   <translation>Шпалы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Depth of ballast</source>
   <translation>Толщина балласта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Condition</source>
   <translation>Состояние</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Trains come in here</source>
   <translation>Здесь поезда входят</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Trains go out here</source>
   <translation>Здесь поезда выходят</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>An end with no line has a buffer stop.</source>
   <translation>Конец пути без линии — это упор.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Position</source>
   <translation>Позиция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Place</source>
   <translation>Место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Energy height</source>
   <translation>Энерг. высота</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Highest entry speed</source>
   <translation>Скорость входа, до</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Rate</source>
   <translation>Производительность</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>t/h</source>
   <translation>т/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_properties.py" />
   <source>Working hours</source>
   <translation>Часы работы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Add tables or natural lists…</source>
   <translation>Добавить таблицы или натурные листы…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Add a row</source>
   <translation>Добавить строку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Remove rows</source>
   <translation>Удалить строки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Move up</source>
   <translation>Выше</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Move down</source>
   <translation>Ниже</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Propose the plan anew</source>
   <translation>Предложить план заново</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Save and run</source>
   <translation>Сохранить и выполнить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Choose tables or natural lists</source>
   <translation>Выберите таблицы или натурные листы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>It is ready to run.</source>
   <translation>Смена готова к выполнению.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>{}, row {}: {}</source>
   <translation>{}, строка {}: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Add your tables of trains and wagons, or natural lists. You can drop them here.</source>
   <translation>Добавьте свои таблицы поездов и вагонов или натурные листы. Их можно перетащить сюда.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Choose a station</source>
   <translation>Выбор станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Choose…</source>
   <translation>Выбрать…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Begins</source>
   <translation>Начало</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_shift_editor.py" />
   <source>Hours</source>
   <translation>Часы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Choose [a tool]</source>
   <translation>Выбор</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Add a track</source>
   <translation>Добавить путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Click where it branches off; then beside that track for a dead end, or on it for a loop.</source>
   <translation>Щёлкните место примыкания, а затем рядом с этим путём для тупика или на нём для сквозного пути.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Crossover</source>
   <translation>Съезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Click one track, and then its neighbour farther on.</source>
   <translation>Щёлкните один путь, а затем соседний немного дальше.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Click an end, or the place where the station should end.</source>
   <translation>Щёлкните конец пути или место, где станция должна кончаться.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Click a place below the crest.</source>
   <translation>Щёлкните место ниже вершины горки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Click a track with room beside it.</source>
   <translation>Щёлкните путь, рядом с которым есть место.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Whole plan</source>
   <translation>Весь план</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Hump profile</source>
   <translation>Профиль горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Show in 3D</source>
   <translation>Показать в 3D</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>New shift…</source>
   <translation>Новая смена…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>Track {} now ends at the new switch, and is {:.0f} m long.</source>
   <translation>Путь {} теперь кончается у новой стрелки, его длина {:.0f} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_editor.py" />
   <source>None found.</source>
   <translation>Замечаний нет.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_plan.py" />
   <source>Plan of the station</source>
   <translation>План станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_station_plan.py" />
   <source>Crest</source>
   <translation>Вершина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>New station from a template</source>
   <translation>Новая станция по шаблону</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>Draw it</source>
   <translation>Построить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>My station</source>
   <translation>Моя станция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>One yard for all trains, beside the hump</source>
   <translation>Один парк для всех поездов, рядом с горкой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>Receiving yard, hump and bowl in series</source>
   <translation>Парк приёма, горка и сортировочный парк последовательно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>Layout</source>
   <translation>Схема</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>Receiving tracks</source>
   <translation>Пути приёма</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>Departure tracks</source>
   <translation>Пути отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>Their useful length</source>
   <translation>Их полезная длина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>Groups in the bowl</source>
   <translation>Пучков в сортировочном парке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_template_form.py" />
   <source>Tracks in a group</source>
   <translation>Путей в пучке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Receiving [a role]</source>
   <translation>Приём</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Departure [a role]</source>
   <translation>Отправление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Transit [a role]</source>
   <translation>Транзит</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Passenger [a role]</source>
   <translation>Пассажирский</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Bowl [a role]</source>
   <translation>Сортировочный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Front [a role]</source>
   <translation>Грузовой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Holding [a role]</source>
   <translation>Выставочный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Depot [a role]</source>
   <translation>Деповской</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Shunter's [a role]</source>
   <translation>Локомотивный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Lead [a role]</source>
   <translation>Вытяжной</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Running [a role]</source>
   <translation>Ходовой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Shed</source>
   <translation>Крытый склад</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Gantry crane</source>
   <translation>Козловой кран</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Grab crane</source>
   <translation>Грейферный кран</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Conveyor</source>
   <translation>Конвейер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Raised track</source>
   <translation>Повышенный путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>concrete [of sleepers]</source>
   <translation>железобетонные</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>timber [of sleepers]</source>
   <translation>деревянные</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>crushed stone</source>
   <translation>щебень</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>gravel</source>
   <translation>гравий</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>sand</source>
   <translation>песок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>loam</source>
   <translation>суглинок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>soft clay</source>
   <translation>мягкая глина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Formation plan</source>
   <translation>План формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Firm paths</source>
   <translation>Твёрдые нитки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>What happened</source>
   <translation>Исполненная работа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Roster</source>
   <translation>Наряд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Due</source>
   <translation>По графику</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Date</source>
   <translation>Дата</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Day</source>
   <translation>Сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Date of arrival</source>
   <translation>Дата прибытия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Date of departure</source>
   <translation>Дата отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>From line</source>
   <translation>С линии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>To line</source>
   <translation>На линию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Category</source>
   <translation>Категория</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Wagon number</source>
   <translation>Номер вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Gross, t</source>
   <translation>Брутто, т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Containers</source>
   <translation>Контейнеры</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Not to be humped</source>
   <translation>С горки не спускать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Hump with care</source>
   <translation>Спускать с горки осторожно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_editors/_words.py" />
   <source>Then joins</source>
   <translation>Затем в поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_event_list.py" />
   <source>All</source>
   <translation>Все</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_event_list.py" />
   <source>Warnings, alarms</source>
   <translation>Предупреждения, тревоги</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_event_list.py" />
   <source>Alarms</source>
   <translation>Тревоги</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_event_list.py" />
   <source>Bookmarks</source>
   <translation>Закладки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_event_list.py" />
   <source>Text or train</source>
   <translation>Текст, поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_event_list.py" />
   <source>No event fits these filters.</source>
   <translation>Под эти фильтры не подходит ни одно событие.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_event_list.py" />
   <source>Severity</source>
   <translation>Важность</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_event_list.py" />
   <source>Kind</source>
   <translation>Вид</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_event_list.py" />
   <source>Text</source>
   <translation>Текст</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_event_list.py" />
   <source>Any kind</source>
   <translation>Все виды</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>{}, not {}</source>
   <translation>{}, а не {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>{} on {}</source>
   <translation>{}, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>not in the station</source>
   <translation>вне станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Speed ordered</source>
   <translation>Заданная скорость</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Shunting</source>
   <translation>Манёвры</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Model</source>
   <translation>Модель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>{}, {:.2f} m, {} axles</source>
   <translation>{}, {:.2f} м, {:ось|оси|осей}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Inferred</source>
   <translation>Принято</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>track {}</source>
   <translation>путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>the approach</source>
   <translation>путь надвига</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>the descent</source>
   <translation>спускная часть</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>a connecting track</source>
   <translation>соединительный путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>{}, wagon {} of {}</source>
   <translation>{}, вагон {} из {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>{:.2f} N/kN</source>
   <translation>{:.2f} Н/кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>{}, estimated {:.2f}</source>
   <translation>{}, оценка {:.2f}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Resistance</source>
   <translation>Сопротивление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>at rest</source>
   <translation>в покое</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>being thrown, {:.0%}</source>
   <translation>переводится, {:.0%}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Set for</source>
   <translation>Положение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>To bowl tracks</source>
   <translation>На пути парка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Throw time</source>
   <translation>Время перевода</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Joins edges</source>
   <translation>Соединяет участки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>the left leg</source>
   <translation>налево</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>the right leg</source>
   <translation>направо</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>{} … {} ({} tracks)</source>
   <translation>{} … {} ({:путь|пути|путей})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>stage {} of {}</source>
   <translation>ступень {} из {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>released</source>
   <translation>расторможен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Pressure</source>
   <translation>Давление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>{:.1f} m</source>
   <translation>{:.1f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>{:.2f} m</source>
   <translation>{:.2f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Entry limit</source>
   <translation>Скорость входа, до</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Closes in</source>
   <translation>Затормаживание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_facts.py" />
   <source>Releases in</source>
   <translation>Оттормаживание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_form.py" />
   <source>'{}' is not {}</source>
   <translation>«{}» — это не {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_form.py" />
   <source>Write it like {}</source>
   <translation>Напишите так: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_form.py" />
   <source>°C</source>
   <translation>°C</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_form.py" />
   <source>A negative value is a tail wind</source>
   <translation>Отрицательное значение — попутный ветер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_form.py" />
   <source>Temperature</source>
   <translation>Температура</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_form.py" />
   <source>Head wind</source>
   <translation>Встречный ветер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_front_cameras.py" />
   <source>Loading front</source>
   <translation>Грузовой фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_film.py" />
   <source>Play</source>
   <translation>Пуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_film.py" />
   <source>{:.1f} s</source>
   <translation>{:.1f} с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_film.py" />
   <source>Pause</source>
   <translation>Пауза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Heap test</source>
   <translation>Опыт с насыпью</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Pour</source>
   <translation>Насыпать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Close</source>
   <translation>Закрыть</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Change it to pour a cargo of your own</source>
   <translation>Измените его, чтобы насыпать свой груз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>A chute</source>
   <translation>Лоток</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>A grab</source>
   <translation>Грейфер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>A wagon's hatches</source>
   <translation>Люки вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>The same seed gives the same heap</source>
   <translation>То же зерно случайности даёт ту же насыпь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Pouring the heap</source>
   <translation>Насыпаем груз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Angle of repose</source>
   <translation>Угол естественного откоса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Falls from</source>
   <translation>Откуда сыплется</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Seed [of a heap]</source>
   <translation>Зерно случайности</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Wanted angle</source>
   <translation>Заданный угол</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Measured angle</source>
   <translation>Измеренный угол</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Height</source>
   <translation>Высота</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Grains</source>
   <translation>Частиц</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_heap_form.py" />
   <source>Their friction</source>
   <translation>Их трение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_section.py" />
   <source>Cross-section of the heap</source>
   <translation>Поперечный разрез насыпи</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_section.py" />
   <source>Choose a cargo, and press Pour.</source>
   <translation>Выберите груз и нажмите «Насыпать».</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_section.py" />
   <source>Measured {:.1f}°</source>
   <translation>Измерено {:.1f}°</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_heap/_section.py" />
   <source>Wanted {:.1f}°</source>
   <translation>Задано {:.1f}°</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Drag</source>
   <translation>Перетаскивание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Pan</source>
   <translation>Сдвиг</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Right drag, Shift+drag</source>
   <translation>Правой кнопкой или с Shift</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Orbit</source>
   <translation>Поворот</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Wheel</source>
   <translation>Колесо</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Zoom at the pointer</source>
   <translation>Масштаб у указателя</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Click</source>
   <translation>Щелчок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Inspect what is there</source>
   <translation>Сведения об объекте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Double click</source>
   <translation>Двойной щелчок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Follow a wagon, or zoom in</source>
   <translation>Следить за вагоном или приблизить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Right click</source>
   <translation>Правый щелчок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>In a shift: give an order about what is there</source>
   <translation>В смене: дать распоряжение об объекте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Zoom the diagram, or scroll the plan-graph</source>
   <translation>Масштаб схемы или прокрутка плана-графика</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Ctrl+wheel</source>
   <translation>Ctrl+колесо</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Zoom the plan-graph</source>
   <translation>Масштаб плана-графика</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Inspect; in the plan-graph also go there, or fold a group of rows</source>
   <translation>Сведения; на плане-графике также переход к моменту или свёртка группы строк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Show in the scene what is in the diagram</source>
   <translation>Показать объект схемы в сцене</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Mouse</source>
   <translation>Мышь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Mouse in the diagram and the plan-graph</source>
   <translation>Мышь на схеме и плане-графике</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_help.py" />
   <source>Mouse and keys</source>
   <translation>Мышь и клавиши</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Open another station, or import its map again and give the place of the crest</source>
   <translation>Откройте другую станцию или импортируйте карту заново, указав место горба</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>the station '{}' has no hump</source>
   <translation>на станции «{}» нет горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Hump a train</source>
   <translation>Роспуск состава</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Start humping</source>
   <translation>Распустить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>none chosen</source>
   <translation>не выбрана</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Add consists</source>
   <translation>Добавить составы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Each bowl track is filled to a random share of its length, up to this</source>
   <translation>Каждый сортировочный путь заполняется на случайную долю длины, не больше этой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>The same seed gives the same run</source>
   <translation>Одно и то же зерно даёт один и тот же расчёт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Consists</source>
   <translation>Составы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Standing wagons</source>
   <translation>Вагоны в парке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Seed</source>
   <translation>Зерно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>There is no station to work on</source>
   <translation>Станция не выбрана</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Choose one that has a hump</source>
   <translation>Выберите станцию с горкой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>There is no train to hump</source>
   <translation>Нет состава для роспуска</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Add a natural list, or a table of wagons</source>
   <translation>Добавьте натурный лист или таблицу вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Choose a station or a recording; a map must be imported first</source>
   <translation>Выберите станцию или запись; карту нужно сначала импортировать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>this is not a station</source>
   <translation>это не станция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_hump_form.py" />
   <source>Reading</source>
   <translation>Чтение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Import a map</source>
   <translation>Импорт карты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Import…</source>
   <translation>Импортировать…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>latitude, longitude; … (optional)</source>
   <translation>широта, долгота; … (необязательно)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>west, south, east, north (optional)</source>
   <translation>запад, юг, восток, север (необязательно)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Crop</source>
   <translation>Обрезать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Map</source>
   <translation>Карта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Click the top of each hump that has no green mark. Press Crop, and drag a box round the station.</source>
   <translation>Щёлкните вершину каждой горки без зелёной метки. Нажмите «Обрезать» и обведите станцию рамкой.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Crests</source>
   <translation>Горбы горок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Box</source>
   <translation>Границы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Reading the map</source>
   <translation>Чтение карты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>a latitude and a longitude</source>
   <translation>широта и долгота</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>the four sides of a box</source>
   <translation>четыре границы области</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Hump {}</source>
   <translation>Горка {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Written to</source>
   <translation>Записано в</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>{:.1f} km</source>
   <translation>{:.1f} км</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Humps</source>
   <translation>Горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>none; to have one, import the map again and give its crest</source>
   <translation>нет; чтобы горка появилась, импортируйте карту заново и укажите горб</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>The station</source>
   <translation>Станция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Warnings</source>
   <translation>Предупреждения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>Assumptions</source>
   <translation>Допущения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_import_form.py" />
   <source>The map was imported</source>
   <translation>Карта импортирована</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_indicator_page.py" />
   <source>The run could not finish: who waits for whom</source>
   <translation>Расчёт не завершён: кто кого ждёт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_indicator_page.py" />
   <source>Where the record was not kept</source>
   <translation>Расхождения с исполненным графиком</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_indicator_page.py" />
   <source>never</source>
   <translation>не было</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_indicator_page.py" />
   <source>departure</source>
   <translation>парк отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_indicator_page.py" />
   <source>Train {}, {}: {} in the record, {} here. Cause: {}.</source>
   <translation>Поезд {}, {}: по факту {}, в модели {}. Причина: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_inspector.py" />
   <source>Give an order ▾</source>
   <translation>Распоряжение ▾</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_inspector.py" />
   <source>Click anything in the scene, a chart or a list.</source>
   <translation>Щёлкните любой объект в сцене, на графике или в списке.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_inspector.py" />
   <source>History</source>
   <translation>История</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_inspector.py" />
   <source>Inspector</source>
   <translation>Сведения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_inspector.py" />
   <source>Why is it waiting?
{}</source>
   <translation>Почему стоит?
{}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_job.py" />
   <source>The work stopped because of a fault in Gorka. Nothing was changed.</source>
   <translation>Работа прервана из-за внутренней ошибки Gorka. Ничего не изменено.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_legend.py" />
   <source>wagons</source>
   <translation>вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_legend.py" />
   <source>engine</source>
   <translation>локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_legend.py" />
   <source>train route</source>
   <translation>поездной маршрут</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_legend.py" />
   <source>shunting route</source>
   <translation>маневровый маршрут</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_legend.py" />
   <source>stop, closure, failure</source>
   <translation>запрет, закрытие, отказ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_page.py" />
   <source>Click a load to watch its hardest impact.</source>
   <translation>Щёлкните по грузу, чтобы увидеть самое сильное соударение.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_page.py" />
   <source>Tipped over</source>
   <translation>Опрокинулся</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_page.py" />
   <source>Damaged</source>
   <translation>Повреждён</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_page.py" />
   <source>Broke loose</source>
   <translation>Сорвался с крепления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_page.py" />
   <source>Shifted</source>
   <translation>Сдвинулся</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_page.py" />
   <source>Held [a load]</source>
   <translation>Удержался</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_page.py" />
   <source>No hard impact</source>
   <translation>Сильных ударов не было</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_page.py" />
   <source>Lashings: {}</source>
   <translation>Растяжки: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_page.py" />
   <source>Load: {}</source>
   <translation>Груз: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_watch.py" />
   <source>Loads [pieces of cargo]</source>
   <translation>Грузы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_watch.py" />
   <source>Piece loads</source>
   <translation>Штучные грузы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>Crate</source>
   <translation>Ящик</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>Coil</source>
   <translation>Рулон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>Pipe stack</source>
   <translation>Штабель труб</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>in its place</source>
   <translation>на месте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>{:.0f} cm from its place</source>
   <translation>сдвинут на {:.0f} см</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>not lashed</source>
   <translation>нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>broken both ways</source>
   <translation>оборваны с обеих сторон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>broken one way</source>
   <translation>оборваны с одной стороны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>taut</source>
   <translation>натянуты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>stretched by {:.0f} cm of {:.0f}</source>
   <translation>вытянуты на {:.0f} см из {:.0f}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>it moved more than {:.0f} cm</source>
   <translation>сдвиг более {:.0f} см</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>it struck the end of the wagon</source>
   <translation>удар о торец вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>it tipped over</source>
   <translation>опрокидывание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>undamaged</source>
   <translation>нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>{}, {:g} × {:g} × {:g} m, friction {:g}</source>
   <translation>{}, {:g} × {:g} × {:g} м, коэффициент трения {:g}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>{} × {:g} kN each way</source>
   <translation>{} × {:g} кН в каждую сторону</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>Piece load</source>
   <translation>Штучный груз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>Load's offset</source>
   <translation>Положение груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>Lashings</source>
   <translation>Растяжки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>Damage</source>
   <translation>Повреждение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_loads/_words.py" />
   <source>Hardest impact</source>
   <translation>Сильнейший удар</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_looks.py" />
   <source>Their own paint</source>
   <translation>Своя окраска</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_looks.py" />
   <source>By type</source>
   <translation>По роду</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_looks.py" />
   <source>By destination</source>
   <translation>По назначению</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_looks.py" />
   <source>By load</source>
   <translation>По загрузке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_looks.py" />
   <source>By dwell</source>
   <translation>По простою</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_looks.py" />
   <source>By the clock</source>
   <translation>По времени суток</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_looks.py" />
   <source>Always day</source>
   <translation>Всегда день</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_looks.py" />
   <source>Always night</source>
   <translation>Всегда ночь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_looks.py" />
   <source>Colour of wagons</source>
   <translation>Цвет вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_looks.py" />
   <source>Light</source>
   <translation>Освещение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_main_window.py" />
   <source>Workspace</source>
   <translation>Рабочее место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_map_picker.py" />
   <source>The map</source>
   <translation>Карта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_mark_words.py" />
   <source>livestock</source>
   <translation>живность</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_mark_words.py" />
   <source>out of gauge</source>
   <translation>негабаритный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_mark_words.py" />
   <source>long wheelbase</source>
   <translation>длиннобазный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_mark_words.py" />
   <source>not to be humped</source>
   <translation>с горки не спускать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_mark_words.py" />
   <source>hump with care</source>
   <translation>спускать осторожно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_mark_words.py" />
   <source>it may not be humped or kicked</source>
   <translation>с горки не спускать, не толкать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_mark_words.py" />
   <source>it must be humped with care</source>
   <translation>спускать с горки осторожно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>&amp;File</source>
   <translation>&amp;Файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>&amp;Work</source>
   <translation>&amp;Работа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>&amp;Dispatch</source>
   <translation>&amp;Диспетчер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Trac&amp;k</source>
   <translation>Пут&amp;ь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>&amp;Teach</source>
   <translation>&amp;Обучение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>P&amp;resent</source>
   <translation>&amp;Показ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>&amp;Playback</source>
   <translation>Воспроиз&amp;ведение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>&amp;View</source>
   <translation>В&amp;ид</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>&amp;Help</source>
   <translation>&amp;Справка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Start screen</source>
   <translation>Начальный экран</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Open…</source>
   <translation>Открыть…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Open a recent file</source>
   <translation>Открыть недавний файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Open the demonstration</source>
   <translation>Открыть демонстрацию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Open a bundled scenario</source>
   <translation>Открыть готовый сценарий</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Open a bundled station</source>
   <translation>Открыть готовую станцию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Lessons</source>
   <translation>Уроки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Tours</source>
   <translation>Экскурсии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Long trains</source>
   <translation>Длинные поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Studies</source>
   <translation>Исследования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>New station from a map…</source>
   <translation>Новая станция по карте…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>New station from a template…</source>
   <translation>Новая станция по шаблону…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Edit this station…</source>
   <translation>Изменить эту станцию…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Edit this shift…</source>
   <translation>Изменить эту смену…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Save the recording as…</source>
   <translation>Сохранить запись как…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Save a picture…</source>
   <translation>Сохранить снимок…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Save a video…</source>
   <translation>Сохранить видео…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Export positions…</source>
   <translation>Экспорт положений…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Export events…</source>
   <translation>Экспорт событий…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Export the plan-graph as PDF…</source>
   <translation>Экспорт плана-графика в PDF…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Export the plan-graph as SVG…</source>
   <translation>Экспорт плана-графика в SVG…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Export tables as XLSX…</source>
   <translation>Экспорт таблиц в XLSX…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Export tables as a folder of CSV…</source>
   <translation>Экспорт таблиц в папку CSV…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Quit</source>
   <translation>Выход</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Write a random shift…</source>
   <translation>Составить случайную смену…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Hump a train…</source>
   <translation>Распустить состав…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Roll one wagon…</source>
   <translation>Скатить один вагон…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Heap test…</source>
   <translation>Опыт с насыпью…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Take over…</source>
   <translation>Взять управление…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Original or branch</source>
   <translation>Исходный расчёт или вариант</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Find a wagon or a train</source>
   <translation>Найти вагон или поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Play or pause</source>
   <translation>Пуск или пауза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Slower</source>
   <translation>Медленнее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Faster</source>
   <translation>Быстрее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Back 1 s</source>
   <translation>Назад на 1 с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Forward 1 s</source>
   <translation>Вперёд на 1 с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Back 0.1 s</source>
   <translation>Назад на 0.1 с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Forward 0.1 s</source>
   <translation>Вперёд на 0.1 с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Back 10 s</source>
   <translation>Назад на 10 с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Forward 10 s</source>
   <translation>Вперёд на 10 с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>To the start</source>
   <translation>В начало</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>To the end</source>
   <translation>В конец</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Previous warning or alarm</source>
   <translation>Предыдущее предупреждение или тревога</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Next warning or alarm</source>
   <translation>Следующее предупреждение или тревога</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Previous move</source>
   <translation>Предыдущее передвижение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Next move</source>
   <translation>Следующее передвижение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Bookmark this moment…</source>
   <translation>Поставить закладку…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Next bookmark</source>
   <translation>Следующая закладка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Remove this bookmark</source>
   <translation>Убрать закладку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Move the camera</source>
   <translation>Двигать камеру</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Pan left</source>
   <translation>Сдвинуть влево</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Turn left</source>
   <translation>Повернуть влево</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Pan right</source>
   <translation>Сдвинуть вправо</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Turn right</source>
   <translation>Повернуть вправо</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Pan ahead</source>
   <translation>Сдвинуть вперёд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Look from higher</source>
   <translation>Смотреть с большей высоты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Pan back</source>
   <translation>Сдвинуть назад</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Look from lower</source>
   <translation>Смотреть с меньшей высоты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Comparison with the original</source>
   <translation>Сравнение с исходным</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Enlarge the lower panel</source>
   <translation>Увеличить нижнюю панель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Quality</source>
   <translation>Качество</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Theme</source>
   <translation>Тема</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Lower panel</source>
   <translation>Нижняя панель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Side panel</source>
   <translation>Боковая панель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Speed curve of the chosen cut</source>
   <translation>Кривая скорости выбранного отцепа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Reset the layout</source>
   <translation>Сбросить расположение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Full screen</source>
   <translation>Во весь экран</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Clear the selection</source>
   <translation>Снять выделение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_menus.py" />
   <source>Wait for the work in hand to end, or cancel it.</source>
   <translation>Дождитесь окончания текущей работы или отмените её.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_notices.py" />
   <source>Go to this moment</source>
   <translation>Перейти к этому моменту</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_opening.py" />
   <source>Preparing the demonstration</source>
   <translation>Подготовка демонстрации</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_opening.py" />
   <source>Save the scenario</source>
   <translation>Сохранить сценарий</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_opening.py" />
   <source>Save the station</source>
   <translation>Сохранить станцию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_opening.py" />
   <source>Importing {}</source>
   <translation>Импорт: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_opening.py" />
   <source>Humping on {}</source>
   <translation>Роспуск: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>Take over</source>
   <translation>Взять управление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>Give the order</source>
   <translation>Дать распоряжение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>Numbers, with spaces or commas between them</source>
   <translation>Номера через пробел или запятую</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>Wherever there is room</source>
   <translation>Где есть место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>For good</source>
   <translation>До конца смены</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>From track</source>
   <translation>С пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>To track</source>
   <translation>На путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>How far in</source>
   <translation>От начала пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>Spare track</source>
   <translation>Свободный путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>Method</source>
   <translation>Способ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>For</source>
   <translation>На время</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>Engine</source>
   <translation>Локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>Order</source>
   <translation>Распоряжение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>At {}. The shift runs on from here as a branch, and the original is kept.</source>
   <translation>В {}. Отсюда смена пойдёт как вариант; исходный расчёт сохранится.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>At {}, once the track is free of moves. The shift runs on from there as a branch.</source>
   <translation>В {}, когда на пути закончатся передвижения. С этого момента смена продолжится как вариант.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>'{}' is empty</source>
   <translation>Поле «{}» пусто</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>Fill it in</source>
   <translation>Заполните его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_form.py" />
   <source>Any</source>
   <translation>Любой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Receive on another track</source>
   <translation>Принять на другой путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>The train waits outside until that track is free.</source>
   <translation>Поезд ждёт на подходе, пока этот путь не освободится.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Hump next</source>
   <translation>Распустить следующим</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Once it has its track, the others wait for it.</source>
   <translation>Когда он получит путь, остальные будут ждать его.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Break up by hump or kicks</source>
   <translation>Расформировать с горки или толчками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Over the hump, or by kicks on the lead.</source>
   <translation>С горки или толчками на вытяжном пути.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Hold a train</source>
   <translation>Задержать поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>No move of it begins. A time of 0 lifts an earlier hold.</source>
   <translation>Его передвижения не начинаются. Время 0 снимает задержку.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Close a track</source>
   <translation>Закрыть путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Nothing goes onto it. A time of 0 opens it again.</source>
   <translation>На него ничего не подаётся. Время 0 открывает путь.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Limit the speed</source>
   <translation>Ограничить скорость</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>For moves that begin from now. A time of 0 lifts it.</source>
   <translation>Для передвижений, которые начнутся с этого момента. Время 0 снимает ограничение.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Make up a train now</source>
   <translation>Сформировать поезд сейчас</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Of what stands on a bowl track, short of the norm.</source>
   <translation>Из вагонов на сортировочном пути, не дожидаясь нормы.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Trim a bowl track</source>
   <translation>Осадить вагоны на пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>An engine closes the gaps, from the hump.</source>
   <translation>Локомотив убирает окна со стороны горки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Pick out a wagon</source>
   <translation>Выбрать вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>An engine takes it from wherever it stands.</source>
   <translation>Локомотив забирает его, где бы он ни стоял.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Move wagons</source>
   <translation>Переставить вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>They must be adjacent. Those in the way are put back.</source>
   <translation>Вагоны должны стоять подряд. Мешающие вернут на место.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Set out at a front</source>
   <translation>Подать на грузовой фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>An engine takes adjacent wagons to a loading front.</source>
   <translation>Локомотив подаёт стоящие подряд вагоны на грузовой фронт.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Run round</source>
   <translation>Обогнать локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>An engine couples, runs round, and couples at the other end.</source>
   <translation>Локомотив прицепляется, обгоняет вагоны и прицепляется с другого конца.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Lift the hold on train {train}</source>
   <translation>Снять задержку поезда {train}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Open track {track}</source>
   <translation>Открыть путь {track}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Close track {track}</source>
   <translation>Закрыть путь {track}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Lift the speed limit on track {track}</source>
   <translation>Снять ограничение скорости на пути {track}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Limit track {track} to {speed_kmh:g} km/h</source>
   <translation>Ограничить скорость на пути {track} до {speed_kmh:g} км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Break up train {train} by kicks</source>
   <translation>Расформировать поезд {train} толчками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Receive train {train} on track {track}</source>
   <translation>Принять поезд {train} на путь {track}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Hump train {train} next</source>
   <translation>Распустить поезд {train} следующим</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Break up train {train} over the hump</source>
   <translation>Расформировать поезд {train} с горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Hold train {train} for {span}</source>
   <translation>Задержать поезд {train} на {span}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Close track {track} for {span}</source>
   <translation>Закрыть путь {track} на {span}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Limit track {track} to {speed_kmh:g} km/h for {span}</source>
   <translation>Ограничить скорость на пути {track} до {speed_kmh:g} км/ч на {span}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Make up a train on track {track}</source>
   <translation>Сформировать поезд на пути {track}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Trim track {track}</source>
   <translation>Осадить вагоны на пути {track}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Pick out wagon {wagon} to track {to_track}</source>
   <translation>Выбрать вагон {wagon} на путь {to_track}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Move {wagons} from track {from_track} to track {to_track}</source>
   <translation>Переставить {wagons} с пути {from_track} на путь {to_track}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Set out {wagons} at front {front}</source>
   <translation>Подать {wagons} на фронт {front}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_order_words.py" />
   <source>Run round the wagons on track {track}</source>
   <translation>Обогнать вагоны на пути {track}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>s</source>
   <translation>с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>From</source>
   <translation>От</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>To</source>
   <translation>До</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>The end, {:g} s, is not after the start, {:g} s</source>
   <translation>Конец, {:g} с, не позже начала, {:g} с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Give a later end</source>
   <translation>Задайте более поздний конец</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Another size</source>
   <translation>Другой размер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Width</source>
   <translation>Ширина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Size</source>
   <translation>Размер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>As on the screen</source>
   <translation>Как на экране</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Camera</source>
   <translation>Камера</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Export positions</source>
   <translation>Экспорт положений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Export…</source>
   <translation>Экспорт…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Step</source>
   <translation>Шаг</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Save a picture</source>
   <translation>Сохранить снимок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Save the tour as a video</source>
   <translation>Сохранить экскурсию как видео</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>The video will last {}.</source>
   <translation>Длительность видео: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_output_forms.py" />
   <source>Save a video</source>
   <translation>Сохранить видео</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_panel.py" />
   <source>Cuts</source>
   <translation>Отцепы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_panel.py" />
   <source>Events</source>
   <translation>События</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_panel.py" />
   <source>Summary</source>
   <translation>Итоги</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_phase_plot.py" />
   <source>Speed in km/h against distance in m. Green: accel. Grey: const. Amber: decel</source>
   <translation>Скорость в км/ч по пути в м. Зелёным — разгон, серым — ход, жёлтым — торможение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_phase_plot.py" />
   <source>{}, {:.1f} km/h at {:.0f} m</source>
   <translation>{}, {:.1f} км/ч на {:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_plan_graph.py" />
   <source>{}: {} t in the store, of the limit of {} t</source>
   <translation>{}: на складе {} т при вместимости {} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_plan_graph.py" />
   <source>{}: {} for {}, of the norm of {}</source>
   <translation>{0}: {1} назначением {2} при норме {3}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_preferences.py" />
   <source>Light theme</source>
   <translation>Светлая</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_preferences.py" />
   <source>Dark theme</source>
   <translation>Тёмная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_draft.py" />
   <source>Shot {}: {}</source>
   <translation>Кадр {}: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_filing.py" />
   <source>The tour</source>
   <translation>Экскурсия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_filing.py" />
   <source>Open a tour</source>
   <translation>Открыть экскурсию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_filing.py" />
   <source>Save the tour</source>
   <translation>Сохранить экскурсию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Title of the tour</source>
   <translation>Название экскурсии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>A tour is a list of shots. Go to a moment, point the camera, and press “Add this view”. Or let the director make a tour, and then change what you like.</source>
   <translation>Экскурсия — это список кадров. Перейдите к нужному моменту, наведите камеру и нажмите «Добавить вид». Или поручите экскурсию режиссёру, а потом измените, что хотите.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Caption</source>
   <translation>Подпись</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Use this view</source>
   <translation>Взять этот вид</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Saved views</source>
   <translation>Мои виды</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Remove this saved view</source>
   <translation>Удалить сохранённый вид</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Wait for the clicker after each shot</source>
   <translation>Ждать кликера после каждого кадра</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Add this view</source>
   <translation>Добавить вид</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Automatic tour</source>
   <translation>Автоэкскурсия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Save this view…</source>
   <translation>Сохранить вид…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Present (F5)</source>
   <translation>Показать (F5)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Save as video…</source>
   <translation>Сохранить видео…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Fixed view</source>
   <translation>Неподвижная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Lasts {}, not saved</source>
   <translation>Длится {}, не сохранена</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Lasts {}</source>
   <translation>Длится {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Pause the tour</source>
   <translation>Приостановить экскурсию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_panel.py" />
   <source>Play the tour</source>
   <translation>Запустить экскурсию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Present from the start</source>
   <translation>Показать с начала</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Present from this shot</source>
   <translation>Показать с этого кадра</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Play or pause the tour</source>
   <translation>Пуск или пауза экскурсии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Next shot</source>
   <translation>Следующий кадр</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Previous shot</source>
   <translation>Предыдущий кадр</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Use this view and moment for the shot</source>
   <translation>Взять для кадра этот вид и момент</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Move the shot up</source>
   <translation>Переместить кадр выше</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Move the shot down</source>
   <translation>Переместить кадр ниже</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Remove the shot</source>
   <translation>Удалить кадр</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Undo the change to the tour</source>
   <translation>Отменить изменение экскурсии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Make a tour automatically</source>
   <translation>Составить экскурсию автоматически</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>New tour</source>
   <translation>Новая экскурсия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Open a tour…</source>
   <translation>Открыть экскурсию…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Save the tour as…</source>
   <translation>Сохранить экскурсию как…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Save the tour as a video…</source>
   <translation>Сохранить экскурсию как видео…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>View {}</source>
   <translation>Вид {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_presenter.py" />
   <source>Save this view</source>
   <translation>Сохранить вид</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_shot_form.py" />
   <source>A few words in bold</source>
   <translation>Несколько слов жирным шрифтом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_shot_form.py" />
   <source>What the audience reads</source>
   <translation>Что прочтут зрители</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_shot_form.py" />
   <source>After the shot before</source>
   <translation>После предыдущего кадра</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_shot_form.py" />
   <source>Starts at</source>
   <translation>Начало</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_shot_form.py" />
   <source>Seconds, a time such as 08:30, 'wagon parts' or 'event arrived 2'</source>
   <translation>Секунды, время вида 08:30, «wagon parts» или «event arrived 2»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_shot_form.py" />
   <source>Against real time. 0 holds the moment still</source>
   <translation>Относительно реального времени. 0 — стоп-кадр</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_shot_form.py" />
   <source>Heading</source>
   <translation>Заголовок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_presenter/_shot_form.py" />
   <source>Lasts</source>
   <translation>Длится</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>All that fit ({})</source>
   <translation>Все подходящие ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>All files (*)</source>
   <translation>Все файлы (*)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>{} already exists. Replace it?</source>
   <translation>Файл {} уже существует. Заменить его?</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>{} has been changed by another program. Replace it?</source>
   <translation>Файл {} изменён другой программой. Заменить его?</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Replace [a file]</source>
   <translation>Заменить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Another name…</source>
   <translation>Другое имя…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Recordings</source>
   <translation>Записи</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Stations</source>
   <translation>Станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Scenarios</source>
   <translation>Сценарии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Track states</source>
   <translation>Состояния пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Running paths</source>
   <translation>Участки пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>VTK structured grids</source>
   <translation>Структурированные сетки VTK</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>PDF documents</source>
   <translation>Документы PDF</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>SVG drawings</source>
   <translation>Рисунки SVG</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Workbooks</source>
   <translation>Книги Excel</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>A new folder</source>
   <translation>Новая папка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Maps</source>
   <translation>Карты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Profiles</source>
   <translation>Профили</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Tables</source>
   <translation>Таблицы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Pictures</source>
   <translation>Снимки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Videos</source>
   <translation>Видео</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Later</source>
   <translation>Позже</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>{} has not been saved. Save it first?</source>
   <translation>{}: есть несохранённые изменения. Сохранить?</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_prompts.py" />
   <source>Do not save</source>
   <translation>Не сохранять</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_recovering.py" />
   <source>{}: the file of settings, saved views and recent files is damaged. It is left as it is, and changes to them last only until Gorka ends. Mend the file, or delete it.</source>
   <translation>{}: файл настроек, сохранённых видов и недавних файлов повреждён. Он оставлен как есть, и изменения действуют только до выхода из Gorka. Исправьте или удалите этот файл.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_recovering.py" />
   <source>{}: the file of bookmarks is damaged, so some may be missing. It is left as it is, and takes no new ones. Mend the file, or delete it.</source>
   <translation>{}: файл закладок повреждён, поэтому часть закладок может отсутствовать. Он оставлен как есть, новые закладки в него не записываются. Исправьте или удалите этот файл.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_recovering.py" />
   <source>{}: this copy of unsaved work is damaged, or comes from a newer Gorka. It is left as it is. Delete it if you do not need it.</source>
   <translation>{}: эта копия несохранённой работы повреждена или создана более новой версией Gorka. Она оставлена как есть. Удалите её, если она не нужна.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_recovering.py" />
   <source>Gorka ended before your attempt at '{}' was saved. Bring it back?</source>
   <translation>Gorka завершилась, не сохранив вашу попытку «{}». Восстановить её?</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_recovering.py" />
   <source>Gorka ended before your trip by hand on '{}' was saved. Bring it back?</source>
   <translation>Gorka завершилась, не сохранив вашу поездку вручную «{}». Восстановить её?</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_recovering.py" />
   <source>Gorka ended before the changes to '{}' were saved. Bring them back?</source>
   <translation>Gorka завершилась, не сохранив изменения в «{}». Восстановить их?</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>Roll one wagon down a profile</source>
   <translation>Скатывание вагона по профилю</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>Roll</source>
   <translation>Скатить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>a table of gradients</source>
   <translation>таблица уклонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>Its columns are length_m and gradient_permille; falling is positive</source>
   <translation>Столбцы: length_m и gradient_permille; спуск положителен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>Choose a profile</source>
   <translation>Выбор профиля</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>m²</source>
   <translation>м²</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>Profile</source>
   <translation>Профиль</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>Starting speed</source>
   <translation>Начальная скорость</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>Drag area</source>
   <translation>Площадь сопротивления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>Report at, m</source>
   <translation>Точки отчёта, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>At, m</source>
   <translation>Точка, м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>Choose a table with the columns length_m and gradient_permille</source>
   <translation>Выберите таблицу со столбцами length_m и gradient_permille</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>There is no profile to roll down</source>
   <translation>Профиль не задан</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>a list of distances</source>
   <translation>список расстояний</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>Rolling the wagon</source>
   <translation>Скатывание вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>The wagon does not stop.</source>
   <translation>Вагон не останавливается.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_roll_form.py" />
   <source>The wagon stops at {:.1f} m.</source>
   <translation>Вагон останавливается на {:.1f} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_runs.py" />
   <source>Branch {}</source>
   <translation>Вариант {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>Map: {}, peak</source>
   <translation>Карта: {}, максимум</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>Map: days to a limit</source>
   <translation>Карта: суток до предела</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>Map: {}</source>
   <translation>Карта: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>No map</source>
   <translation>Без карты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>Deflection ×{}</source>
   <translation>Прогиб ×{}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>True deflection</source>
   <translation>Прогиб 1:1</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>No cutaway</source>
   <translation>Без разреза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>Cut along</source>
   <translation>Разрез вдоль</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>Cut across</source>
   <translation>Разрез поперёк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>Cut both ways</source>
   <translation>Оба разреза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>at the point</source>
   <translation>в точке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>under the wagon</source>
   <translation>под вагоном</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>What colours the rails and sleepers under the wheels</source>
   <translation>По какой величине окрашены рельсы и шпалы под колёсами</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>Colour the whole station by what has built up until now</source>
   <translation>Окрасить всю станцию по тому, что накопилось к этому моменту</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>Exaggerate the deflection of the track</source>
   <translation>Показать прогиб пути в увеличенном масштабе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>Open the ground, to see the stress under the sleepers (Shift+R)</source>
   <translation>Вскрыть грунт, чтобы увидеть напряжения под шпалами (Shift+R)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_controls.py" />
   <source>The cutaway stays at the chosen control point, or follows the chosen wagon</source>
   <translation>Разрез стоит в выбранной контрольной точке или следует за выбранным вагоном</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_files.py" />
   <source>The field at {}, {}</source>
   <translation>Поле в точке {}, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_files.py" />
   <source>Running {} on worn track</source>
   <translation>Расчёт {} на изношенном пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_files.py" />
   <source>Save as</source>
   <translation>Сохранить как</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_forecast_part.py" />
   <source>How often the traffic of this run is repeated</source>
   <translation>Сколько раз в сутки повторяется движение из этой записи</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_forecast_part.py" />
   <source>First limit</source>
   <translation>Первый предел</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_forecast_part.py" />
   <source>Reached</source>
   <translation>Срок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_forecast_part.py" />
   <source>After this run</source>
   <translation>Исходно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_forecast_part.py" />
   <source>Months</source>
   <translation>Месяцев</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_forecast_part.py" />
   <source>Runs a day</source>
   <translation>Повторов в сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_forecast_part.py" />
   <source>With no repairs, {} of {} control points reach a limit in {:g} mo.</source>
   <translation>Без ремонта предела достигнут {} из {} контрольных точек за {:g} мес.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_forecast_part.py" />
   <source>The export of control points has them all.</source>
   <translation>Полный список есть в экспорте контрольных точек.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_history_plot.py" />
   <source>Each dot is a passage of wheels. Click one to go to its moment and wagon</source>
   <translation>Каждая точка — проход колёс. Щёлкните, чтобы перейти к его моменту и вагону</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_history_plot.py" />
   <source>No wheel passes here</source>
   <translation>Здесь колёса не проходят</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_limits_part.py" />
   <source>What happens to the track</source>
   <translation>Что происходит с путём</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_limits_part.py" />
   <source>Like points</source>
   <translation>Ещё точек</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_limits_part.py" />
   <source>Other control points of which the same is true</source>
   <translation>Другие контрольные точки, где происходит то же самое</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_limits_part.py" />
   <source>Exceedances: {}. Warnings: {}. Click one to go there.</source>
   <translation>Превышений: {}. Предупреждений: {}. Щелчок ведёт к месту.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_limits_part.py" />
   <source>No limit is passed or near. Click the track for its history.</source>
   <translation>Превышений и предупреждений нет. Щёлкните по пути, чтобы увидеть его историю.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_mode.py" />
   <source>Track [the permanent way]</source>
   <translation>Путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_page.py" />
   <source>Save, export</source>
   <translation>Файлы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_page.py" />
   <source>Limits</source>
   <translation>Превышения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_page.py" />
   <source>Forecast</source>
   <translation>Прогноз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_page.py" />
   <source>Side by side</source>
   <translation>Сопоставление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_page.py" />
   <source>The track starts from {}.</source>
   <translation>Исходное состояние: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_page.py" />
   <source>An engineering estimate, not a certified calculation.</source>
   <translation>Инженерная оценка, а не аттестованный расчёт.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_part.py" />
   <source>Whole run</source>
   <translation>За запись</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_part.py" />
   <source>Source</source>
   <translation>Источник</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_part.py" />
   <source>The peak on the worse rail, or what has built up by the end</source>
   <translation>Максимум по более нагруженной нити или то, что накопилось к концу</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_part.py" />
   <source>Wear is counted when a train has passed</source>
   <translation>Износ учитывается после прохода состава</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_part.py" />
   <source>Click the track, or find a control point by its name.</source>
   <translation>Щёлкните по пути или найдите точку по имени.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_part.py" />
   <source>No limit is reached in {:g} mo.</source>
   <translation>За {:g} мес. пределы не достигаются.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_part.py" />
   <source>{} reaches its limit {}.</source>
   <translation>{}: предел {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_part.py" />
   <source>A default that no source confirms</source>
   <translation>Значение по умолчанию, источником не подтверждено</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_search.py" />
   <source>Find: track+metres</source>
   <translation>Найти: путь+метры</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_search.py" />
   <source>Find a control point</source>
   <translation>Найти контрольную точку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_point_search.py" />
   <source>No such point</source>
   <translation>Такой точки нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_remedies.py" />
   <source>Close the track…</source>
   <translation>Закрыть путь…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_remedies.py" />
   <source>Limit the speed…</source>
   <translation>Ограничить скорость…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_remedies.py" />
   <source>Run on from this moment as a branch, with an order for track {}</source>
   <translation>Продолжить с этого момента как вариант, с распоряжением по пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_remedies.py" />
   <source>First choose a warning or a control point</source>
   <translation>Сначала выберите предупреждение или контрольную точку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_shift_form.py" />
   <source>Run a shift on worn track</source>
   <translation>Смена на изношенном пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_shift_form.py" />
   <source>Run the shift</source>
   <translation>Рассчитать смену</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_shift_form.py" />
   <source>Scenario</source>
   <translation>Сценарий</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_shift_form.py" />
   <source>Choose a scenario</source>
   <translation>Выберите сценарий</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_shift_form.py" />
   <source>Track state</source>
   <translation>Состояние пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_shift_form.py" />
   <source>Choose a track state</source>
   <translation>Выберите состояние пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_shift_form.py" />
   <source>The shift must be at the same station. Its recording holds the state that it began from.</source>
   <translation>Смена должна быть на той же станции. Её запись хранит исходное состояние пути.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_shift_form.py" />
   <source>As the open run leaves it</source>
   <translation>Как в конце открытой записи</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_shift_form.py" />
   <source>No track state is chosen</source>
   <translation>Состояние пути не выбрано</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_shift_form.py" />
   <source>Choose the file of one</source>
   <translation>Выберите его файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_study.py" />
   <source>Starting from {}</source>
   <translation>Расчёт от состояния {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_study.py" />
   <source>Working out the stress in the track</source>
   <translation>Расчёт напряжений в пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>RV-mode</source>
   <translation>RV-режим</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Show the stress in rails, sleepers and ground, and the wear (R)</source>
   <translation>Показать напряжения в рельсах, шпалах и грунте, и износ пути (R)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Cutaway</source>
   <translation>Разрез</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Exceedances and warnings</source>
   <translation>Превышения и предупреждения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Forecast of wear</source>
   <translation>Прогноз износа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Compare the wear</source>
   <translation>Сравнить износ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Solid wagons</source>
   <translation>Непрозрачные вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Save the track's state…</source>
   <translation>Сохранить состояние пути…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Start this run from a saved state…</source>
   <translation>Начать эту запись с сохранённого состояния…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Drop the saved state</source>
   <translation>Отказаться от сохранённого состояния</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Run a shift on worn track…</source>
   <translation>Рассчитать смену на изношенном пути…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Export control points as CSV…</source>
   <translation>Экспорт контрольных точек в CSV…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Export control points as XLSX…</source>
   <translation>Экспорт контрольных точек в XLSX…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_switch.py" />
   <source>Export the stress field as VTK…</source>
   <translation>Экспорт поля напряжений в VTK…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Hump against kicks</source>
   <translation>Горка или толчки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Close a track or limit its speed, and the branch appears here beside the original.</source>
   <translation>Закройте путь или ограничьте скорость, и вариант появится здесь рядом с исходной записью.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>To set kicks beside the hump, give a shift the order “Break up by hump or kicks”.</source>
   <translation>Чтобы сравнить толчки с горкой, дайте в смене распоряжение расформировать поезд толчками.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>The worst point, under trains that reach it after {}</source>
   <translation>Худшая точка под поездами, дошедшими до неё после {0}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Track {}</source>
   <translation>Путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>The whole station</source>
   <translation>Вся станция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Exceedances</source>
   <translation>Превышения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Points at a limit in {:g} mo</source>
   <translation>Точек у предела за {:g} мес.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Kicks</source>
   <translation>Толчки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>For 100 wagons, summed along the track</source>
   <translation>На 100 вагонов, в сумме по длине пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Traffic, t·km</source>
   <translation>Работа брутто, т·км</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Axles, km</source>
   <translation>Пробег осей, км</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Settlement, mm·m</source>
   <translation>Осадка, мм·м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Shift of line, mm·m</source>
   <translation>Сдвиг пути, мм·м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Rail creep, mm·m</source>
   <translation>Угон рельсов, мм·м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wear_comparison.py" />
   <source>Peaks</source>
   <translation>Максимумы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wheel_facts.py" />
   <source>{} kN</source>
   <translation>{} кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wheel_facts.py" />
   <source>Left wheels</source>
   <translation>Левые колёса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wheel_facts.py" />
   <source>Right wheels</source>
   <translation>Правые колёса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wheel_facts.py" />
   <source>{}, {:.2f} m to the left</source>
   <translation>{}, на {:.2f} м левее оси</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wheel_facts.py" />
   <source>{}, {:.2f} m to the right</source>
   <translation>{}, на {:.2f} м правее оси</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wheel_facts.py" />
   <source>Point binding</source>
   <translation>Точечная привязка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_wheel_facts.py" />
   <source>{}, {:.2f} m high</source>
   <translation>{}, высота {:.2f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>in {:.0f} d</source>
   <translation>через {:.0f} сут</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>in this run</source>
   <translation>в этой записи</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>frog of switch {}</source>
   <translation>крестовина стрелки {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>rail joint</source>
   <translation>рельсовый стык</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>plain track</source>
   <translation>путь без стыка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>concrete sleepers</source>
   <translation>шпалы железобетонные</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>timber sleepers</source>
   <translation>шпалы деревянные</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>on sand</source>
   <translation>на песке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>on loam</source>
   <translation>на суглинке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>on soft clay</source>
   <translation>на мягкой глине</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>{rail}, {sleepers} at {spacing:.2f} m, {depth:.2f} m of {ballast} {soil}; modulus {modulus:.0f} MPa</source>
   <translation>{rail}, {sleepers} через {spacing:.2f} м, {ballast} {depth:.2f} м {soil}; модуль {modulus:.0f} МПа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>your file</source>
   <translation>ваш файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_words.py" />
   <source>default</source>
   <translation>по умолч.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_saving.py" />
   <source>the name must end in .png, and the disk must have room</source>
   <translation>имя должно оканчиваться на .png, а на диске должно быть место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_scenario_bookmarks.py" />
   <source>the bookmarks cannot be written</source>
   <translation>не удаётся записать закладки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_scenario_bookmarks.py" />
   <source>this file is damaged, so the bookmarks are not written to it</source>
   <translation>этот файл повреждён, поэтому закладки в него не записаны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_scenario_bookmarks.py" />
   <source>Save the recording to keep them</source>
   <translation>Чтобы не потерять их, сохраните запись</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_search.py" />
   <source>Find a wagon or a train by its number</source>
   <translation>Найти вагон или поезд по номеру</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_search.py" />
   <source>No wagon or train has '{}' in its number</source>
   <translation>Нет вагона или поезда с «{}» в номере</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>{} {:.0f} m</source>
   <translation>{} {:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>{} over {}</source>
   <translation>{} по стрелкам {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Half-run</source>
   <translation>Полурейс</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Inbound train</source>
   <translation>Поезд прибытия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Outbound train</source>
   <translation>Поезд отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>to the end of the run</source>
   <translation>до конца расчёта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>until {}</source>
   <translation>до {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Closed</source>
   <translation>Закрыт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Locked for</source>
   <translation>Замкнуто для</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>{}, {:,.0f} t, {:.0f} m</source>
   <translation>{}, {:,.0f} т, {:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>{}, by kicks, {:.0f} kWh</source>
   <translation>{}, толчками, {:.0f} кВт·ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>{}, over the hump, {:.0f} kWh</source>
   <translation>{}, с горки, {:.0f} кВт·ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Train {}, {}</source>
   <translation>Поезд {}, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>occupied</source>
   <translation>занят</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>free</source>
   <translation>свободен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source> and </source>
   <translation> и </translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>{}, {:.0f} m</source>
   <translation>{}, {:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Yard</source>
   <translation>Парк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Used for</source>
   <translation>Специализация</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>stop</source>
   <translation>закрыт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>proceed</source>
   <translation>открыт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>shunt</source>
   <translation>манёвры разрешены</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Entry signal {}</source>
   <translation>Входной светофор {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Exit signal {}</source>
   <translation>Выходной светофор {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Shunting signal {}</source>
   <translation>Маневровый светофор {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Cleared for</source>
   <translation>Открыт для</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Clears next</source>
   <translation>Откроется</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>never in this run</source>
   <translation>в этом расчёте уже нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>When</source>
   <translation>Когда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Class</source>
   <translation>Класс</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Cause</source>
   <translation>Причина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Held by</source>
   <translation>Кем занято</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>− pushes</source>
   <translation>− вагонами вперёд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>+ leads</source>
   <translation>+ локомотивом вперёд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Delays</source>
   <translation>Задержки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Part of</source>
   <translation>Входит в</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Vehicles</source>
   <translation>Единиц</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>Energy</source>
   <translation>Энергия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_shift_facts.py" />
   <source>{:.1f} kWh</source>
   <translation>{:.1f} кВт·ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_stage.py" />
   <source>The run that is shown. B goes between the original and the branch</source>
   <translation>Показанный расчёт. Клавиша B переключает исходный расчёт и вариант</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_start.py" />
   <source>Close the start screen (Esc)</source>
   <translation>Закрыть начальный экран (Esc)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_start.py" />
   <source>A marshalling station at work, moved by real physics</source>
   <translation>Сортировочная станция в работе, по законам физики</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_start.py" />
   <source>Show this at the start</source>
   <translation>Показывать при запуске</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_start.py" />
   <source>Recent files</source>
   <translation>Недавние файлы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_start.py" />
   <source>Replay a shift</source>
   <translation>Посмотреть смену</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_start.py" />
   <source>Present a tour</source>
   <translation>Показать экскурсию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_start.py" />
   <source>Look at a station</source>
   <translation>Осмотреть станцию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_start.py" />
   <source>Learn hump work</source>
   <translation>Изучить работу горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_start.py" />
   <source>Run a long train</source>
   <translation>Провести длинный поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_start.py" />
   <source>{}, {:g} h</source>
   <translation>{}, {:g} ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_step_strip.py" />
   <source>Steps and half-runs</source>
   <translation>Шаги и полурейсы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_step_strip.py" />
   <source>Steps</source>
   <translation>Шаги</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>The run could not finish</source>
   <translation>Расчёт не завершён</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Taken down by the engine</source>
   <translation>Осажено локомотивом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Gap per wagon</source>
   <translation>Окно на вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>up to {:.0%} of a track</source>
   <translation>до {:.0%} пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>{:+g} °C</source>
   <translation>{:+g} °C</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>{:g} m/s</source>
   <translation>{:g} м/с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Digest</source>
   <translation>Хеш</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Result of the whole run</source>
   <translation>Итог всего расчёта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Result so far</source>
   <translation>Итоги на данный момент</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Conditions</source>
   <translation>Условия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Warnings about the scenario</source>
   <translation>Предупреждения о сценарии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Notes</source>
   <translation>Примечания</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>{}, in {}</source>
   <translation>{}, за {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Trains arrived</source>
   <translation>Прибыло поездов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Trains departed</source>
   <translation>Отправлено поездов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Wagons at the start</source>
   <translation>Вагонов на начало</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Wagons arrived</source>
   <translation>Прибыло вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Wagons departed</source>
   <translation>Отправлено вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Wagons remaining</source>
   <translation>Остаток вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Wagons humped</source>
   <translation>Распущено вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>{}; shifted: {}; damaged: {}</source>
   <translation>{}; сдвинулось: {}; повреждено: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Impacts</source>
   <translation>Соударения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>{}, {} over {:g} km/h</source>
   <translation>{}, из них {} свыше {:g} км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>Gauge</source>
   <translation>Колея</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>{:g} mm</source>
   <translation>{:g} мм</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_summary.py" />
   <source>This station has no hump.</source>
   <translation>На этой станции нет горки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_again_form.py" />
   <source>Roll again with changes</source>
   <translation>Повторный роспуск с изменениями</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_again_form.py" />
   <source>Roll again</source>
   <translation>Повторить роспуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_again_form.py" />
   <source>The automatic control humps the same train again, and you can compare the two rolls.</source>
   <translation>Автоматика заново распустит тот же состав, и два роспуска можно будет сравнить.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_again_form.py" />
   <source>as they are</source>
   <translation>без изменений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_again_form.py" />
   <source>change in every wagon</source>
   <translation>изменить во всех вагонах</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_again_form.py" />
   <source>% of capacity</source>
   <translation>% грузоподъёмности</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_again_form.py" />
   <source>Loads</source>
   <translation>Загрузка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_again_form.py" />
   <source>New load</source>
   <translation>Новая загрузка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_again_form.py" />
   <source>change in cut {}</source>
   <translation>изменить в отцепе {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_check_form.py" />
   <source>Check the hump</source>
   <translation>Проверка горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_check_form.py" />
   <source>Check</source>
   <translation>Проверить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_check_form.py" />
   <source>The conditions have changed. Press Check.</source>
   <translation>Условия изменились. Нажмите «Проверить».</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_check_form.py" />
   <source>Checking the hump</source>
   <translation>Идёт проверка горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_check_form.py" />
   <source>Winter</source>
   <translation>Зима</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_check_form.py" />
   <source>Summer</source>
   <translation>Лето</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_check_form.py" />
   <source>Tail wind</source>
   <translation>Попутный ветер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_check_form.py" />
   <source>Bad runner</source>
   <translation>Плохой бегун</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_check_form.py" />
   <source>Curves</source>
   <translation>Кривые</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_check_form.py" />
   <source>Save the check</source>
   <translation>Сохранить результаты проверки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_cut_page.py" />
   <source>Previous cut</source>
   <translation>Предыдущий отцеп</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_cut_page.py" />
   <source>Next cut</source>
   <translation>Следующий отцеп</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_cut_page.py" />
   <source>Cut {} ({}, {:.0f} t) to track {}: {}</source>
   <translation>Отцеп {} ({}, {:.0f} т) на путь {}: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_energy_diagram.py" />
   <source>centre of the cut, m from the crest</source>
   <translation>центр отцепа, м от горба</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_energy_diagram.py" />
   <source>It has not left the train</source>
   <translation>Ещё не оторвался от состава</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_energy_diagram.py" />
   <source>Height at {:.0f} m</source>
   <translation>Высота на {:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_energy_diagram.py" />
   <source>speed height at parting</source>
   <translation>скоростная при отрыве</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_energy_diagram.py" />
   <source>+ fall</source>
   <translation>+ спуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_energy_diagram.py" />
   <source>= speed height</source>
   <translation>= скоростная высота</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_energy_diagram.py" />
   <source>unexplained</source>
   <translation>невязка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_names.py" />
   <source>gravity</source>
   <translation>сила тяжести</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_names.py" />
   <source>rolling resistance</source>
   <translation>основное сопротивление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_names.py" />
   <source>air and wind</source>
   <translation>среда и ветер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_names.py" />
   <source>curves and switches</source>
   <translation>кривые и стрелки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_names.py" />
   <source>frost</source>
   <translation>снег и иней</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_names.py" />
   <source>retarder</source>
   <translation>замедлитель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_names.py" />
   <source>skate</source>
   <translation>тормозной башмак</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_overlay.py" />
   <source>{} {:+.2f} kN, {:+.1f} N/kN</source>
   <translation>{} {:+.2f} кН, {:+.1f} Н/кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_overlay.py" />
   <source>{} {:+.2f} kN</source>
   <translation>{} {:+.2f} кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_overlay.py" />
   <source>held at rest</source>
   <translation>удержание на месте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_overlay.py" />
   <source>couplers</source>
   <translation>автосцепки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_overlay.py" />
   <source>sum</source>
   <translation>сумма</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_force_overlay.py" />
   <source>{:+.3f} m/s²</source>
   <translation>{:+.3f} м/с²</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_interval_diagram.py" />
   <source>m from the crest</source>
   <translation>м от горба</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_interval_diagram.py" />
   <source>Interval</source>
   <translation>Интервал</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_interval_diagram.py" />
   <source>{}–{}: same track</source>
   <translation>{}–{}: один путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_interval_diagram.py" />
   <source>{}–{} at switch {}, needs {:.1f}</source>
   <translation>{}–{}, стрелка {}, нужно {:.1f}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_interval_diagram.py" />
   <source>{}: {:.1f} s</source>
   <translation>{}: {:.1f} с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_teaching.py" />
   <source>The thick line is the cut's energy. The bands above it are losses, and that below is speed.</source>
   <translation>Жирная линия — энергетическая высота отцепа. Полосы над ней — потери, под ней — скоростная высота.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_teaching.py" />
   <source>An interval runs from one cut's tail leaving a switch's section to the next one's head entering it. Its solid part is needed.</source>
   <translation>Интервал — от выхода хвоста отцепа со стрелочного участка до входа головы следующего. Сплошная часть — требуемый.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_teaching.py" />
   <source>Two rolls</source>
   <translation>Два роспуска</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_teaching.py" />
   <source>Forces on the chosen cut</source>
   <translation>Силы на выбранном отцепе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_teaching.py" />
   <source>Energy heights</source>
   <translation>Энергетические высоты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_teaching.py" />
   <source>Curves and intervals</source>
   <translation>Кривые и интервалы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_teaching.py" />
   <source>Roll again with changes…</source>
   <translation>Повторить роспуск с изменениями…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_teaching.py" />
   <source>Two rolls side by side</source>
   <translation>Два роспуска рядом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_teaching.py" />
   <source>Check the hump…</source>
   <translation>Проверить горку…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_teaching.py" />
   <source>Rolling again</source>
   <translation>Повторный роспуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_two_rolls.py" />
   <source>Click a cut to see it leave the crest</source>
   <translation>Щёлкните отцеп, чтобы увидеть его отрыв на горбе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_two_rolls.py" />
   <source>Energy and Intervals draw the other roll with dashed lines.</source>
   <translation>На вкладках «Энергия» и «Интервалы» другой роспуск показан штриховыми линиями.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_two_rolls.py" />
   <source>{}: in the scene</source>
   <translation>{}: в сцене</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_two_rolls.py" />
   <source>{}: watch</source>
   <translation>{}: смотреть</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_two_rolls.py" />
   <source>stopped {:.0f} m short</source>
   <translation>окно {:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_two_rolls.py" />
   <source>{}, on the wrong track</source>
   <translation>{}, на чужом пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_two_rolls.py" />
   <source>{:g} °C, head wind {:g} m/s, pushed at {:g} m/s, {:.0f} t.</source>
   <translation>{:g} °C, встречный ветер {:g} м/с, надвиг {:g} м/с, {:.0f} т.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_teaching/_two_rolls.py" />
   <source>Took {}. Struck hard: {}. Stopped short: {}. Misrouted: {}. Gaps: {:.1f} m a wagon.</source>
   <translation>Время {}. Сильных ударов: {}. Окон: {}. «Чужаков»: {}. Окно на вагон: {:.1f} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>1 wagon</source>
   <translation>1 вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>{} wagons</source>
   <translation>{:вагон|вагона|вагонов}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>1 locomotive unit</source>
   <translation>1 секция локомотива</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>{} locomotive units</source>
   <translation>{:секция|секции|секций} локомотива</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>1 destination</source>
   <translation>1 назначение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>{} destinations</source>
   <translation>{:назначение|назначения|назначений}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>1 bowl track</source>
   <translation>1 сортировочный путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>{} bowl tracks</source>
   <translation>{:сортировочный путь|сортировочных пути|сортировочных путей}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>1 retarder</source>
   <translation>1 замедлитель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>{} retarders</source>
   <translation>{:замедлитель|замедлителя|замедлителей}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>waiting</source>
   <translation>ждёт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>rolling</source>
   <translation>катится</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>coupled</source>
   <translation>сцеплен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>struck hard</source>
   <translation>удар</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>stopped</source>
   <translation>встал</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>stopped short</source>
   <translation>окно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>to be broken up</source>
   <translation>в расформирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>transit</source>
   <translation>транзитный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>passenger</source>
   <translation>пассажирский</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>made up here</source>
   <translation>своего формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>local trip</source>
   <translation>местная подача</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Note</source>
   <translation>Сообщение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Warning</source>
   <translation>Предупреждение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Alarm</source>
   <translation>Тревога</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Pushing</source>
   <translation>Надвиг</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Slowed</source>
   <translation>Замедление надвига</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Held</source>
   <translation>Остановка надвига</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Train humped</source>
   <translation>Состав распущен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Parted</source>
   <translation>Отрыв отцепа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Coupled</source>
   <translation>Сцепление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Hard impact</source>
   <translation>Сильный удар</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Stopped</source>
   <translation>Остановка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Stopped short</source>
   <translation>Окно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Rolled back</source>
   <translation>Откат назад</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Secured</source>
   <translation>Закрепление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Slowed on skates</source>
   <translation>Торможение башмаками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Not separated</source>
   <translation>Неразделение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Misrouted</source>
   <translation>Запуск на чужой путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Entered too fast</source>
   <translation>Превышение на входе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Track full</source>
   <translation>Путь заполнен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Struck stop</source>
   <translation>Удар в упор</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Accident</source>
   <translation>Авария</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Stuck</source>
   <translation>Работа встала</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Departed</source>
   <translation>Отправление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Waits outside</source>
   <translation>Ожидание приёма</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Made up</source>
   <translation>Формирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Shunted</source>
   <translation>Манёвры</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Kicked</source>
   <translation>Толчок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Disturbance</source>
   <translation>Сбой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Restored</source>
   <translation>Восстановление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Ordered</source>
   <translation>Распоряжение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Refused</source>
   <translation>Отказ в распоряжении</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Cancelled</source>
   <translation>Отмена поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Off record</source>
   <translation>Расхождение с фактом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Not handled</source>
   <translation>Не обработано</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Overloaded</source>
   <translation>Перегруз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Out of gauge</source>
   <translation>Негабарит</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Load shifted</source>
   <translation>Сдвиг груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Lashing broke</source>
   <translation>Обрыв растяжки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Load tipped</source>
   <translation>Опрокидывание груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Load damaged</source>
   <translation>Повреждение груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Flat wagon</source>
   <translation>Платформа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Tank wagon</source>
   <translation>Цистерна</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Refrigerated wagon</source>
   <translation>Рефрижератор</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Main-line locomotive</source>
   <translation>Поездной локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Single slip</source>
   <translation>Одиночная перекрёстная стрелка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Double slip</source>
   <translation>Двойная перекрёстная стрелка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>upper: keeps cuts apart</source>
   <translation>верхняя: интервальное торможение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>group: keeps cuts apart</source>
   <translation>пучковая: интервальное торможение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>bowl: aims at the standing wagons</source>
   <translation>парковая: прицельное торможение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Automatic</source>
   <translation>Автоматически</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Fast</source>
   <translation>Быстрое</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Balanced</source>
   <translation>Среднее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_text.py" />
   <source>Best</source>
   <translation>Наилучшее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_timeline.py" />
   <source>Timeline</source>
   <translation>Шкала времени</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_traffic_form.py" />
   <source>Write a shift</source>
   <translation>Составить смену</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_traffic_form.py" />
   <source>Write and run…</source>
   <translation>Составить и рассчитать…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_traffic_form.py" />
   <source>The same seed gives the same shift</source>
   <translation>Одно и то же зерно даёт одну и ту же смену</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_traffic_form.py" />
   <source>Duration</source>
   <translation>Продолжительность</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_traffic_form.py" />
   <source>The scenario is written as a file that you can edit.</source>
   <translation>Сценарий записывается в файл, который можно править.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_train_list.py" />
   <source>Also those that are gone or not made up</source>
   <translation>Также ушедшие и не сформированные</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_brief_card.py" />
   <source>Start (Space)</source>
   <translation>Начать (пробел)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_brief_card.py" />
   <source>Touch any control of the desk to take it over. Its keys stand beside it.</source>
   <translation>Троньте любой орган пульта, чтобы взять его на себя. Его клавиши указаны рядом.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_brief_card.py" />
   <source>Brake each cut down to the speed after the arrow.</source>
   <translation>Тормозите каждый отцеп до скорости, указанной после «→».</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_brief_card.py" />
   <source>You may pause and still work the desk. K skips the waiting.</source>
   <translation>Пульт работает и на паузе. Клавиша K пропускает ожидание.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_brief_card.py" />
   <source>The results appear under the scene. Click one to watch its impact again.</source>
   <translation>Результаты появятся под сценой. Щёлкните по любому, чтобы увидеть соударение ещё раз.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>Hump desk</source>
   <translation>Горочный пульт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>Skip to the next thing to do</source>
   <translation>Перейти к следующему действию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>Push faster</source>
   <translation>Надвигать быстрее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>Push slower</source>
   <translation>Надвигать медленнее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>Stop pushing</source>
   <translation>Остановить надвиг</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>Throw the next switch that lies wrong</source>
   <translation>Перевести ближайшую стрелку, стоящую не по маршруту</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>Choose the next switch</source>
   <translation>Выбрать следующую стрелку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>Choose the switch before</source>
   <translation>Выбрать предыдущую стрелку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>Throw the chosen switch</source>
   <translation>Перевести выбранную стрелку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>{}: a stage harder</source>
   <translation>{}: на ступень сильнее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>{}: a stage softer</source>
   <translation>{}: на ступень слабее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>{}: open</source>
   <translation>{}: растормозить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>{}: work the other cut</source>
   <translation>{}: перейти к другому отцепу</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_commands.py" />
   <source>{}: automatic or by hand</source>
   <translation>{}: автоматически или вручную</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_debrief_page.py" />
   <source>Watch the hump</source>
   <translation>Смотреть роспуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_debrief_page.py" />
   <source>Watch the kicks</source>
   <translation>Смотреть толчки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_debrief_page.py" />
   <source>Start again</source>
   <translation>Начать заново</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_debrief_page.py" />
   <source>Save the attempt…</source>
   <translation>Сохранить попытку…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_debrief_page.py" />
   <source>Other lessons</source>
   <translation>Другие уроки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_debrief_page.py" />
   <source>Show</source>
   <translation>Показать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_debrief_page.py" />
   <source>Retry from {}</source>
   <translation>Повторить с {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Auto</source>
   <translation>Авто</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Break in humping: the engine takes down wagons that may not be humped.</source>
   <translation>Перерыв в роспуске: локомотив осаживает вагоны, которые нельзя спускать с горки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Or click any switch on the panel under the scene</source>
   <translation>Или щёлкните любую стрелку на табло под сценой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>All lie right for the next cuts</source>
   <translation>Все стоят по маршруту</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Thrown by the automatic control</source>
   <translation>Переводит автоматика</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Throw {} for cut {}</source>
   <translation>Перевести {} для отцепа {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Open [a retarder]</source>
   <translation>Откр.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>{}: {} has failed</source>
   <translation>{}: отказ {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Weight</source>
   <translation>Вес</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Needs</source>
   <translation>Нужно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Task</source>
   <translation>Задание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Skip</source>
   <translation>Далее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Again</source>
   <translation>Заново</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>Debrief</source>
   <translation>Разбор</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_desk_page.py" />
   <source>The speed at which it should leave its next retarder</source>
   <translation>Скорость, с которой он должен выйти со следующего замедлителя</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_gauge.py" />
   <source>light</source>
   <translation>лёгкий</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_gauge.py" />
   <source>light-medium</source>
   <translation>легко-средний</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_gauge.py" />
   <source>medium</source>
   <translation>средний</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_gauge.py" />
   <source>medium-heavy</source>
   <translation>средне-тяжёлый</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_gauge.py" />
   <source>heavy</source>
   <translation>тяжёлый</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_gauge.py" />
   <source>No cut is coming</source>
   <translation>Отцепов на подходе нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_gauge.py" />
   <source>in {:.0f} m</source>
   <translation>через {:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_gauge.py" />
   <source>inside</source>
   <translation>на позиции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_gauge.py" />
   <source>Cut {}, {}, {}</source>
   <translation>Отцеп {}, {}, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_home_page.py" />
   <source>Work the pushing speed, the switches and the retarders yourself, against the automatic.</source>
   <translation>Управляйте надвигом, стрелками и замедлителями сами и сравните себя с автоматикой.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_home_page.py" />
   <source>Explain a roll</source>
   <translation>Разобрать скатывание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_mimic.py" />
   <source>Desk</source>
   <translation>Пульт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_mimic.py" />
   <source>crest</source>
   <translation>горб</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_sitting.py" />
   <source>The attempt</source>
   <translation>Попытка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_trainer.py" />
   <source>Open a lesson of your own…</source>
   <translation>Открыть свой урок…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_trainer.py" />
   <source>Take the desk for this train</source>
   <translation>Сесть за пульт с этим составом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_trainer.py" />
   <source>Practise on this hump</source>
   <translation>Тренироваться на этой горке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_trainer.py" />
   <source>Debrief this saved attempt</source>
   <translation>Разобрать сохранённую попытку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_trainer.py" />
   <source>Show the task</source>
   <translation>Показать задание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_trainer.py" />
   <source>Finish and debrief</source>
   <translation>Закончить и разобрать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_trainer.py" />
   <source>Save the attempt as…</source>
   <translation>Сохранить попытку как…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_trainer.py" />
   <source>Save the debrief as PDF…</source>
   <translation>Сохранить разбор в PDF…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trainer/_trainer.py" />
   <source>Preparing the desk</source>
   <translation>Подготовка пульта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>Emergency brake</source>
   <translation>Экстренное торможение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>Follow the leading locomotive by radio</source>
   <translation>Повторять за головным по радио</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>{:.0f} km/h</source>
   <translation>{:.0f} км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>{}; {:.0f} in {:.0f} m</source>
   <translation>{}; {:.0f} через {:.0f} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>Place of the head</source>
   <translation>Положение головы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>km {:.2f}; {:.2f} km to go</source>
   <translation>км {:.2f}; осталось {:.2f} км</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>Gradient</source>
   <translation>Уклон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>Of a coupler's limit</source>
   <translation>От предела сцепки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>Power, notch {}</source>
   <translation>Тяга, позиция {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>Dynamic brake, notch {}</source>
   <translation>Электрический тормоз, позиция {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>Coasting</source>
   <translation>Выбег</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>Air brake: {:.0f} % of full service</source>
   <translation>Автотормоз: {:.0f} % полного служебного</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_cab_desk.py" />
   <source>Air brake released</source>
   <translation>Автотормоз отпущен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_charts.py" />
   <source>Click or drag to go there, and turn the wheel to zoom.</source>
   <translation>Щёлкните или тяните, чтобы перейти; колесо меняет масштаб.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_charts.py" />
   <source>The limit is red, and what was planned or recorded dashed.</source>
   <translation>Ограничение показано красным, план или запись — пунктиром.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_charts.py" />
   <source>A line for each locomotive. The air brake is shaded.</source>
   <translation>По линии на локомотив. Автотормоз закрашен.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_charts.py" />
   <source>The level of the rails under the head.</source>
   <translation>Уровень рельсов под головой поезда.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_charts.py" />
   <source>Tension is blue and compression orange.</source>
   <translation>Растяжение синее, сжатие оранжевое.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_charts.py" />
   <source>Cursor: the head is at km {:.2f}</source>
   <translation>Курсор: голова поезда на км {:.2f}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_charts.py" />
   <source>Cursor: the head is at km {:.2f}, and joint {} at km {:.2f}</source>
   <translation>Курсор: голова поезда на км {:.2f}, сцепка {} на км {:.2f}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_crew.py" />
   <source>Let another desk join</source>
   <translation>Пригласить другой пульт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_crew.py" />
   <source>From other computers too</source>
   <translation>И с других компьютеров</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_crew.py" />
   <source>The link is not encrypted, so use a network that you trust</source>
   <translation>Связь не шифруется, поэтому работайте в доверенной сети</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_crew.py" />
   <source>Show the desks</source>
   <translation>Показать пульты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_crew.py" />
   <source>Join code: {}</source>
   <translation>Код подключения: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_crew.py" />
   <source>{}, at {}</source>
   <translation>{}, адрес {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_crew.py" />
   <source>A guest drives this locomotive.</source>
   <translation>Этот локомотив ведёт гость.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_crew.py" />
   <source>The guest was lost, and the locomotive made safe. This desk has it again.</source>
   <translation>Связь с гостем потеряна, локомотив переведён в безопасное состояние. Управление снова здесь.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_exports.py" />
   <source>Save the trip</source>
   <translation>Сохранить поездку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_exports.py" />
   <source>The trip by hand</source>
   <translation>Поездка вручную</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_force_plot.py" />
   <source>Tension is up and compression down. Click a joint to look at it.</source>
   <translation>Растяжение вверх, сжатие вниз. Щёлкните сцепку, чтобы её увидеть.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_force_plot.py" />
   <source>Force now, kN</source>
   <translation>Сила сейчас, кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_force_plot.py" />
   <source>Joint, from the head</source>
   <translation>Сцепка, от головы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_guest_desk.py" />
   <source>No train answers at {}. Check the address and the code.</source>
   <translation>По адресу {} поезд не отвечает. Проверьте адрес и код.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_guest_desk.py" />
   <source>Join a train</source>
   <translation>Подключиться к поезду</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_guest_desk.py" />
   <source>Joining…</source>
   <translation>Подключение…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_guest_desk.py" />
   <source>The link has ended. This desk no longer drives.</source>
   <translation>Связь прервана. Этот пульт больше не управляет.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_guest_desk.py" />
   <source>The code is wrong. Copy it from the host's window.</source>
   <translation>Неверный код. Скопируйте его из окна ведущего.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_guest_desk.py" />
   <source>Every locomotive of this train already has a guest.</source>
   <translation>На каждом локомотиве этого поезда уже есть гость.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_guest_desk.py" />
   <source>The host has another version of Gorka. Install the same one.</source>
   <translation>У ведущего другая версия Gorka. Установите такую же.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_guest_desk.py" />
   <source>Join</source>
   <translation>Подключиться</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_guest_desk.py" />
   <source>Join code</source>
   <translation>Код подключения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_guest_desk.py" />
   <source>The host's computer</source>
   <translation>Компьютер ведущего</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_line_view.py" />
   <source>Drag to look around, and turn the wheel to come nearer</source>
   <translation>Тяните, чтобы осмотреться; колесо приближает</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_play_bar.py" />
   <source>Playback</source>
   <translation>Воспроизведение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_play_bar.py" />
   <source>Speed of playing: [ is slower and ] is faster</source>
   <translation>Скорость воспроизведения: [ — медленнее, ] — быстрее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_play_bar.py" />
   <source>head at km {:.2f}</source>
   <translation>голова на км {:.2f}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_results.py" />
   <source>Results</source>
   <translation>Итоги</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_results.py" />
   <source>The automatic trip</source>
   <translation>Автоматическая поездка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_results.py" />
   <source>Energy of the plan</source>
   <translation>Энергия по плану</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_results.py" />
   <source>Limits passed: {}</source>
   <translation>Превышений: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_time_box.py" />
   <source>Seeking a running time that this train can keep…</source>
   <translation>Подбирается время хода, которое этот поезд выдержит…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_time_box.py" />
   <source>No running time was found that this train can keep.</source>
   <translation>Не найдено время хода, которое этот поезд выдержит.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trains.py" />
   <source>Coupler forces in this move</source>
   <translation>Силы в сцепках при этом передвижении</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trains.py" />
   <source>Coupler forces in this impact</source>
   <translation>Силы в сцепках при этом соударении</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trains.py" />
   <source>Join a train…</source>
   <translation>Подключиться к поезду…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trains.py" />
   <source>Running the train</source>
   <translation>Расчёт поездки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trains.py" />
   <source>Choose a train for this line</source>
   <translation>Выберите поезд для этого участка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trains.py" />
   <source>Choose a line for this train</source>
   <translation>Выберите участок для этого поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trains.py" />
   <source>Click a train, or one of its vehicles, first.</source>
   <translation>Сначала щёлкните поезд или один из его вагонов.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trains.py" />
   <source>{}: the move of {}</source>
   <translation>{}: передвижение {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trains.py" />
   <source>Choose a cut, or the event of its impact, first.</source>
   <translation>Сначала выберите отцеп или событие его соударения.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trains.py" />
   <source>{}: the impact of cut {}</source>
   <translation>{}: соударение отцепа {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trip_window.py" />
   <source>Over distance</source>
   <translation>По пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trip_window.py" />
   <source>Over time</source>
   <translation>По времени</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trip_window.py" />
   <source>&amp;Drive</source>
   <translation>&amp;Ведение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trip_window.py" />
   <source>Save the report as PDF…</source>
   <translation>Сохранить отчёт в PDF…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trip_window.py" />
   <source>Save the charts as SVG…</source>
   <translation>Сохранить графики в SVG…</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trip_window.py" />
   <source>Plan the least energy</source>
   <translation>Рассчитать режимную карту</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trip_window.py" />
   <source>Drive by hand</source>
   <translation>Вести вручную</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trip_window.py" />
   <source>Whole train</source>
   <translation>Весь поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_trip_window.py" />
   <source>Planning the run</source>
   <translation>Расчёт режимов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_transport.py" />
   <source>Speed of playing</source>
   <translation>Скорость воспроизведения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_transport.py" />
   <source> day {}</source>
   <translation> день {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_work.py" />
   <source>Cancel</source>
   <translation>Отмена</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_workspaces.py" />
   <source>Dispatcher</source>
   <translation>Диспетчер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_workspaces.py" />
   <source>Trainer</source>
   <translation>Тренажёр</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_workspaces.py" />
   <source>Presenter</source>
   <translation>Показ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_workspaces.py" />
   <source>Analyst</source>
   <translation>Аналитик</translation>
  </message>
 </context>
 <context>
  <name>sentences</name>
  <message>
   <location filename="../../app/gorka/_api/_arguments.py" />
   <source>of at least {:n}</source>
   <translation>не меньше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_arguments.py" />
   <source>from {:n} to {:n}</source>
   <translation>от {} до {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_arguments.py" />
   <source>{} is {:n} {}</source>
   <translation>{}: задано {} {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_arguments.py" />
   <source>Give a value {} {}</source>
   <translation>Задайте значение {} {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_arguments.py" />
   <source>the mode is '{}'</source>
   <translation>задан режим «{!s}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_arguments.py" />
   <source>Give v for the motion, or rv to add the stress in the track</source>
   <translation>Укажите v для движения или rv, чтобы добавить напряжения в пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_arguments.py" />
   <source>the temperature</source>
   <translation>температура</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_arguments.py" />
   <source>the wind</source>
   <translation>ветер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_arguments.py" />
   <source>m/s</source>
   <translation>м/с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_bulk.py" />
   <source>the cargo '{}' is not bulk, and makes no heap</source>
   <translation>груз «{0}» не навалочный и насыпи не образует</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_bulk.py" />
   <source>Choose one of: {}</source>
   <translation>Выберите один из них: {0}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_bulk.py" />
   <source>Give its angle of repose, or choose one of: {}</source>
   <translation>Укажите его угол естественного откоса или выберите один из них: {0}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_bulk.py" />
   <source>the cargo '{}' is not in the catalogue</source>
   <translation>груза «{0}» нет в каталоге</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_bulk.py" />
   <source>the cargo '{}' is not in the catalogue, so only the given angle describes it</source>
   <translation>груза «{0}» нет в каталоге, поэтому его описывает только заданный угол</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_bulk.py" />
   <source>cargo</source>
   <translation>груз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_bulk.py" />
   <source>the angle of repose</source>
   <translation>угол естественного откоса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_bulk.py" />
   <source>the seed</source>
   <translation>зерно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_bulk.py" />
   <source>the source is '{}'</source>
   <translation>источник — «{0}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_bulk.py" />
   <source>Give chute, grab or hatch</source>
   <translation>Укажите chute, grab или hatch</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_checks.py" />
   <source>the report is a PDF document</source>
   <translation>отчёт — это документ PDF</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_checks.py" />
   <source>End its name with .pdf</source>
   <translation>Имя должно оканчиваться на .pdf</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_checks.py" />
   <source>the humping speed</source>
   <translation>скорость роспуска</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_checks.py" />
   <source>the mass</source>
   <translation>масса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_checks.py" />
   <source>t</source>
   <translation>т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_checks.py" />
   <source>the resistance</source>
   <translation>сопротивление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_checks.py" />
   <source>N/kN</source>
   <translation>Н/кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_demonstration.py" />
   <source>the cache cannot be written ({})</source>
   <translation>не удаётся записать кеш ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_demonstration.py" />
   <source>Make it writable</source>
   <translation>Разрешите запись в него</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_exporting.py" />
   <source>Name a file for the positions, the events, the plan-graph or the tables</source>
   <translation>Укажите файл для положений, событий, плана-графика или таблиц</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_exporting.py" />
   <source>there is nothing to export</source>
   <translation>экспортировать нечего</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_exporting.py" />
   <source>a plan-graph is written as PDF or SVG</source>
   <translation>план-график записывается в PDF или SVG</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_exporting.py" />
   <source>End its name in .pdf or .svg</source>
   <translation>Имя должно оканчиваться на .pdf или .svg</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_exporting.py" />
   <source>the step</source>
   <translation>шаг</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_exporting.py" />
   <source>s</source>
   <translation>с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_exporting.py" />
   <source>the start</source>
   <translation>начало</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_exporting.py" />
   <source>the end</source>
   <translation>конец</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_exporting.py" />
   <source>drawing the plan-graph</source>
   <translation>построение плана-графика</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_exporting.py" />
   <source>writing the tables</source>
   <translation>запись таблиц</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_lessons.py" />
   <source>wagons</source>
   <translation>вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>Technical crew</source>
   <translation>Бригада ПТО</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>a scenario has only its start</source>
   <translation>у сценария есть только начало</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>Run it, and give the recording</source>
   <translation>Выполните его и укажите запись</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>the moment</source>
   <translation>момент</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>the effort</source>
   <translation>глубина поиска</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>the length of each run</source>
   <translation>длительность каждого прогона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>h</source>
   <translation>ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>this scenario has no freight train</source>
   <translation>в этом сценарии нет грузовых поездов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>Add some, as a sample of the traffic</source>
   <translation>Добавьте их как образец потока</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>the number of crews</source>
   <translation>число бригад</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>this scenario has no '{}'</source>
   <translation>в этом сценарии нет бригады «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_planning.py" />
   <source>Set its own crews in its file</source>
   <translation>Задайте его бригады в его файле</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_reporting.py" />
   <source>{} or {}</source>
   <translation>{} или {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_reporting.py" />
   <source>this kind of file cannot be written</source>
   <translation>файл такого вида записать нельзя</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_reporting.py" />
   <source>End its name with {}</source>
   <translation>Закончите имя на {0}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>the number of trains</source>
   <translation>число поездов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>the length of the shift</source>
   <translation>продолжительность смены</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>trains</source>
   <translation>поездов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>reading the scenario</source>
   <translation>чтение сценария</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>this records a humping, not a shift</source>
   <translation>это запись роспуска, а не смены</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>Give a file that `gorka run` wrote</source>
   <translation>Укажите файл, записанный командой `gorka run`</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>the order is refused: {}</source>
   <translation>распоряжение отклонено: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>Change it, or its time</source>
   <translation>Измените его или его время</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>track</source>
   <translation>путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>{} is {!r}</source>
   <translation>{}: задано {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_shifts.py" />
   <source>Give a whole number</source>
   <translation>Задайте целое число</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_studies.py" />
   <source>the number of workers</source>
   <translation>число процессов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_studies.py" />
   <source>Replications done: {} of {:n}</source>
   <translation>Выполнено повторов: {} из {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_studies.py" />
   <source>the replication</source>
   <translation>номер повтора</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_studies.py" />
   <source>there is no variant '{}'</source>
   <translation>нет варианта «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_studies.py" />
   <source>Choose from: {}</source>
   <translation>Выберите из: {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_studies.py" />
   <source>the number of replications</source>
   <translation>число повторов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>the number of wheels</source>
   <translation>число колёс</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>a wheel's place</source>
   <translation>положение колеса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>m</source>
   <translation>м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>a wheel's load</source>
   <translation>нагрузка от колеса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>the track modulus</source>
   <translation>модуль упругости подрельсового основания</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>the moment of inertia</source>
   <translation>момент инерции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>the section modulus</source>
   <translation>момент сопротивления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>Young's modulus</source>
   <translation>модуль Юнга</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>the wheel's radius</source>
   <translation>радиус колеса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>the crown's radius</source>
   <translation>радиус головки рельса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>the forecast's length</source>
   <translation>срок прогноза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>the number of runs a day</source>
   <translation>число повторов в сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>a time and a point are given, but no file for the field</source>
   <translation>заданы время и точка, но не задан файл для поля</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>Add --field FILE.vts</source>
   <translation>Добавьте --field FILE.vts</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>the time</source>
   <translation>время</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>there is no control point '{}'</source>
   <translation>нет контрольной точки «{!s}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>The nearest are: {}</source>
   <translation>Ближайшие: {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>no wheel loads the track there and then</source>
   <translation>в этом месте в это время на пути нет колёс</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_track.py" />
   <source>Give another point, or another time</source>
   <translation>Укажите другую точку или другое время</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_trains.py" />
   <source>the running time</source>
   <translation>время хода</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_trains.py" />
   <source>min</source>
   <translation>мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>A train is chosen only for a table of checks, so all trains count here.</source>
   <translation>Поезд выбирается только для таблицы проверок, поэтому здесь учтены все поезда.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>A window of time applies only to a run, so all rows count here.</source>
   <translation>Окно времени относится только к прогону, поэтому здесь учтены все строки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>there is no train '{}'</source>
   <translation>нет поезда «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>Name one that the recording has</source>
   <translation>Укажите поезд из этой записи</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>No observation lies within the window.</source>
   <translation>В окно не попало ни одно наблюдение.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>Observations that the run can say nothing about: {}.</source>
   <translation>Наблюдений, о которых по прогону судить нельзя: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>the two tables have no column of numbers in common</source>
   <translation>у двух таблиц нет общего числового столбца</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>{}, identifiers aside ({})</source>
   <translation>{}, не считая идентификаторов ({!s})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>Name its columns as the modelled ones: {}</source>
   <translation>Назовите её столбцы так же, как модельные: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>Give both a measured quantity</source>
   <translation>Добавьте в обе таблицы измеренную величину</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>Column '{}' is left out as an identifier. If it is a measure, end its heading with a unit.</source>
   <translation>Столбец «{!s}» не проверяется: это идентификатор. Если это величина, укажите в конце заголовка единицу измерения.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>Column '{}' is in only one of the two.</source>
   <translation>Столбец «{}» есть только в одной из двух таблиц.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>The samples of '{}' are too small for the test.</source>
   <translation>Выборки «{}» слишком малы для критерия.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>there is nothing to test this table against</source>
   <translation>эту таблицу не с чем сравнить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>Give a modelled table or a recording too</source>
   <translation>Укажите ещё модельную таблицу или запись</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>The sample of '{}' is too small for more than a mean.</source>
   <translation>Выборка «{}» так мала, что даёт только среднее.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>the drag area</source>
   <translation>площадь сопротивления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>line</source>
   <translation>подход</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>No resistance explains the roll on line {}.</source>
   <translation>Скатывание в строке {} не объясняется никаким сопротивлением.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_verifying.py" />
   <source>The sample of rolls is too small to trust its mean.</source>
   <translation>Выборка скатываний слишком мала, чтобы доверять среднему.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_yard.py" />
   <source>the standing share</source>
   <translation>заполнение парка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_yard.py" />
   <source>the speed</source>
   <translation>скорость</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_yard.py" />
   <source>the distance</source>
   <translation>расстояние</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_yard.py" />
   <source>the station has no hump</source>
   <translation>на станции нет горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_yard.py" />
   <source>Import its map again and mark the crest (--crest LAT,LON)</source>
   <translation>Импортируйте карту заново и укажите горб (--crest LAT,LON)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_yard.py" />
   <source>the station has no hump '{}'</source>
   <translation>на станции нет горки «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_yard.py" />
   <source>there is no train to hump</source>
   <translation>нет состава для роспуска</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_yard.py" />
   <source>Give at least one consist</source>
   <translation>Укажите хотя бы один состав</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_yard.py" />
   <source>wagon {} is already in a train of {}</source>
   <translation>вагон {} уже есть в составе из {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_api/_yard.py" />
   <source>List each wagon once</source>
   <translation>Укажите каждый вагон один раз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_catalogues.py" />
   <source>the catalogue cannot be read ({})</source>
   <translation>не удаётся прочитать каталог ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_catalogues.py" />
   <source>Correct it, or install Gorka again</source>
   <translation>Исправьте его или переустановите Gorka</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_catalogues.py" />
   <source>this is not a catalogue of version {}</source>
   <translation>это не каталог версии {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_catalogues.py" />
   <source>Install Gorka again</source>
   <translation>Переустановите Gorka</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_errors.py" />
   <source>No OpenGL 3.2 was found to draw with. Update the graphics driver, or install Mesa's software one (on Debian and Ubuntu: apt-get install libegl1 libgl1-mesa-dri).</source>
   <translation>Не найден OpenGL 3.2. Обновите графический драйвер или установите программный драйвер Mesa (в Debian и Ubuntu: apt-get install libegl1 libgl1-mesa-dri).</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_errors.py" />
   <source>{}, line {}</source>
   <translation>{!s}, строка {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_errors.py" />
   <source>A disk is full. Make room, and try again.</source>
   <translation>На диске нет места. Освободите место и повторите попытку.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_progress.py" />
   <source>Compiling the physics, which is done only once</source>
   <translation>Компиляция физики: это делается один раз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_qt_language.py" />
   <source>English</source>
   <translation>English</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_qt_language.py" />
   <source>{} cannot be read. Install Gorka again.</source>
   <translation>Не удаётся прочитать {!s}. Переустановите Gorka.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_qt_language.py" />
   <source>There is no language {!r}</source>
   <translation>Нет языка {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_qt_language.py" />
   <source>Choose one of {}</source>
   <translation>Выберите одно из: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/_quick/_loading.py" />
   <source>The kernels of the views could not be compiled.</source>
   <translation>Не удалось скомпилировать вычислительные ядра для видов.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_bottlenecks.py" />
   <source>wait</source>
   <translation>ожидание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_bottlenecks.py" />
   <source>engine</source>
   <translation>локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_bottlenecks.py" />
   <source>crew</source>
   <translation>бригада</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_findings.py" />
   <source>Raising the traffic</source>
   <translation>Наращивание потока</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_findings.py" />
   <source>The station kept up with all the traffic that was tried. Give it more freight trains.</source>
   <translation>Станция справилась со всеми опробованными потоками. Задайте больше грузовых поездов.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_findings.py" />
   <source>Trying one more of each</source>
   <translation>Проба: по одному больше</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_findings.py" />
   <source>yard</source>
   <translation>парк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_findings.py" />
   <source>A run could not finish: {}</source>
   <translation>Прогон не удалось завершить: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_throats.py" />
   <source>east</source>
   <translation>восточная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_throats.py" />
   <source>north</source>
   <translation>северная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_throats.py" />
   <source>west</source>
   <translation>западная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_throats.py" />
   <source>south</source>
   <translation>южная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_throats.py" />
   <source>{}, {} throat</source>
   <translation>{}, горловина: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_throats.py" />
   <source>switch</source>
   <translation>стрелка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_capacity/_trials.py" />
   <source>stuck</source>
   <translation>работа встала</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Cargo at the start</source>
   <translation>Груза в начале</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Cargo arrived</source>
   <translation>Груза прибыло</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Cargo departed</source>
   <translation>Груза убыло</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Cargo remaining</source>
   <translation>Груза осталось</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>At all fronts</source>
   <translation>На всех фронтах</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Front {}</source>
   <translation>Фронт {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Lorries arrived</source>
   <translation>Прибыло автомобилей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Served</source>
   <translation>Обслужено</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Left unserved</source>
   <translation>Уехало необслуженными</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Still there at the end</source>
   <translation>Осталось к концу</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Cargo brought</source>
   <translation>Завезено груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Cargo taken</source>
   <translation>Вывезено груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Mean wait</source>
   <translation>Среднее ожидание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Longest wait</source>
   <translation>Наибольшее ожидание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Alighted</source>
   <translation>Вышло</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Boarded</source>
   <translation>Село</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>At the start and arrived</source>
   <translation>Было и прибыло</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_figures.py" />
   <source>Departed and remaining</source>
   <translation>Убыло и осталось</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_lots.py" />
   <source>wagon</source>
   <translation>вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_rows.py" />
   <source>Front shut</source>
   <translation>Фронт закрыт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_rows.py" />
   <source>Track {}</source>
   <translation>Путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_rows.py" />
   <source>Wagons wait</source>
   <translation>Вагоны ждут</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_rows.py" />
   <source>Lorries</source>
   <translation>Автомобили</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_rows.py" />
   <source>At the gate</source>
   <translation>У ворот</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_rows.py" />
   <source>Store ({} t)</source>
   <translation>Склад ({} т)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_rows.py" />
   <source>{}, {} in the queue</source>
   <translation>{}, в очереди {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_waits.py" />
   <source>Bays full</source>
   <translation>Секции полны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_waits.py" />
   <source>Store full</source>
   <translation>Склад полон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_waits.py" />
   <source>No cargo in store</source>
   <translation>Нет груза на складе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_waits.py" />
   <source>Lane busy</source>
   <translation>Проезд занят</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_waits.py" />
   <source>No wagon</source>
   <translation>Нет вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_waits.py" />
   <source>No lorry</source>
   <translation>Нет автомобиля</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_waits.py" />
   <source>Machine busy</source>
   <translation>Механизм занят</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_cargo/_waits.py" />
   <source>Bay busy</source>
   <translation>Секция занята</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_debrief.py" />
   <source>misrouted</source>
   <translation>«чужак»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_cutting.py" />
   <source>this is too close to a switch or an end</source>
   <translation>это слишком близко к стрелке или концу пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_cutting.py" />
   <source>Choose a place on plain track</source>
   <translation>Выберите место на пути без стрелок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_cutting.py" />
   <source>retarder {} lies here</source>
   <translation>здесь лежит замедлитель {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_cutting.py" />
   <source>Choose a place clear of it</source>
   <translation>Выберите место в стороне от него</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_cutting.py" />
   <source>hump {} needs this track</source>
   <translation>этот путь нужен горке {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_cutting.py" />
   <source>Remove the bowl tracks beyond it first</source>
   <translation>Сначала удалите сортировочные пути за ним</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_cutting.py" />
   <source>bowl</source>
   <translation>сортировочный парк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_cutting.py" />
   <source>bowl {}</source>
   <translation>сортировочный парк {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_cutting.py" />
   <source>front</source>
   <translation>грузовой фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_fittings.py" />
   <source>Line {}</source>
   <translation>Линия {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_fittings.py" />
   <source>Choose an end, or the only track out; or remove the others first</source>
   <translation>Выберите конец пути или единственный выход либо сначала удалите остальные</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_fittings.py" />
   <source>other track goes round this place</source>
   <translation>это место обходят другие пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_fittings.py" />
   <source>no cut rolls here</source>
   <translation>здесь отцепы не скатываются</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_fittings.py" />
   <source>Choose a place on a hump's descent or in its bowl</source>
   <translation>Выберите место на спускной части горки или в сортировочном парке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_laying.py" />
   <source>Choose two neighbouring tracks, where both have room</source>
   <translation>Выберите два соседних пути там, где на обоих есть место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_laying.py" />
   <source>no crossover fits between these places</source>
   <translation>между этими местами съезд не помещается</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_laying.py" />
   <source>Choose places at least {:n} m apart along one track</source>
   <translation>Выберите места не ближе {} м друг от друга вдоль одного пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_laying.py" />
   <source>a track of {:n} m is too short</source>
   <translation>путь длиной {} м слишком короток</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_laying.py" />
   <source>flat</source>
   <translation>платформа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_laying.py" />
   <source>it would run into track {}</source>
   <translation>он наложится на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_laying.py" />
   <source>Lay it where there is room</source>
   <translation>Уложите его там, где есть место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_laying.py" />
   <source>no switch can be added to a hump's descent</source>
   <translation>на спускной части горки стрелку добавить нельзя</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_laying.py" />
   <source>Choose a place in the bowl</source>
   <translation>Выберите место в сортировочном парке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_places.py" />
   <source>that would leave the station with no usable '{}'</source>
   <translation>тогда у станции не останется пригодного «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_problems.py" />
   <source>Track {} cannot be reached from any line.</source>
   <translation>На путь {} нельзя попасть ни с одной линии.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_problems.py" />
   <source>In frost a very bad runner stops among the switches, on its way to track {}.</source>
   <translation>В мороз очень плохой бегун останавливается в стрелочной зоне, не дойдя до пути {0}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_problems.py" />
   <source>Track {} has destinations, but is neither a bowl track nor a front.</source>
   <translation>У пути {0} есть назначения, но он не сортировочный и не грузовой фронт.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_problems.py" />
   <source>no train can get its locomotive there and leave</source>
   <translation>ни один поезд не может получить там локомотив и отправиться</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_problems.py" />
   <source>Not usable as {} track ({}): {}.</source>
   <translation>Непригодны по специализации «{}» ({}): {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_problems.py" />
   <source>Track {} is a lead of {:n} m, and a train needs {:n} m.</source>
   <translation>Путь {} — вытяжка длиной {} м, а для поезда нужно {} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_problems.py" />
   <source>Track {} has a curve of {:n} m, sharper than {:n} m.</source>
   <translation>На пути {} есть кривая радиусом {} м, круче {} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_tracks.py" />
   <source>a track needs a name</source>
   <translation>у пути должно быть имя</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_tracks.py" />
   <source>Give it one</source>
   <translation>Укажите его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_tracks.py" />
   <source>there is already a track {}</source>
   <translation>путь {} уже есть</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_tracks.py" />
   <source>Give it another name</source>
   <translation>Дайте ему другое имя</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_tracks.py" />
   <source>no cut can roll from a crest to track {}</source>
   <translation>на путь {} отцеп не может скатиться ни с одной горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_editing/_tracks.py" />
   <source>Give it another role</source>
   <translation>Задайте ему другое назначение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>{:n} wagon(s)</source>
   <translation>{:вагон|вагона|вагонов}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>Train {}, {}, {}</source>
   <translation>Поезд {}, {}, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>Wagon {}, {}</source>
   <translation>Вагон {}, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>Locomotive {}, {}</source>
   <translation>Локомотив {}, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>{}, to {}</source>
   <translation>{}, назначение {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>local</source>
   <translation>местный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>{} (waited {})</source>
   <translation>{} (ожидание {})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>Loaded: {}, {:n} t</source>
   <translation>Погружено: {}, {} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>Unloaded: {}, {:n} t</source>
   <translation>Выгружено: {}, {} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>Passengers boarded: {}</source>
   <translation>Село пассажиров: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>Passengers alighted: {}</source>
   <translation>Вышло пассажиров: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>Came in with train {}</source>
   <translation>Прибыл с поездом {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>Left with train {}</source>
   <translation>Отправлен с поездом {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_history.py" />
   <source>Stood on track {} for {}</source>
   <translation>Стоял на пути {}: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_check.py" />
   <source>Rolling the bad runner</source>
   <translation>Скатывание плохого бегуна</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_check.py" />
   <source>Braking the good runner</source>
   <translation>Торможение хорошего бегуна</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_check.py" />
   <source>Finding the intervals</source>
   <translation>Расчёт интервалов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>Hump {}: {}.</source>
   <translation>Горка «{}»: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>upper</source>
   <translation>верхних</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>the profile is designed, not surveyed. It falls {:n} m in the first {:n} m, so that a very bad runner ({:n} t, at {:n} °C against a wind of {:n} m/s) rolls {:n} m past the bowl retarders</source>
   <translation>профиль спроектирован, а не снят с натуры. Он понижается на {} м на первых {} м, чтобы очень плохой бегун ({} т, при {} °C и встречном ветре {} м/с) прошёл {} м за парковые замедлители</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>lie at or near retarders of the map</source>
   <translation>совпадают с замедлителями на карте или близки к ним</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>were added</source>
   <translation>добавлены</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>these braking positions {}: {}</source>
   <translation>эти тормозные позиции {}: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>every retarder's length, rating ({:n} m of energy height for each metre, from a {:n} t wagon), entry limit and timing is assumed</source>
   <translation>длина, мощность ({} м энергетической высоты на метр, для вагона {} т), допустимая скорость входа и быстродействие всех замедлителей приняты условно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>the way to the bowl is long, so the switch zone falls at {:n} ‰</source>
   <translation>путь до сортировочного парка длинный, поэтому уклон стрелочной зоны {} ‰</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>the descent lacks room, so {:n} of the bowl tracks got a group position</source>
   <translation>на спускной части мало места, поэтому пучковую позицию получили сортировочные пути: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>on {} of the bowl tracks the very bad runner stops short, as they lie too far</source>
   <translation>очень плохой бегун не доходит до расчётной точки на слишком удалённых путях: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>a very good runner enters a retarder faster than its limit; no gentler profile was found</source>
   <translation>очень хороший бегун входит в замедлитель быстрее допустимого; более пологий профиль не найден</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_hump_design.py" />
   <source>on {} routes there is no room for enough retarders to hold a very good runner ({:n} t) with {:n} to spare</source>
   <translation>на {:маршруте|маршрутах|маршрутах} нет места для замедлителей, способных удержать очень хороший бегун ({} т) с запасом {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>active</source>
   <translation>активная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>passive</source>
   <translation>пассивная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>active and passive</source>
   <translation>активная и пассивная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>prolonging delay</source>
   <translation>продлевающая задержка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>physical</source>
   <translation>физическая</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>non-physical</source>
   <translation>нефизическая</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>pure</source>
   <translation>чистая</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>mixed</source>
   <translation>смешанная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>rigid</source>
   <translation>жёсткая</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>soft</source>
   <translation>мягкая</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>full</source>
   <translation>полная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>partial</source>
   <translation>частичная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>retarder</source>
   <translation>замедлитель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>its beams are pressed, and brake the wheels between them</source>
   <translation>шины сжаты и тормозят колёса</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>it is released, and only bears what runs over it</source>
   <translation>расторможен и только несёт нагрузку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>its machine moves the blades, and that changes the way</source>
   <translation>привод переводит остряки и меняет маршрут</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>signal</source>
   <translation>светофор</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>it governs the moves that face it</source>
   <translation>регулирует передвижения в своём направлении</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>it bears and guides what runs over it</source>
   <translation>несёт и направляет подвижной состав</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>it is not in the station</source>
   <translation>находится вне станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>its load is being changed</source>
   <translation>меняется его загрузка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>it stands</source>
   <translation>стоит</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>it moves under its own power and brakes</source>
   <translation>движется своей тягой и тормозами</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>gravity and the retarders act on it, and it on the track</source>
   <translation>на него действуют сила тяжести и замедлители, а он — на путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>it is moved, and acts on its neighbours and the track</source>
   <translation>его перемещают, а он действует на соседей и путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>it is pushed, and acts on its neighbours and the track</source>
   <translation>его толкают, а он действует на соседей и путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_in_force.py" />
   <source>it is hauled, and acts on its neighbours and the track</source>
   <translation>его тянут, а он действует на соседей и путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>No free track</source>
   <translation>Нет свободного пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>No room in the bowl</source>
   <translation>Нет места в сортировочном парке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Hostile route</source>
   <translation>Враждебный маршрут</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Hump busy</source>
   <translation>Горка занята</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>No shunter</source>
   <translation>Нет маневрового локомотива</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>No train locomotive</source>
   <translation>Нет поездного локомотива</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>No crew</source>
   <translation>Нет бригады</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Timetable</source>
   <translation>График движения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Held by the dispatcher</source>
   <translation>Задержан диспетчером</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Disturbance</source>
   <translation>Сбой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Store full or empty</source>
   <translation>Склад полон или пуст</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Lorry missing or in the way</source>
   <translation>Нет автомобиля или занят проезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Crane or forklift busy</source>
   <translation>Кран или погрузчик занят</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Break-up over the hump</source>
   <translation>Расформирование с горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Break-up by kicks</source>
   <translation>Расформирование толчками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Traffic</source>
   <translation>Поездная работа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Dwell of trains</source>
   <translation>Простой поездов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Dwell of wagons by yard</source>
   <translation>Простой вагонов по паркам</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Accumulation</source>
   <translation>Накопление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Use</source>
   <translation>Загрузка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Waits by cause</source>
   <translation>Ожидания по причинам</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Prolonging delays</source>
   <translation>Продлевающие задержки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Unloaded from wagons</source>
   <translation>Выгружено из вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Loaded into wagons</source>
   <translation>Погружено в вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Use of the fronts' machines</source>
   <translation>Загрузка механизмов фронтов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Lorries' waits by cause</source>
   <translation>Ожидания автомобилей по причинам</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Passengers</source>
   <translation>Пассажиры</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Cargo balance</source>
   <translation>Баланс груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Record</source>
   <translation>Исполненный график</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>group</source>
   <translation>пучковых</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>train</source>
   <translation>поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>formation</source>
   <translation>назначение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>arrived</source>
   <translation>прибыло</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>broken up</source>
   <translation>расформировано</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>departed</source>
   <translation>отправлено</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Trains {}</source>
   <translation>Поездов {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Wagons {}</source>
   <translation>Вагонов {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Mean mass of a train made up here</source>
   <translation>Средний вес поезда своего формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>From arrival to break-up</source>
   <translation>От прибытия до расформирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>From make-up to departure</source>
   <translation>От формирования до отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Transit trains</source>
   <translation>Транзитные поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Passenger trains</source>
   <translation>Пассажирские поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>For {}</source>
   <translation>Назначение {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>In all</source>
   <translation>Всего</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>wagon-h</source>
   <translation>ваг.-ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>A wagon</source>
   <translation>На вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>All waits</source>
   <translation>Все ожидания</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>{} skates</source>
   <translation>{:башмак|башмака|башмаков}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>All delays</source>
   <translation>Все задержки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Trains</source>
   <translation>Поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Time for a train</source>
   <translation>Время на поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Time for a wagon</source>
   <translation>Время на вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Energy for a wagon</source>
   <translation>Энергия на вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>kWh</source>
   <translation>кВт·ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Trains in the record</source>
   <translation>Поездов в исполненном графике</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Deviations</source>
   <translation>Отклонения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_indicators.py" />
   <source>Largest deviation</source>
   <translation>Наибольшее отклонение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_intervals.py" />
   <source>fouling point</source>
   <translation>предельный столбик</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_lesson.py" />
   <source>invented, for practice</source>
   <translation>вымышлен, для тренировки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_lesson.py" />
   <source>Practice on {}</source>
   <translation>Тренировка: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_build.py" />
   <source>Joining the tracks</source>
   <translation>Соединение путей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_build.py" />
   <source>Smoothing the curves</source>
   <translation>Сглаживание кривых</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_build.py" />
   <source>Kinks are eased into curves, and every switch is made tangent to its tracks.</source>
   <translation>Изломы заменены кривыми, а все стрелки уложены по касательной к своим путям.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_build.py" />
   <source>Finding the humps</source>
   <translation>Поиск горок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_build.py" />
   <source>Laying out the heights</source>
   <translation>Расчёт отметок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_build.py" />
   <source>Giving the tracks their roles</source>
   <translation>Специализация путей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_build.py" />
   <source>no hump fits at the crest {}: it needs a fan of two or more tracks of its own on one side, and {:n} m of track on the other</source>
   <translation>горка не вписывается у горба {}: с одной стороны нужен свой пучок из двух или более путей, а с другой — {} м пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_build.py" />
   <source>The crest {} serves {:n} track(s). Some 40 m before the switch at {} it would serve {}.</source>
   <translation>Горб {} обслуживает {:путь|пути|путей}. Примерно за 40 м до стрелки в точке {} он обслуживал бы {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_build.py" />
   <source>Give a point on the lead, 30 to 60 m before the first switch of the bowl</source>
   <translation>Укажите точку на пути надвига, за 30–60 м до первой стрелки сортировочного парка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_build.py" />
   <source>The map marks no crest, so the station has no hump. Give one with --crest LAT,LON.</source>
   <translation>На карте не отмечен горб, поэтому на станции нет горки. Укажите его в поле «Горбы горок» или через --crest LAT,LON.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_crests.py" />
   <source>The crest tagged at {} is on no track, and was left out.</source>
   <translation>Горб, отмеченный в точке {}, не лежит на пути и пропущен.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_crests.py" />
   <source>{:n} m</source>
   <translation>{} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_crests.py" />
   <source>over 10 km</source>
   <translation>более 10 км</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_crests.py" />
   <source>the crest {:n},{:n} is {} from the nearest track</source>
   <translation>от горба {},{} до ближайшего пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_crests.py" />
   <source>Give the latitude, then the longitude, of a point on the hump's track; the middle of the map is {}</source>
   <translation>Укажите широту, затем долготу точки на горочном пути; середина карты: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_crossings.py" />
   <source>At {:n} place(s) tracks cross with no common point and no room for a ramp: they meet on the level.</source>
   <translation>В {:месте|местах|местах} пути пересекаются без общей точки и без места для подъёма: принято пересечение в одном уровне.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_crossings.py" />
   <source>At {:n} place(s) tracks cross with no common point, bridge or tunnel: one passes over the other.</source>
   <translation>В {:месте|местах|местах} пути пересекаются без общей точки, моста или тоннеля: один проходит над другим.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_ends.py" />
   <source>{:n} turnout(s)</source>
   <translation>{:стрелочный перевод|стрелочных перевода|стрелочных переводов}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_ends.py" />
   <source>The map ends at {}: {:n} m of track are added before each.</source>
   <translation>Карта обрывается на стрелках ({}): перед каждой добавлено {} м пути.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_equip.py" />
   <source>Designing the humps</source>
   <translation>Проектирование горок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_equip.py" />
   <source>Hump {}: the layout is inferred. It has {:n} crest track(s), an approach of {:n} m and {:n} bowl track(s), from {} on the left to {} on the right.</source>
   <translation>Горка {}: схема определена автоматически. У неё {:спускной путь|спускных пути|спускных путей}, путь надвига длиной {} м и {:сортировочный путь|сортировочных пути|сортировочных путей}, от {} слева до {} справа.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_frame.py" />
   <source>Choose the station with --bbox W,S,E,N</source>
   <translation>Выделите станцию в поле «Границы» или через --bbox W,S,E,N</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_frame.py" />
   <source>the tracks spread over more than {:n} km</source>
   <translation>пути разбросаны более чем на {} км</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_frame.py" />
   <source>Give west,south,east,north; the tracks lie within {}</source>
   <translation>Укажите запад, юг, восток, север; пути лежат в пределах {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_frame.py" />
   <source>no track lies in the box {}</source>
   <translation>в границах {} нет путей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_humps.py" />
   <source>main</source>
   <translation>главные</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_junctions.py" />
   <source>{:n} track(s) meeting others too sharply to pass were left unconnected, the first at {}.</source>
   <translation>Не соединены пути, примыкающие под слишком большим углом: {}; первый в точке {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_junctions.py" />
   <source>Inferred from the geometry, for want of tags: {}.</source>
   <translation>За отсутствием тегов определены по геометрии: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_junctions.py" />
   <source>The station has a boundary at {:n} track end(s), where the map is cut or a line leads away.</source>
   <translation>Граница станции проходит по {:концу|концам|концам} путей, где карта обрезана или уходит перегон.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_junctions.py" />
   <source>The map does not say on which side a single slip has its curve: the gentler is taken ({}).</source>
   <translation>На карте не указано, с какой стороны кривая одиночной перекрёстной стрелки: принята более пологая ({}).</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_junctions.py" />
   <source>The map lacks the branch of {:n} switch(s): the track is plain there.</source>
   <translation>На карте нет ответвления у {:стрелки|стрелок|стрелок}: там уложен обычный путь.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_plan_spec.py" />
   <source>Tracks foul one another where their centres are under {} m apart.</source>
   <translation>Пути считаются негабаритными, где междупутье меньше {} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_plan_spec.py" />
   <source>The map gives no gauge: {} mm is taken.</source>
   <translation>На карте не указана колея: принято {} мм.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_plan_spec.py" />
   <source>The map has several gauges: all track is given the commonest, {} mm.</source>
   <translation>На карте несколько значений колеи: всем путям задано самое частое, {} мм.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_quality.py" />
   <source>The map leaves no room for a true curve at {}: the radius there is {:n} m.</source>
   <translation>На карте нет места для правильной кривой в точке {}: радиус там {} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_quality.py" />
   <source>The map has no heights: all track is level.</source>
   <translation>На карте нет отметок: все пути на площадке.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_quality.py" />
   <source>The map has no heights: track lies on level ground, but for ramps to humps and flyovers. The steepest ramp is {:n} ‰, at {}.</source>
   <translation>На карте нет отметок: пути лежат на площадке, кроме подъёмов к горкам и путепроводам. Самый крутой подъём — {} ‰, в точке {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_quality.py" />
   <source>A ramp at {} has to be {:n} ‰ steep.</source>
   <translation>Подъём в точке {} пришлось сделать крутизной {} ‰.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_quality.py" />
   <source>The approach to hump {} is only {:n} m long.</source>
   <translation>Длина пути надвига горки {} всего {} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_quality.py" />
   <source>Hump {} has to be {:n} m high, as its crest is far from its tracks. Check where the crest is.</source>
   <translation>Горку {} пришлось поднять на {} м, так как горб далеко от её путей. Проверьте положение горба.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_quality.py" />
   <source>At {:n} crossing(s) one track passes {:n} m or more above the other. Other bridges and tunnels do not change the level of their track.</source>
   <translation>В {:пересечении|пересечениях|пересечениях} один путь проходит над другим на высоте {} м или более. Остальные мосты и тоннели не меняют отметку пути.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_quality.py" />
   <source>The flyover at {} is only {:n} m above the track beneath.</source>
   <translation>Путепровод в точке {} всего на {} м выше нижнего пути.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>Lead {}</source>
   <translation>Lead {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>No boundary leads to a long siding, so no lines or roles of tracks are inferred.</source>
   <translation>Ни от одной границы нет выхода на длинный путь, поэтому подходы и специализация путей не определены.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>Lines are inferred from the boundaries that trains can use: {}.</source>
   <translation>Подходы определены по границам, доступным поездам: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>{}, with {:n} in and {:n} out</source>
   <translation>{} (входов: {}, выходов: {})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>{} for a shift at hump {}</source>
   <translation>{} для смены на горке «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>The roles of tracks are inferred{}, from their lengths and the ways to them: {}. All other track is kept free for running.</source>
   <translation>Специализация путей определена{} по их длине и подходам к ним: {}. Остальные пути оставлены ходовыми.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>no siding suits any</source>
   <translation>ни один путь не подходит</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>Signals are not taken from the map: {:n} entry signal(s) at the entries, and {} exit and {} shunting signals at the fouling points by which moves leave tracks.</source>
   <translation>Светофоры не взяты с карты: {:входной|входных|входных} поставлено на входах, {:выходной|выходных|выходных} и {:маневровый|маневровых|маневровых} — у предельных столбиков на выходах с путей.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>{} If the map or --bbox cuts the yard, import more of it.</source>
   <translation>{} Если карта или заданные границы обрезают парк, импортируйте большую область.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>no train from a boundary can reach a siding of {:n} m or more</source>
   <translation>поезд с перегона не может попасть на путь длиной {} м или более</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>no siding that the hump's engine can reach is free for it to wait on</source>
   <translation>горочному локомотиву негде стоять: нет доступного свободного пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>on no level track can a train arrive, be rid of its locomotive and be pushed to the crest</source>
   <translation>нет пути на площадке, где поезд мог бы прибыть, отцепить локомотив и уйти в надвиг</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>no engine can reach the far end of the bowl to make up trains</source>
   <translation>локомотив не может попасть в хвост сортировочного парка для формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>no train from the far end of the bowl can reach a line</source>
   <translation>из хвоста сортировочного парка поезд не может выйти на перегон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>No shift can break up trains here: {}.</source>
   <translation>Расформирование в смене здесь невозможно: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_infer.py" />
   <source>No shift can be worked here: {}.</source>
   <translation>Работа смены здесь невозможна: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_lines.py" />
   <source>East</source>
   <translation>Восток</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_lines.py" />
   <source>North</source>
   <translation>Север</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_lines.py" />
   <source>West</source>
   <translation>Запад</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_roles/_lines.py" />
   <source>South</source>
   <translation>Юг</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_smoothing.py" />
   <source>node</source>
   <translation>узел</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_weld.py" />
   <source>{:n} track end(s)</source>
   <translation>{:конец|конца|концов} путей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_weld.py" />
   <source>Joined {} to track drawn less than {:n} m away.</source>
   <translation>Присоединено: {} — к путям, проходящим ближе {} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_weld.py" />
   <source>the tracks have no length</source>
   <translation>пути не имеют длины</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_weld.py" />
   <source>Export a larger area, with coordinates in degrees</source>
   <translation>Выгрузите большую область с координатами в градусах</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_mapping/_weld.py" />
   <source>the map has {:n} km of track, more than any station</source>
   <translation>на карте {} км путей — больше, чем на любой станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_phases.py" />
   <source>static</source>
   <translation>стоянка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_phases.py" />
   <source>accel</source>
   <translation>разгон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_phases.py" />
   <source>const</source>
   <translation>ход</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_phases.py" />
   <source>decel</source>
   <translation>торможение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Late train {}</source>
   <translation>Опоздание поезда {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Closed track {}</source>
   <translation>Закрыт путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Failed switch {}</source>
   <translation>Отказ стрелки {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Failed retarder {}</source>
   <translation>Отказ замедлителя {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Failed engine {}</source>
   <translation>Отказ: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Disturbances</source>
   <translation>Сбои</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Outages</source>
   <translation>Отказы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Lines</source>
   <translation>Подходы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Outside</source>
   <translation>На подходе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Shunters</source>
   <translation>Локомотивы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Hump</source>
   <translation>Горка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_plan_rows.py" />
   <source>Crews</source>
   <translation>Бригады</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Trains {} and {} have {} {} at once.</source>
   <translation>Поезда {0} и {1} одновременно занимают одно и то же: {2} {3}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>passenger</source>
   <translation>пассажирский</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Train {} is longer than track {}.</source>
   <translation>Поезд {} длиннее пути {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>operation</source>
   <translation>операция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Train {}: {} begins before {} has ended.</source>
   <translation>Поезд {}: операция «{}» начинается до окончания операции «{}».</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Train {}: {} is shorter than its norm.</source>
   <translation>Поезд {}: операция «{}» короче нормы.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>the crew</source>
   <translation>бригада</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>shunter</source>
   <translation>маневровый локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>the engine</source>
   <translation>локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Wagon {} leaves twice.</source>
   <translation>Вагон {} отправляется дважды.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Wagon {} is in train {} before its own is broken up.</source>
   <translation>Вагон {} попадает в поезд {} до расформирования своего.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Wagon {} is not for train {}.</source>
   <translation>Вагон {} не назначен в поезд {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Train {} is over its norm.</source>
   <translation>Поезд {} превышает норму.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Train {} is made up before its norm, and not for a path.</source>
   <translation>Поезд {} сформирован до накопления нормы и не под нитку.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Train {} leaves before its time.</source>
   <translation>Поезд {} отправляется раньше срока.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>locomotive</source>
   <translation>локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Train {} has no {} of its own.</source>
   <translation>У поезда {} нет своего ресурса: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Train {} has {}, which is of another section or not ready.</source>
   <translation>Поезду {} назначен ресурс {}, с другого участка или ещё не готовый.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>the front</source>
   <translation>грузовой фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>Train {} leaves its front before the handling norm.</source>
   <translation>Подача {} уходит с фронта раньше нормы на грузовую операцию.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_checker.py" />
   <source>own</source>
   <translation>своего формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_moment.py" />
   <source>Crew {}</source>
   <translation>Бригада {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_order.py" />
   <source>Planning first come, first served</source>
   <translation>План в порядке поступления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_order.py" />
   <source>Trying other orders of work</source>
   <translation>Перебор очерёдности работ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_outcome.py" />
   <source>Not in the plan</source>
   <translation>Нет в плане</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_outcome.py" />
   <source>Did not run</source>
   <translation>Не состоялся</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_outcome.py" />
   <source>Not finished</source>
   <translation>Не завершён</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_outcome.py" />
   <source>Arrival</source>
   <translation>Прибытие</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_tables.py" />
   <source>No track leads on for destination {}, so its wagons stay in the bowl: {}.</source>
   <translation>Для назначения {} нет пути следования, и его вагоны остаются в сортировочном парке: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_planning/_tables.py" />
   <source>Train {} leaves {:n} min after its path.</source>
   <translation>Поезд {} отправляется на {} мин позже нитки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_proving.py" />
   <source>the approach to hump '{}' is {:n} m long</source>
   <translation>длина пути надвига горки «{}» — {} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_proving.py" />
   <source>Make it at least {:n} m, for an engine and a wagon</source>
   <translation>Нужно не менее {} м, для локомотива и вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_proving.py" />
   <source>the runner does not roll away from the crest of hump '{}'</source>
   <translation>бегун не скатывается с горба горки «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_proving.py" />
   <source>Give it less resistance or less head wind, or check the profile</source>
   <translation>Уменьшите сопротивление или встречный ветер либо проверьте профиль</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It is not waiting: it moves at {:n} km/h.</source>
   <translation>Не стоит: движется со скоростью {} км/ч.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It waits to be pushed over the hump.</source>
   <translation>Ждёт надвига на горку.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>No more work is planned for it in this run.</source>
   <translation>В этом расчёте работы с ним больше нет.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>There is no train {} in this run.</source>
   <translation>В этом расчёте нет поезда {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>Train {} left at {}.</source>
   <translation>Поезд {} ушёл в {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>Train {} was broken up at {}.</source>
   <translation>Поезд {} расформирован в {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>The work on train {} is over.</source>
   <translation>Работа с поездом {} закончена.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>Train {} is not made up yet.</source>
   <translation>Поезд {} ещё не сформирован.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>since {} ({})</source>
   <translation>с {} ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{}, train {}</source>
   <translation>{}, поезд {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{}: {} since {} ({}).</source>
   <translation>{}: {} с {} ({}).</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{}: a prolonging delay{} until {}.</source>
   <translation>{}: продлевающая задержка{} до {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{} by {}</source>
   <translation>{}, исполнитель — {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{}: work{} is under way{} until {}.</source>
   <translation>{0}: идёт работа{2} до {3}{1}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{}, but is cancelled</source>
   <translation>{}, но отменён</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{}, and runs {} late</source>
   <translation>{} и опаздывает на {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>was due from {} at {}</source>
   <translation>ожидался с подхода {} в {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>is due from {} at {}</source>
   <translation>ожидается с подхода {} в {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>Train {} is still outside the station. It {}.</source>
   <translation>Поезд {} ещё вне станции. Он {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{} has been out of order {}.</source>
   <translation>{} неисправен {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{} is idle {}: there is no job that it can begin.</source>
   <translation>{} свободен {}: нет работы, которую можно начать.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It has not come yet.</source>
   <translation>Ещё не прибыл.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It left at {}.</source>
   <translation>Ушёл в {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It is being serviced until {}.</source>
   <translation>На экипировке до {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It is ready, and waits for a train to take.</source>
   <translation>Готов и ждёт поезда.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It is not in the station.</source>
   <translation>Находится вне станции.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>track {}</source>
   <translation>путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>the track</source>
   <translation>путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It stands at the loading front, on {}, until a shunter collects it.</source>
   <translation>Стоит на грузовом фронте ({}) в ожидании уборки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It stands on {}: the formation plan has no train for '{}'.</source>
   <translation>Стоит ({}): в плане формирования нет поезда назначением «{}».</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It stands on {} with no operation ordered. It is bound for {}.</source>
   <translation>Стоит ({}), операций не назначено. Назначение: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{} of the norm of {:n} wagon(s)</source>
   <translation>{} при норме {:вагон|вагона|вагонов}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>It is accumulating for {} on track {}: {}.</source>
   <translation>Под накоплением назначением {} на пути {}: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_reasons.py" />
   <source>{} Train {} has a path at {}.</source>
   <translation>{} Нитка графика поезда {} — в {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_build.py" />
   <source>The station is generated from a scheme, and follows no real one.</source>
   <translation>Станция построена по схеме и не повторяет реальную.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_hump.py" />
   <source>Descent</source>
   <translation>Descent</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_names.py" />
   <source>a second switch has the number {}</source>
   <translation>номер {} есть у второй стрелки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_names.py" />
   <source>Give it another</source>
   <translation>Дайте ей другой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_ramps.py" />
   <source>track '{}' cannot climb {:n} m to front '{}'</source>
   <translation>путь «{}» не может подняться на {} м к фронту «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_ramps.py" />
   <source>Put the front at the end of a dead-end track of {:n} m or more</source>
   <translation>Поместите фронт в конце тупика длиной не менее {} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>road</source>
   <translation>ход</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>this part has {} of the keys 'link', 'yard' and 'hump'</source>
   <translation>число ключей 'link', 'yard' и 'hump' в этой части: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Give each part exactly one</source>
   <translation>В каждой части должен быть ровно один</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>the scheme has {:n} humps</source>
   <translation>число горок в схеме: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Give it exactly one</source>
   <translation>Нужна ровно одна</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>both lines are called '{}'</source>
   <translation>оба подхода названы «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Rename one</source>
   <translation>Переименуйте один</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>no part uses road '{}'</source>
   <translation>ход «{}» не используется ни в одной части</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Link it, or remove it</source>
   <translation>Соедините или удалите его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>road '{}' has trains and a dead end</source>
   <translation>у хода «{}» есть и поезда, и тупик</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Remove one: a main track ends at the boundaries</source>
   <translation>Уберите одно из двух: главный путь кончается на границах</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>no road is a main track</source>
   <translation>ни один ход не является главным путём</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Give one the key 'trains'</source>
   <translation>Задайте одному ключ 'trains'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>road '{}' is not joined to a main track</source>
   <translation>ход «{}» не соединён с главным путём</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Link it</source>
   <translation>Соедините его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>this part names road '{}' twice</source>
   <translation>в этой части ход «{}» назван дважды</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Name different roads</source>
   <translation>Укажите разные ходы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>road '{}' goes on into the bowl</source>
   <translation>ход «{}» продолжается в сортировочный парк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>End the hump's road at the hump, and begin each lead there</source>
   <translation>Закончите горочный ход на горке и начните там каждый вытяжной путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>no part before the hump uses road '{}'</source>
   <translation>ход «{}» не используется ни в одной части до горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Link it to the receiving tracks first</source>
   <translation>Сначала соедините его с путями приёма</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>{:n} leads cannot share {} groups</source>
   <translation>вытяжные пути ({}) нельзя распределить по пучкам ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Give each lead at least one group</source>
   <translation>Дайте каждому вытяжному пути хотя бы один пучок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>this part would cross road '{}'</source>
   <translation>эта часть пересекла бы ход «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Join neighbouring roads only, or change the order of the roads</source>
   <translation>Соединяйте только соседние ходы или измените их порядок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>this yard has no ladder</source>
   <translation>у этого парка нет стрелочной улицы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Name a road as its 'west', its 'east' or both</source>
   <translation>Укажите ход в 'west', в 'east' или в обоих</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>a yard cannot have the role 'bowl'</source>
   <translation>у парка не может быть роли 'bowl'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Describe it as a 'hump'</source>
   <translation>Опишите его как 'hump'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>this yard cannot be 'in_line'</source>
   <translation>этот парк не может быть 'in_line'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_scheme/_roads.py" />
   <source>Give it two or more tracks, and one road at both ends</source>
   <translation>Задайте два или более путей и один и тот же ход с обоих концов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_shift_index.py" />
   <source>this recording is not of a shift</source>
   <translation>это запись не смены</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_shift_index.py" />
   <source>Give one that `gorka run` wrote</source>
   <translation>Укажите запись, созданную командой `gorka run`</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_shift_index.py" />
   <source>{:n} s</source>
   <translation>{} с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_shift_index.py" />
   <source>{} h {:n} min</source>
   <translation>{} ч {} мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_shift_index.py" />
   <source>{} min</source>
   <translation>{} мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_assessment.py" />
   <source>laying the track</source>
   <translation>укладка пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_assessment.py" />
   <source>running the wheels over the track</source>
   <translation>пропуск колёс по пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_stress/_survey.py" />
   <source>projecting the wear</source>
   <translation>прогноз износа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_study/_design.py" />
   <source>{}, replication {}</source>
   <translation>{}, повтор {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_study/_spread.py" />
   <source>A worker process was stopped. Run it again, and it goes on from there.</source>
   <translation>Рабочий процесс был остановлен. Запустите снова, и работа продолжится.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_study/_spread.py" />
   <source>a cluster needs Dask</source>
   <translation>для кластера нужен Dask</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_study/_spread.py" />
   <source>Install it with: pip install 'gorka[dask]'</source>
   <translation>Установите его: pip install 'gorka[dask]'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_study/_spread.py" />
   <source>no scheduler answers at '{}'</source>
   <translation>по адресу «{}» не отвечает планировщик</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_study/_spread.py" />
   <source>Check the address, such as tcp://host:8786</source>
   <translation>Проверьте адрес, например tcp://host:8786</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_study/_spread.py" />
   <source>The cluster failed ({}). Its workers need this version of Gorka.</source>
   <translation>Сбой кластера ({}). На его узлах нужна эта версия Gorka.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic.py" />
   <source>{}, {} train in {:n} h</source>
   <translation>{}, {:поезд|поезда|поездов} за {} ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic.py" />
   <source>{}, {} trains in {:n} h</source>
   <translation>{}, {:поезд|поезда|поездов} за {} ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic.py" />
   <source>no shift can be worked here: the station has no hump, and no track for trains that pass</source>
   <translation>работа смены здесь невозможна: на станции нет ни горки, ни пути для транзитных поездов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic.py" />
   <source>no train of {:n} m can {}</source>
   <translation>поезд длиной {} м невозможно {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic.py" />
   <source>come and be humped</source>
   <translation>принять и распустить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic.py" />
   <source>be made up</source>
   <translation>сформировать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic.py" />
   <source>{}, and {}</source>
   <translation>{} и {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic.py" />
   <source>Give the station lines, and receiving, departure and engine tracks, as `district` has</source>
   <translation>Задайте станции подходы, пути приёма, отправления и стоянки локомотивов, как в `district`</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic.py" />
   <source>no shift can be worked here: {}</source>
   <translation>работа смены здесь невозможна: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_cargo.py" />
   <source>crushed granite</source>
   <translation>гранитный щебень</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_cargo.py" />
   <source>general goods</source>
   <translation>тарно-штучные грузы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Alder</source>
   <translation>Alder</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Birch</source>
   <translation>Birch</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Cedar</source>
   <translation>Cedar</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Delta</source>
   <translation>Delta</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Elm</source>
   <translation>Elm</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Ferry</source>
   <translation>Ferry</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Granite</source>
   <translation>Granite</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Harbour</source>
   <translation>Harbour</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Ironworks</source>
   <translation>Ironworks</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Juniper</source>
   <translation>Juniper</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Kiln</source>
   <translation>Kiln</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Lakeside</source>
   <translation>Lakeside</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Meadow</source>
   <translation>Meadow</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Northgate</source>
   <translation>Northgate</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Oak</source>
   <translation>Oak</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Pine</source>
   <translation>Pine</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Quarry</source>
   <translation>Quarry</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Riverside</source>
   <translation>Riverside</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Summit</source>
   <translation>Summit</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Tundra</source>
   <translation>Tundra</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Upland</source>
   <translation>Upland</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Valley</source>
   <translation>Valley</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Willow</source>
   <translation>Willow</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Yew</source>
   <translation>Yew</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Aspen</source>
   <translation>Aspen</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Bridge</source>
   <translation>Bridge</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Cliff</source>
   <translation>Cliff</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Dune</source>
   <translation>Dune</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Estuary</source>
   <translation>Estuary</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Forge</source>
   <translation>Forge</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Glen</source>
   <translation>Glen</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Heath</source>
   <translation>Heath</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Island</source>
   <translation>Island</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Junction</source>
   <translation>Junction</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Knoll</source>
   <translation>Knoll</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Larch</source>
   <translation>Larch</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Marsh</source>
   <translation>Marsh</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Narrows</source>
   <translation>Narrows</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Orchard</source>
   <translation>Orchard</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Plateau</source>
   <translation>Plateau</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Others</source>
   <translation>Others</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Shunter {}</source>
   <translation>Маневровый {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>ChME3</source>
   <translation>ЧМЭ3</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Hump engine</source>
   <translation>Горочный лок.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Make-up engine</source>
   <translation>Лок. формир.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>TEM2</source>
   <translation>ТЭМ2</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Signaller</source>
   <translation>Сигналист</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Commercial crew</source>
   <translation>Бригада ПКО</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Office</source>
   <translation>СТЦ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Coupler</source>
   <translation>Составитель</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_means.py" />
   <source>Cargo crew</source>
   <translation>Грузчики</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_wagons.py" />
   <source>ore</source>
   <translation>руда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_wagons.py" />
   <source>crushed stone</source>
   <translation>щебень</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_wagons.py" />
   <source>scrap</source>
   <translation>металлолом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_wagons.py" />
   <source>diesel fuel</source>
   <translation>дизельное топливо</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_wagons.py" />
   <source>fuel oil</source>
   <translation>мазут</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_wagons.py" />
   <source>sugar</source>
   <translation>сахар</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_wagons.py" />
   <source>grain</source>
   <translation>зерно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_wagons.py" />
   <source>fertiliser</source>
   <translation>удобрения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_wagons.py" />
   <source>steel</source>
   <translation>сталь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_traffic_wagons.py" />
   <source>frozen food</source>
   <translation>мороженые продукты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_two_ways.py" />
   <source>The train over the hump</source>
   <translation>Состав с горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_two_ways.py" />
   <source>The train by kicks</source>
   <translation>Состав толчками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_two_ways.py" />
   <source>this train cannot be broken up both over the hump and by kicks here</source>
   <translation>здесь этот состав нельзя расформировать и с горки, и толчками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_two_ways.py" />
   <source>Choose a station with a lead at its bowl, such as 'district'</source>
   <translation>Выберите станцию с вытяжным путём у сортировочного парка, например «district»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_engines.py" />
   <source>No verdict: the run with the physics is stuck. {}</source>
   <translation>Вывода нет: прогон по физической модели зашёл в тупик. {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_engines.py" />
   <source>No verdict: the run by the norms is stuck. {}</source>
   <translation>Вывода нет: прогон по нормам зашёл в тупик. {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_engines.py" />
   <source>No verdict: the window holds no part of the shift.</source>
   <translation>Вывода нет: окно лежит вне смены.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_engines.py" />
   <source>No verdict: too few freight trains left within the shift or its window ({}, and it takes {}). Give a longer one.</source>
   <translation>Вывода нет: за смену или её окно отправлено слишком мало грузовых поездов ({}, а нужно {}). Возьмите более долгий период.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_engines.py" />
   <source>No verdict: too few wagons left within the shift or its window ({} of {}, and it takes a quarter). Give a longer one.</source>
   <translation>Вывода нет: за смену или её окно отправлено слишком мало вагонов ({} из {}, а нужна четверть). Возьмите более долгий период.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_engines.py" />
   <source>No verdict: in one of the two runs no wagon comes or goes then.</source>
   <translation>Вывода нет: в одном из двух прогонов за это время вагоны не прибывают и не отправляются.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_observations.py" />
   <source>The run has ended by then.</source>
   <translation>К этому времени прогон закончился.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_observations.py" />
   <source>The run has no such train.</source>
   <translation>В прогоне нет такого поезда.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_observations.py" />
   <source>The run has no such operation.</source>
   <translation>В прогоне нет такой операции.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_observations.py" />
   <source>The run numbers such trains itself, so this may be another. Name one of its wagons.</source>
   <translation>Такие поезда модель нумерует сама, поэтому это может быть другой поезд. Укажите один из его вагонов.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_observations.py" />
   <source>The train has no such operation in the run.</source>
   <translation>В прогоне у поезда нет такой операции.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_observations.py" />
   <source>The run was stuck before that.</source>
   <translation>Прогон зашёл в тупик раньше.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_observations.py" />
   <source>The run has no such vehicle.</source>
   <translation>В прогоне нет такой единицы.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_observations.py" />
   <source>It is not in the station then.</source>
   <translation>В это время её нет на станции.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_observations.py" />
   <source>The station has no such track.</source>
   <translation>На станции нет такого пути.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_verifying/_observations.py" />
   <source>It never stops on that track in the run.</source>
   <translation>В прогоне она не останавливается на этом пути.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_yard.py" />
   <source>The yard is generated from a short description, and follows no real station.</source>
   <translation>Парк построен по краткому описанию и не повторяет реальную станцию.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_yard.py" />
   <source>Line</source>
   <translation>Line</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_yard.py" />
   <source>Approach</source>
   <translation>Approach</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_yard.py" />
   <source>lead</source>
   <translation>вытяжной путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/analysis/_yard.py" />
   <source>Lead</source>
   <translation>Lead</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_capacity_report.py" />
   <source>capacity</source>
   <translation>грузоподъёмность</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_check_report.py" />
   <source>{}: n</source>
   <translation>{}: n</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_drawing.py" />
   <source>outside right upper</source>
   <translation>outside right upper</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_observed.py" />
   <source>a table of observations</source>
   <translation>таблица наблюдений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_observed.py" />
   <source>check is '{}'</source>
   <translation>вид проверки — «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_observed.py" />
   <source>Write stop, speed, start or end</source>
   <translation>Напишите stop, speed, start или end</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_observed.py" />
   <source>a table of operation times</source>
   <translation>таблица длительностей операций</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_observed.py" />
   <source>a table of rolls</source>
   <translation>таблица скатываний</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_samples.py" />
   <source>a table of samples</source>
   <translation>таблица выборок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_samples.py" />
   <source>{}: Row {} is the sum of those above it, and has no label. It is read as data, so remove it if it is a total.</source>
   <translation>{!s}: Строка {} равна сумме строк выше и не подписана. Она прочитана как данные; если это итог, удалите её.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_samples.py" />
   <source>{}: '{}' is one sample from sheets with different columns: {}. Hide any sheet that only sums up the others.</source>
   <translation>{!s}: «{!s}» — одна выборка с листов с разными столбцами: {!s}. Скройте лист, если он лишь подводит итог остальным.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_samples.py" />
   <source>this table has no headings</source>
   <translation>в этой таблице нет заголовков</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_samples.py" />
   <source>Name each column in a row above its numbers</source>
   <translation>Назовите каждый столбец в строке над числами</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_samples.py" />
   <source>the table has headings and no rows</source>
   <translation>в таблице есть заголовки, но нет строк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_samples.py" />
   <source>Add its rows</source>
   <translation>Добавьте строки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_file.py" />
   <source>a study</source>
   <translation>исследование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_file.py" />
   <source>Give its path from this file's folder, or one of these: {}</source>
   <translation>Укажите путь от папки этого файла или одно из имён: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_file.py" />
   <source>there is no scenario '{}'</source>
   <translation>нет сценария «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_file.py" />
   <source>a warm-up of {:n} h leaves nothing of {:n} h</source>
   <translation>разгон в {} ч ничего не оставляет от {} ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_file.py" />
   <source>Give more 'hours'</source>
   <translation>Увеличьте «hours»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_file.py" />
   <source>Rename one of them</source>
   <translation>Переименуйте один из них</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_file.py" />
   <source>track {} has no role</source>
   <translation>у пути {} нет назначения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_analyst/_study_file.py" />
   <source>Give it one, or list it under 'closed'</source>
   <translation>Задайте его или внесите путь в «closed»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_bundled.py" />
   <source>there is no such file or bundled station</source>
   <translation>нет такого файла или готовой станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_bundled.py" />
   <source>there is no such file or bundled scenario</source>
   <translation>нет такого файла или готового сценария</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_bundled.py" />
   <source>there is no such file or bundled lesson</source>
   <translation>нет такого файла или готового урока</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_bundled.py" />
   <source>there is no such file or bundled tour</source>
   <translation>нет такого файла или готовой экскурсии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_bundled.py" />
   <source>there is no such file or bundled train</source>
   <translation>нет такого файла или встроенного поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_bundled.py" />
   <source>there is no such file or bundled study</source>
   <translation>нет такого файла или встроенного исследования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_bundled.py" />
   <source>Check the path, or name one of these: {}</source>
   <translation>Проверьте путь к файлу или укажите одно из: {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_check_sheet.py" />
   <source>lower left</source>
   <translation>lower left</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>Write it as 08:00, or as 2025-03-01 08:00</source>
   <translation>Напишите 08:00 или 2025-03-01 08:00</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>'{}' is not a time of day</source>
   <translation>«{}» — не время суток</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>The start has no time zone, so it is taken to be in {}.</source>
   <translation>У начала смены нет часового пояса, поэтому принят {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>The start has no date, so it is taken to be on {}.</source>
   <translation>У начала смены нет даты, поэтому принята {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>'{}' is before the start, {} on day 1</source>
   <translation>«{}» раньше начала, {} первых суток</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>Give a later time</source>
   <translation>Задайте более позднее время</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>Leave the date out, or write 'start: {} {}' in the scenario</source>
   <translation>Уберите дату или напишите в сценарии 'start: {} {}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>'{}' has a date, and the start of the shift has none</source>
   <translation>в «{}» есть дата, а у начала смены её нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>day 2 {}</source>
   <translation>2-е сутки {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>A time before the start at {} is taken to be on day 2: {}.</source>
   <translation>Время раньше начала смены в {} отнесено ко вторым суткам: {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>Give the start of the shift a whole date, such as 2025-03-01 08:00</source>
   <translation>Задайте начало смены с полной датой, например 2025-03-01 08:00</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>the time in {} depends on the date</source>
   <translation>время в поясе {!s} зависит от даты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>the clocks of {} are changed at '{}', so it comes twice or not at all</source>
   <translation>в поясе {!s} в «{!s}» переводят часы, поэтому это время наступает дважды или не наступает вовсе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>Write it with its offset, such as 02:30+02:00</source>
   <translation>Укажите его со смещением, например 02:30+02:00</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>Times in another zone, or after a change of summer time, are shown in {}.</source>
   <translation>Время в другом поясе или после перевода часов показано по {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>Write its zone after it, such as {} {}</source>
   <translation>Укажите после него пояс, например {!s} {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_clock_times.py" />
   <source>the start has no time zone, and other times have several: {}</source>
   <translation>у начала смены нет часового пояса, а в других записях их несколько: {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_closing_rows.py" />
   <source>no number</source>
   <translation>no number</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_file.py" />
   <source>a consist</source>
   <translation>состав</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_file.py" />
   <source>wagon {} is in '{}' and again in '{}'</source>
   <translation>вагон {} есть и в «{}», и в «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_file.py" />
   <source>Correct its number, or give the trains separately</source>
   <translation>Исправьте номер или задайте составы по отдельности</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_file.py" />
   <source>destination</source>
   <translation>назначение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>two columns give the cargo's mass, so '{}' is not read</source>
   <translation>масса груза указана в двух столбцах, поэтому «{}» не прочитан</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>{} is read as {}</source>
   <translation>{} прочитано как {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>destinations that differ only in case or alphabet are one: {}</source>
   <translation>назначения, различающиеся только регистром или алфавитом, объединены: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>Wagon {} has a gross mass of {:n} t, but its tare and cargo make {:n} t, which is the mass used.</source>
   <translation>У вагона {!s} масса брутто {} т, но тара и груз дают {} т; эта масса и принята.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>Wagon {} has a cargo of 0, so its gross mass of {:n} t is used.</source>
   <translation>У вагона {!s} масса груза 0, поэтому принята масса брутто {} т.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>the heaviest cargo is '{}', under a heading in kg</source>
   <translation>самый тяжёлый груз — «{}», а в заголовке указаны кг</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>Head the column with t, or write the masses in kg</source>
   <translation>Укажите в заголовке тонны или запишите массы в килограммах</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>wagon {} has no destination</source>
   <translation>у вагона {!s} нет назначения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>the wagon has no number</source>
   <translation>у вагона нет номера</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>Give it one, or remove the row</source>
   <translation>Укажите его или удалите строку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>a spreadsheet has rounded the wagon number to '{}'</source>
   <translation>электронная таблица округлила номер вагона до «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>Format the column as text, and enter the numbers again</source>
   <translation>Задайте столбцу текстовый формат и введите номера заново</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>Write one of {}, or leave it empty to have it inferred</source>
   <translation>Напишите одно из: {!s} — или оставьте пустым, и род определится сам</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>'{}' is not a known type of wagon</source>
   <translation>«{}» — неизвестный род вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>the gross mass is given without the tare</source>
   <translation>масса брутто указана без тары</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>Add tare_t or cargo_t</source>
   <translation>Добавьте tare_t или cargo_t</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>Give an even number</source>
   <translation>Задайте чётное число</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>{} is '{}'</source>
   <translation>в {!s} указано «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_consist_table.py" />
   <source>leading zeros that a spreadsheet dropped are restored: {}</source>
   <translation>восстановлены ведущие нули, отброшенные электронной таблицей: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_completing.py" />
   <source>The formation plan is a proposal. Check its lines and its norms.</source>
   <translation>План формирования предложен программой. Проверьте его линии и нормы.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_completing.py" />
   <source>Trains that name no line come from {}.</source>
   <translation>Поезда без указанной линии приходят с линии {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_completing.py" />
   <source>Trains with no category, but with a time or a line to leave by, are transit.</source>
   <translation>Поезда без категории, но со временем или линией отправления считаются транзитными.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_completing.py" />
   <source>Passing trains that name no line go on to {}.</source>
   <translation>Проходящие поезда без указанной линии уходят на линию {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_completing.py" />
   <source>Trains with no time come an hour apart.</source>
   <translation>Поезда без времени приходят с интервалом в час.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_completing.py" />
   <source>Destination {} is read as {}.</source>
   <translation>Назначение {} прочитано как {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_completing.py" />
   <source>Train {} lists no wagons, so they are made up.</source>
   <translation>У поезда {} нет списка вагонов, поэтому они придуманы.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_draft.py" />
   <source>Add a table that lists them, or one of trains that gives their number</source>
   <translation>Добавьте таблицу с их списком или таблицу поездов с их числом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_draft.py" />
   <source>train {} has no wagons</source>
   <translation>в поезде {} нет вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_draft.py" />
   <source>a scenario</source>
   <translation>сценарий</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_draft.py" />
   <source>{} is never changed. Changed rows go into the scenario.</source>
   <translation>Файл {} не изменяется. Если изменить строки, таблица будет сохранена в сценарии.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_merging.py" />
   <source>{}: rows with no date take that above them.</source>
   <translation>{!s}: строки без даты получают дату строки выше.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_merging.py" />
   <source>Train {} comes more than once, so one is called {}.</source>
   <translation>Поезд {0} встречается не один раз, поэтому один из них назван {1}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_merging.py" />
   <source>{} names no train, so its wagons are taken to be train {}.</source>
   <translation>В файле {} не указан поезд, поэтому его вагоны считаются поездом {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_rewriting.py" />
   <source>this is not a scenario</source>
   <translation>это не сценарий</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_rewriting.py" />
   <source>Open another</source>
   <translation>Откройте другой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_rewriting.py" />
   <source>a table</source>
   <translation>таблица</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_sources.py" />
   <source>a table of trains or wagons</source>
   <translation>таблица поездов или вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_sources.py" />
   <source>no column is chosen for '{}'</source>
   <translation>не выбран столбец для «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_sources.py" />
   <source>Choose it above its column</source>
   <translation>Выберите это над нужным столбцом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_sources.py" />
   <source>this table has no rows</source>
   <translation>в этой таблице нет строк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_drafting/_sources.py" />
   <source>Give one with headings and rows</source>
   <translation>Укажите таблицу с заголовками и строками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_field_file.py" />
   <source>a stress field is written as a VTK structured grid</source>
   <translation>поле напряжений записывается как структурированная сетка VTK</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_field_file.py" />
   <source>End the name with .vts</source>
   <translation>Имя должно оканчиваться на .vts</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_field_file.py" />
   <source>Piece</source>
   <translation>Piece</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_field_file.py" />
   <source>Points</source>
   <translation>Баллы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_kinds.py" />
   <source>track state</source>
   <translation>состояние пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_kinds.py" />
   <source>rolling stock</source>
   <translation>подвижной состав</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_kinds.py" />
   <source>running path</source>
   <translation>участок пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_kinds.py" />
   <source>a recording, a station, a scenario, a lesson, a tour, a map or a consist</source>
   <translation>запись, станция, сценарий, урок, экскурсия, карта или состав</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_kinds.py" />
   <source>this is a file of orders</source>
   <translation>это файл распоряжений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_kinds.py" />
   <source>Give it to `gorka branch` with a recording</source>
   <translation>Передайте его команде `gorka branch` вместе с записью</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_kinds.py" />
   <source>this is not {}</source>
   <translation>это не {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_kinds.py" />
   <source>Open one of those</source>
   <translation>Откройте один из таких файлов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_left_out.py" />
   <source>Columns not read: {}.</source>
   <translation>Не прочитаны столбцы: {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_left_out.py" />
   <source>Columns after the first {} are not read.</source>
   <translation>Столбцы после первых {} не прочитаны.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_left_out.py" />
   <source>Rows not read: {}.</source>
   <translation>Не прочитаны строки: {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_left_out.py" />
   <source>Rows read as data, though they may be totals or notes: {}.</source>
   <translation>Прочитаны как данные, хотя могут быть итогами или примечаниями, строки: {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_left_out.py" />
   <source>Hidden or filtered rows are read too: {}.</source>
   <translation>Прочитаны также скрытые или отфильтрованные строки: {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_left_out.py" />
   <source>Hidden columns are read too: {}.</source>
   <translation>Прочитаны также скрытые столбцы: {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_left_out.py" />
   <source>Sheets not read: {}.</source>
   <translation>Не прочитаны листы: {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_left_out.py" />
   <source>Hidden sheets not read: {}.</source>
   <translation>Не прочитаны скрытые листы: {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>a lesson</source>
   <translation>урок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>a lesson to watch has nothing to work by hand</source>
   <translation>в уроке для просмотра нет ручного управления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>Leave out 'watch'</source>
   <translation>Уберите «watch»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>Give its path from the lesson's folder, or one of these: {}</source>
   <translation>Укажите путь от папки урока или одно из: {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>there is no station '{}'</source>
   <translation>нет станции «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>station '{}' has no hump</source>
   <translation>на станции «{}» нет горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>Name one that has</source>
   <translation>Укажите станцию с горкой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>both 'cuts' and 'consist' give the train</source>
   <translation>состав задан и в «cuts», и в «consist»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>the lesson has no train</source>
   <translation>в уроке нет состава</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>List its 'cuts', or else name a file as its 'consist'</source>
   <translation>Перечислите отцепы в «cuts» или укажите файл в «consist»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>there is no file '{}'</source>
   <translation>нет файла «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>Give its path from the lesson's folder</source>
   <translation>Укажите путь от папки урока</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>this cut goes to track {} like the one before it, so they would roll as one</source>
   <translation>этот отцеп идёт на путь {}, как и предыдущий, и они скатились бы вместе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>Join them with 'wagons', or change a track</source>
   <translation>Объедините их через «wagons» или измените путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>there is no type of wagon '{}'</source>
   <translation>нет рода вагона «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>Give at most {:n}, the load of each wagon in tonnes</source>
   <translation>Укажите не более {} — это груз каждого вагона в тоннах</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>a load of {:n} t is too heavy</source>
   <translation>груз {} т слишком тяжёл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>this cut has {} but no 'load'</source>
   <translation>у этого отцепа задано {!s}, но нет «load»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>Name its load</source>
   <translation>Укажите его груз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>bowl track</source>
   <translation>сортировочный путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>Give at most {}</source>
   <translation>Укажите не более {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>track {} is too short for {:n} m</source>
   <translation>на пути {} нет {} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>track {} lacks {:n} m for this cut</source>
   <translation>на пути {} не хватает {} м для этого отцепа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>Raise its 'free_m', or choose another track</source>
   <translation>Увеличьте его «free_m» или выберите другой путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>this hump has no '{}' retarders</source>
   <translation>на этой горке нет замедлителей «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_lesson_file.py" />
   <source>Leave them out</source>
   <translation>Не указывайте их</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>'{}' has {:n} wagons, and a train may have {:n}</source>
   <translation>в «{}» {:вагон|вагона|вагонов}, а в поезде может быть не больше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>Give each train its own file or sheet</source>
   <translation>Поместите каждый поезд в свой файл или на свой лист</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>wagon {} is already listed on line {}</source>
   <translation>вагон {} уже указан в строке {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>Correct the number, or remove one of the two</source>
   <translation>Исправьте номер или удалите один из двух</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>type inferred from its load</source>
   <translation>род определён по грузу</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>eight axles inferred from its mass</source>
   <translation>восемь осей определены по массе</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>tare</source>
   <translation>тара</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>length</source>
   <translation>длина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>{} from the catalogue</source>
   <translation>из каталога: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>{} and {}</source>
   <translation>{} и {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>wagon {} cannot carry {:n} t with a tare of {:n} t on {} axles</source>
   <translation>вагон {} не может везти {} т при таре {} т на {} осях</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>Correct the masses, or give its axles in a table</source>
   <translation>Исправьте массы или укажите число осей в таблице</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>the cargo of wagon {} is {:n} m off centre, beyond a bogie</source>
   <translation>груз вагона {} смещён от центра на {} м, за тележку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>Give at most {:n} m either way</source>
   <translation>Укажите не более {} м в любую сторону</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>{} on line {} (expected {})</source>
   <translation>{} в строке {} (ожидалась цифра {})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>'{}' on line {}</source>
   <translation>«{}» в строке {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>wrong check digit, wagon kept</source>
   <translation>неверная контрольная цифра, вагон оставлен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>number of neither 8 nor 12 digits, wagon kept</source>
   <translation>в номере не 8 и не 12 цифр, вагон оставлен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>the number does not tell the type, so it is inferred from length, tare and cargo ({})</source>
   <translation>род не следует из номера и определён по длине, таре и грузу ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>no tare is given, so it is the catalogue's</source>
   <translation>тара не указана и взята из каталога</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>no length is given, so it is the catalogue's</source>
   <translation>длина не указана и взята из каталога</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>no cargo mass is given, so it is taken as 0</source>
   <translation>масса груза не указана и принята равной 0</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>for {} of {:n} wagons {}</source>
   <translation>у {} из {:вагона|вагонов|вагонов} {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_listing.py" />
   <source>{} and {} more</source>
   <translation>{} и ещё {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_load_columns.py" />
   <source>lashings is '{}'</source>
   <translation>в столбце lashings указано «{!s}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_geojson.py" />
   <source>Feature</source>
   <translation>Feature</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_geojson.py" />
   <source>Point</source>
   <translation>Point</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_geojson.py" />
   <source>Polygon</source>
   <translation>Polygon</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_geojson.py" />
   <source>the GeoJSON has no list of features</source>
   <translation>в GeoJSON нет списка объектов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_geojson.py" />
   <source>Export the map again</source>
   <translation>Выгрузите карту заново</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_geojson.py" />
   <source>feature {} is not sound GeoJSON: {}</source>
   <translation>объект {} не соответствует GeoJSON: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_geojson.py" />
   <source>No line of the map is tagged, so all are taken for railway track.</source>
   <translation>У линий на карте нет тегов, поэтому все они приняты за железнодорожные пути.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_geojson.py" />
   <source>the coordinate system {} is unknown</source>
   <translation>неизвестная система координат {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_geojson.py" />
   <source>Export the map in degrees (WGS 84, EPSG:4326)</source>
   <translation>Выгрузите карту в градусах (WGS 84, EPSG:4326)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_import.py" />
   <source>Reading the map</source>
   <translation>Чтение карты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_import.py" />
   <source>the box {} is not an area</source>
   <translation>границы {} не задают область</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_import.py" />
   <source>Give west,south,east,north in degrees, with west less than east and south less than north</source>
   <translation>Укажите запад, юг, восток, север в градусах: запад меньше востока, юг меньше севера</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_import.py" />
   <source>the crest {:n},{:n} is not a place on the Earth</source>
   <translation>горб {},{} — не точка на Земле</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_import.py" />
   <source>Give its latitude and longitude in degrees</source>
   <translation>Укажите широту и долготу в градусах</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_osm.py" />
   <source>Download or export the map again</source>
   <translation>Скачайте или выгрузите карту заново</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_osm.py" />
   <source>the download stopped early ({})</source>
   <translation>загрузка оборвалась ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_osm.py" />
   <source>Download a smaller area</source>
   <translation>Скачайте меньшую область</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_osm.py" />
   <source>&lt;{} {}&gt; lacks a value or has a wrong one</source>
   <translation>в &lt;{} {}&gt; значение пропущено или неверно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_osm.py" />
   <source>this XML holds &lt;{}&gt;, not an OpenStreetMap map</source>
   <translation>в этом XML находится &lt;{}&gt;, а не карта OpenStreetMap</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_osm.py" />
   <source>Give OSM XML, PBF, Overpass JSON or GeoJSON</source>
   <translation>Нужен OSM XML, PBF, Overpass JSON или GeoJSON</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_osm.py" />
   <source>the XML is cut off or damaged ({})</source>
   <translation>XML обрезан или повреждён ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_osm.py" />
   <source>the XML defines entities, which no map does</source>
   <translation>в XML объявлены сущности, которых в картах не бывает</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_osm.py" />
   <source>element {} is not a sound node or way: {}</source>
   <translation>элемент {} — не правильная точка или линия: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_osm.py" />
   <source>the PBF is cut off or damaged ({})</source>
   <translation>PBF обрезан или повреждён ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_read.py" />
   <source>a map</source>
   <translation>карта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_read.py" />
   <source>this is not a map: it begins with '{}'</source>
   <translation>это не карта: файл начинается с «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_read.py" />
   <source>the compressed file is cut off or damaged</source>
   <translation>сжатый файл обрезан или повреждён</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_read.py" />
   <source>Download it again</source>
   <translation>Скачайте его заново</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_read.py" />
   <source>it unpacks to more than {:n} MB</source>
   <translation>после распаковки он больше {} МБ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_read.py" />
   <source>Export a smaller area</source>
   <translation>Выгрузите меньшую область</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_read.py" />
   <source>the JSON is cut off or damaged ({}, column {})</source>
   <translation>JSON обрезан или повреждён ({}, столбец {})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_read.py" />
   <source>this JSON is nested or numbered like no map</source>
   <translation>вложенность или числа в этом JSON не похожи на карту</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_read.py" />
   <source>this JSON is neither GeoJSON nor an Overpass answer</source>
   <translation>этот JSON — не GeoJSON и не ответ Overpass</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_tags.py" />
   <source>© OpenStreetMap contributors, ODbL</source>
   <translation>© участники OpenStreetMap, ODbL</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_tags.py" />
   <source>The tracks name {} nodes that the file lacks; they are cut there.</source>
   <translation>В файле нет точек, на которые ссылаются пути ({}); в этих местах пути обрезаны.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_tags.py" />
   <source>the tracks have no coordinates, because the file lacks their nodes</source>
   <translation>у путей нет координат, потому что в файле нет их точек</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_tags.py" />
   <source>Export the ways with their nodes ('out geom' in Overpass)</source>
   <translation>Выгрузите линии вместе с точками ('out geom' в Overpass)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_tags.py" />
   <source>the map has no railway tracks, only {}</source>
   <translation>на карте нет железнодорожных путей, только {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_tags.py" />
   <source>the map has no railway tracks</source>
   <translation>на карте нет железнодорожных путей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_tags.py" />
   <source>Export an area with lines tagged railway=rail</source>
   <translation>Выгрузите область с линиями, имеющими тег railway=rail</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_maps/_tags.py" />
   <source>the point {:n}, {:n} is not a longitude and a latitude</source>
   <translation>точка {}, {} — не долгота и широта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mark_columns.py" />
   <source>Write yes, or leave it empty</source>
   <translation>Напишите «да» или оставьте пустым</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mark_columns.py" />
   <source>Write its one digit from the natural list, or leave it empty</source>
   <translation>Впишите одну цифру из натурного листа или оставьте ячейку пустой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mistaken.py" />
   <source>'gorka import' reads maps</source>
   <translation>карты читает команда 'gorka import'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mistaken.py" />
   <source>a station</source>
   <translation>станция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mistaken.py" />
   <source>'gorka run' runs scenarios</source>
   <translation>сценарии выполняет команда 'gorka run'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mistaken.py" />
   <source>another of Gorka's YAML files</source>
   <translation>другой YAML-файл Gorka</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mistaken.py" />
   <source>a natural list</source>
   <translation>натурный лист</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mistaken.py" />
   <source>an XML or HTML document</source>
   <translation>документ XML или HTML</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mistaken.py" />
   <source>JSON data</source>
   <translation>данные JSON</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mistaken.py" />
   <source>Give the file that holds {}; {}</source>
   <translation>Укажите файл, в котором находится {}; {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mistaken.py" />
   <source>Give the file that holds {}</source>
   <translation>Укажите файл, в котором находится {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_mistaken.py" />
   <source>this is {}, not {}</source>
   <translation>это {}, а не {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_namesakes.py" />
   <source>Write one of {}, or give the time in 'at'</source>
   <translation>Напишите одно из: {!s} — или задайте время в «at»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_namesakes.py" />
   <source>train {} comes more than once, and it is not said which</source>
   <translation>поезд {} встречается несколько раз, и не сказано, о каком речь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_namesakes.py" />
   <source>By its time, an order or a delay for train {} is for {}.</source>
   <translation>Судя по времени, приказ или опоздание поезда {} относится к поезду {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the {} is '{}', which is not a number</source>
   <translation>{}: указано «{}», а это не число</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Correct it, and check that no field before it is missing</source>
   <translation>Исправьте и проверьте, не пропущено ли поле перед ним</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the {} is '{}', which is more than one digit</source>
   <translation>в поле «{}» стоит «{!s}», а нужна одна цифра</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the {} '{}' means {:n} {}, which is impossible</source>
   <translation>{}: «{}» означает {} {}, а это невозможно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Give one from {:n} to {:n} {}</source>
   <translation>Задайте значение от {} до {} {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>wagon {} stands outside any message</source>
   <translation>вагон {} стоит вне сообщения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Put it between a header, '(:02' or '(:904', and ':)'</source>
   <translation>Поместите его между заголовком, '(:02' или '(:904', и ':)'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the natural list is incomplete: it stops at '(:'</source>
   <translation>натурный лист неполон: он обрывается на '(:'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Get the whole message</source>
   <translation>Получите сообщение целиком</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the natural list is incomplete: it stops after {:n} wagon(s), with no ':)'</source>
   <translation>натурный лист неполон: он обрывается после {:вагона|вагонов|вагонов}, без ':)'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>message code</source>
   <translation>код сообщения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>message {} is not a natural list</source>
   <translation>сообщение {} — не натурный лист</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Give message 02, 902 or 904</source>
   <translation>Укажите сообщение 02, 902 или 904</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the header has only {:n} fields</source>
   <translation>в заголовке всего {:поле|поля|полей}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Give at least {}, up to the gross mass</source>
   <translation>Нужно не меньше {}, до массы брутто включительно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the natural list is incomplete: it has no wagons</source>
   <translation>натурный лист неполон: в нём нет вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the listing order is '{}'</source>
   <translation>признак списывания — «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Write 1 for from the head, or 2 for from the tail</source>
   <translation>Напишите 1 (с головы) или 2 (с хвоста)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>listed from the tail; the head wagon, {}, rolls first</source>
   <translation>списан с хвоста; первым скатывается головной вагон {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Train {}: {}.</source>
   <translation>Поезд {}: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the line '{}' has {} fields</source>
   <translation>в строке «{}» {:поле|поля|полей}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>A wagon of message {:n} needs at least {}</source>
   <translation>Для вагона в сообщении {} нужно не меньше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the line holds more than one wagon</source>
   <translation>в строке больше одного вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Give each its own line</source>
   <translation>Запишите каждый в своей строке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>wagon number</source>
   <translation>номер вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>cargo mass</source>
   <translation>масса груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>cover code</source>
   <translation>код прикрытия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>special mark</source>
   <translation>особая отметка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the 12th field is '{}', where the containers (such as 00/00) belong</source>
   <translation>в 12-м поле «{}», а там должны быть контейнеры (например, 00/00)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Check for a missing or extra field before it</source>
   <translation>Проверьте, нет ли перед ним пропущенного или лишнего поля</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>position</source>
   <translation>порядковый номер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>line {} has position {} where {} is due; lines keep their order</source>
   <translation>в строке {} порядковый номер {} вместо {}; порядок строк сохранён</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>train's length</source>
   <translation>длина поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>gross mass</source>
   <translation>масса брутто</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the natural list is incomplete: the header gives {} t and a length of {}, but the wagons make {:n} t and {:n}</source>
   <translation>натурный лист неполон: в заголовке {} т и длина {}, а по вагонам выходит {} т и {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>Add the missing wagons, or correct the header</source>
   <translation>Добавьте недостающие вагоны или исправьте заголовок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>conventional length</source>
   <translation>условная длина</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_natural_list.py" />
   <source>the header on line {} gives a {} of {}, but the wagons make {:n}</source>
   <translation>в заголовке (строка {}) {} — {}, а по вагонам выходит {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_original.py" />
   <source>a YAML file</source>
   <translation>файл YAML</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>this is a folder</source>
   <translation>это папка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>Give the name of a file to write</source>
   <translation>Укажите имя файла для записи</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>this is a device or a pipe</source>
   <translation>это устройство или канал, а не файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>the output would replace an input</source>
   <translation>результат заменил бы исходный файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>End the name with .xlsx for a workbook, or name a folder for CSV files</source>
   <translation>Для книги имя должно оканчиваться на .xlsx, а для файлов CSV укажите папку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>the tables cannot be written to this kind of file</source>
   <translation>таблицы нельзя записать в файл такого типа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>two outputs cannot share a file</source>
   <translation>два результата нельзя записать в один файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>Give them different names</source>
   <translation>Дайте им разные имена</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>the folder '{}' does not exist</source>
   <translation>папки «{}» не существует</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>Create it, or write elsewhere</source>
   <translation>Создайте её или выберите другое место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>this folder cannot be written to</source>
   <translation>запись в эту папку невозможна</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>Choose another place</source>
   <translation>Выберите другое место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>Give another name, or replace it with --force</source>
   <translation>Укажите другое имя или замените файл с помощью --force</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>this file is marked as read-only</source>
   <translation>этот файл доступен только для чтения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>this file was changed after Gorka wrote it</source>
   <translation>этот файл изменён после того, как его записала Gorka</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>this file exists, and is not an earlier output of this kind</source>
   <translation>такой файл уже есть, и это не прежний результат того же вида</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>it cannot be written ({})</source>
   <translation>не удаётся записать ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_output.py" />
   <source>Choose another place, or make room</source>
   <translation>Выберите другую папку или освободите место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_pages.py" />
   <source>Title</source>
   <translation>Title</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_graph.py" />
   <source>a plan-graph cannot be written as '{}'</source>
   <translation>план-график нельзя записать как «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_graph.py" />
   <source>End the name with .pdf or .svg</source>
   <translation>Имя должно оканчиваться на .pdf или .svg</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_graph.py" />
   <source>Date</source>
   <translation>Date</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_graph.py" />
   <source>Give a start and a later end, from 0 to {:n} s</source>
   <translation>Задайте начало и более поздний конец, от 0 до {} с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_graph.py" />
   <source>the plan-graph would run from {:n} s to {:n} s</source>
   <translation>план-график шёл бы от {} с до {} с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_sheet.py" />
   <source>Vehicles stand</source>
   <translation>Стоянка вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_sheet.py" />
   <source>Arrival, departure</source>
   <translation>Прибытие, отправление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_sheet.py" />
   <source>Shunting</source>
   <translation>Манёвры</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_sheet.py" />
   <source>Inspection and other work</source>
   <translation>Осмотр и другие работы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_sheet.py" />
   <source>Prolonging delay (an input)</source>
   <translation>Задержка (задана)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_sheet.py" />
   <source>Wait (a result)</source>
   <translation>Ожидание (результат)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_plan_sheet.py" />
   <source>Closed or failed</source>
   <translation>Закрытие, отказ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_positions.py" />
   <source>Writing positions</source>
   <translation>Запись положений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_profile_file.py" />
   <source>per mille</source>
   <translation>промилле</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_profile_file.py" />
   <source>per cent</source>
   <translation>проценты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_profile_file.py" />
   <source>a profile</source>
   <translation>профиль</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_profile_file.py" />
   <source>there is a second profile, after that in '{}'</source>
   <translation>после профиля на листе «{}» есть второй</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_profile_file.py" />
   <source>Keep one in a file, or hide the other sheets</source>
   <translation>Оставьте в файле один или скройте остальные листы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>the bookmarks cannot be written ({})</source>
   <translation>не удаётся записать закладки ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>Save the recording in another place</source>
   <translation>Сохраните запись в другом месте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>Give a file that `gorka run` or `gorka hump` wrote</source>
   <translation>Укажите файл, записанный командой `gorka run` или `gorka hump`</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>a recording</source>
   <translation>запись</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>this is not a Gorka recording</source>
   <translation>это не запись Gorka</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>this database is not a Gorka recording</source>
   <translation>эта база данных — не запись Gorka</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>the recording has format version {}, and this Gorka reads up to {}</source>
   <translation>версия формата записи — {}, а эта Gorka читает версии до {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>Open it with a newer Gorka</source>
   <translation>Откройте её в более новой Gorka</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>it has more than plain tables</source>
   <translation>it has more than plain tables</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>its pages do not add up</source>
   <translation>её страницы не сходятся</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>the recording is damaged or cut off</source>
   <translation>запись повреждена или обрезана</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>Copy it again, or repeat the run</source>
   <translation>Скопируйте её заново или повторите расчёт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>it refers to something that it does not hold</source>
   <translation>она ссылается на то, чего в ней нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>its shift refers to something that it does not hold</source>
   <translation>её смена ссылается на то, чего в ней нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>its cargo work refers to something that it does not hold</source>
   <translation>грузовая работа в записи ссылается на то, чего в ней нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>it unpacks to over {} times its size, as no recording does</source>
   <translation>при распаковке файл вырастает более чем в {} раз, чего с записями не бывает</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_recording_file.py" />
   <source>a part is cut off</source>
   <translation>a part is cut off</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>Describe it once</source>
   <translation>Опишите его один раз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>Give it one: bulk, containers, long, packaged or liquid</source>
   <translation>Укажите одно из: bulk, containers, long, packaged или liquid</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>the new cargo '{}' has no 'state'</source>
   <translation>у нового груза «{}» нет ключа 'state'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>the cargo '{}' needs '{}'</source>
   <translation>грузу «{}» нужен ключ '{!s}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>Add it</source>
   <translation>Добавьте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>the cargo '{}' is {}, and takes no '{}'</source>
   <translation>груз «{}» имеет вид {!s}, и ключ '{!s}' ему не нужен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>Remove it</source>
   <translation>Удалите его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>it is not clear whether these lorries bring cargo or fetch it</source>
   <translation>неясно, привозят эти автомобили груз или вывозят</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>Give either 'brings_t' or 'takes_t'</source>
   <translation>Укажите либо 'brings_t', либо 'takes_t'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>Give a later time and 'every_min', or leave it out</source>
   <translation>Укажите более позднее время и 'every_min' или уберите этот ключ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_cargo.py" />
   <source>no more lorries can come until {}</source>
   <translation>до {} больше ни один автомобиль прийти не может</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>{} is {:n} h after the start, and the shift is over by then</source>
   <translation>{} — это через {} ч после начала, когда смена уже закончена</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Give a time from {} to {}, or more 'hours'</source>
   <translation>Задайте время от {} до {} или увеличьте 'hours'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>the engine track</source>
   <translation>путь стоянки локомотива</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Give each engine a track of its own</source>
   <translation>Дайте каждому локомотиву свой путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Give each train a number of its own, and one track</source>
   <translation>Дайте каждому поезду свой номер и один путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Give all wagons on a track the same train, or none</source>
   <translation>Укажите всем вагонам на пути один поезд или не указывайте никакого</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Put all that is known of it in one row</source>
   <translation>Запишите все сведения о нём в одной строке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Keep it in one formation</source>
   <translation>Оставьте его в одном назначении плана формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>formation with a line named</source>
   <translation>назначение с выходом на перегон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Give it either the 'line' that its trains leave by, or a 'front'</source>
   <translation>Укажите либо 'line', куда уходят его поезда, либо 'front'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>it is not clear where the wagons of '{}' go</source>
   <translation>неясно, куда идут вагоны назначения «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Give 'onward' to a formation with a front, and to no other</source>
   <translation>Ключ 'onward' нужен назначению с грузовым фронтом, и только ему</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>it is not clear where the wagons of '{}' go on to</source>
   <translation>неясно, куда дальше идут вагоны назначения «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>process</source>
   <translation>процесс</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>{} process</source>
   <translation>процесс категории {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Leave 'to' and 'leave' empty, or make its category transit</source>
   <translation>Оставьте 'to' и 'leave' пустыми или задайте категорию transit</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>train {} is to be broken up, and cannot leave</source>
   <translation>поезд {} идёт в расформирование и не может отправиться</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>train {} has no line to leave by</source>
   <translation>поезду {} не задан перегон отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Name one in 'to'</source>
   <translation>Укажите его в 'to'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>train {} leaves before it is due</source>
   <translation>поезд {} отправляется раньше прибытия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Correct the time or the day</source>
   <translation>Исправьте время или день</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Give it 'drop', 'take' or 'mass_t', and a process with the action 'exchange'</source>
   <translation>Задайте ему «drop», «take» или «mass_t» и процесс с действием «exchange»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>train {} cannot exchange wagons</source>
   <translation>поезд {} не может обменять вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Make its category transit</source>
   <translation>Сделайте его категорию transit</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>train {} would keep no wagon</source>
   <translation>в поезде {} не останется вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Raise its 'mass_t'</source>
   <translation>Увеличьте его «mass_t»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Keep it in one section</source>
   <translation>Оставьте её в одном участке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>wagon {} is for '{}', which is in no formation</source>
   <translation>у вагона {} назначение «{}», которого нет в плане формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Correct it, or add it to the 'destinations' of a formation</source>
   <translation>Исправьте его или добавьте в 'destinations' плана формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>train {} is broken up, and cannot depart</source>
   <translation>поезд {} расформировывается и не может отправиться</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Leave that empty</source>
   <translation>Оставьте это поле пустым</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Fill in 'arrived', 'track', 'humped' or 'departed', or remove the row</source>
   <translation>Заполните 'arrived', 'track', 'humped' или 'departed' либо удалите строку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>the record says nothing of train {}</source>
   <translation>в исполненном графике ничего не сказано о поезде {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>Correct the time. One that is before the start counts as the next day's</source>
   <translation>Исправьте время. Время раньше начала относится к следующим суткам</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_check.py" />
   <source>train {} is humped or departs before it arrives</source>
   <translation>поезд {} распускается или отправляется раньше прибытия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_file.py" />
   <source>depot</source>
   <translation>депо</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_file.py" />
   <source>a list of orders</source>
   <translation>список распоряжений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_file.py" />
   <source>Write one for it with `gorka traffic`</source>
   <translation>Составьте для неё сценарий командой `gorka traffic`</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_file.py" />
   <source>this is a station, not {}</source>
   <translation>это станция, а не {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_file.py" />
   <source>Give a file with the line 'format: gorka-scenario', such as `gorka traffic` writes</source>
   <translation>Нужен файл со строкой 'format: gorka-scenario', какой пишет `gorka traffic`</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_file.py" />
   <source>this is not {}: it names no format</source>
   <translation>это не {}: формат не указан</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_file.py" />
   <source>Give its path from the scenario's folder, or one of these: {}</source>
   <translation>Укажите путь к ней от папки сценария или одну из: {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_names.py" />
   <source>there is no {} '{}'</source>
   <translation>не найдено: {} «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_names.py" />
   <source>Add one, or leave this out</source>
   <translation>Добавьте или уберите эту ссылку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_names.py" />
   <source>Name one that there is, such as {}</source>
   <translation>Укажите что-либо из имеющегося, например {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_names.py" />
   <source>loading front</source>
   <translation>грузовой фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_names.py" />
   <source>arriving train</source>
   <translation>прибывающий поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_names.py" />
   <source>train to break up numbered</source>
   <translation>поезд в расформирование с номером</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_names.py" />
   <source>{} '{}' is listed twice</source>
   <translation>указано дважды: {} «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_orders.py" />
   <source>{} takes no '{}'</source>
   <translation>у {!s} не бывает '{}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_orders.py" />
   <source>Use only {}</source>
   <translation>Используйте только {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_orders.py" />
   <source>{} needs '{}'</source>
   <translation>для {!s} нужно '{}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_orders.py" />
   <source>Give one such as gorka.Hold('2001', at_s=600)</source>
   <translation>Задайте, например, gorka.Hold('2001', at_s=600)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_orders.py" />
   <source>{} is not an order</source>
   <translation>{} — не распоряжение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_orders.py" />
   <source>Give a number from {:n} to {:n}</source>
   <translation>Укажите число от {} до {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_orders.py" />
   <source>the order names a wagon twice</source>
   <translation>в распоряжении вагон указан дважды</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_orders.py" />
   <source>the order names no wagon</source>
   <translation>в распоряжении не указан вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_processes.py" />
   <source>the standard technology</source>
   <translation>типовая технология</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_processes.py" />
   <source>work for a crew</source>
   <translation>работа бригады</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_processes.py" />
   <source>earlier operation</source>
   <translation>предшествующая операция</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_processes.py" />
   <source>the actions of process '{}' are [{}]</source>
   <translation>действия процесса «{}»: [{!s}]</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_processes.py" />
   <source>Beside work, give it {}</source>
   <translation>Кроме работ, задайте ему {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_processes.py" />
   <source>List it below '{}', and name that in its 'after'</source>
   <translation>Поставьте операцию ниже «{}» и укажите ту в её 'after'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_processes.py" />
   <source>'{}' must follow '{}'</source>
   <translation>«{}» должно идти после «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_spec.py" />
   <source>2TE116</source>
   <translation>2ТЭ116</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>'{}' is empty</source>
   <translation>поле «{}» пусто</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>Fill it in, or remove the row</source>
   <translation>Заполните его или удалите строку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>in '{}', {}</source>
   <translation>в «{}»: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>{}: rows with no date, as on line {}, take that above them.</source>
   <translation>{!s}: строки без даты, например строка {}, получают дату строки выше.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>the table '{}'</source>
   <translation>таблица «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>Write '{}: |' with the rows indented below it, the name of a file, or a list of rows</source>
   <translation>Напишите '{}: |' и строки с отступом ниже, либо имя файла, либо список строк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>'{}' is not a table</source>
   <translation>«{}» — не таблица</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>Give its path from the scenario's folder</source>
   <translation>Укажите путь к нему от папки сценария</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>Write '{}: |', and below it the headings and each row on a line of its own</source>
   <translation>Напишите '{}: |', а ниже — заголовки и каждую запись отдельной строкой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>the table '{}' has only one line</source>
   <translation>в таблице «{}» только одна строка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>Write it as {{{}: ..., {}: ...}}, with one value to a key</source>
   <translation>Напишите её как {{{!s}: ..., {!s}: ...}}, по одному значению на ключ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>this is not a row of {}</source>
   <translation>это не строка таблицы {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>Did you mean '{}'?</source>
   <translation>Возможно, имелось в виду «{}»?</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>the key '{}' is unknown here</source>
   <translation>ключ «{}» здесь неизвестен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_tables.py" />
   <source>the column '{}' is unknown</source>
   <translation>неизвестный столбец «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>this row names neither a locomotive nor a crew</source>
   <translation>в этой строке нет ни локомотива, ни бригады</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>Fill one in, or both</source>
   <translation>Впишите одно или оба</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>train {} is already listed on line {}, at the same time</source>
   <translation>поезд {} с тем же временем уже указан в строке {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>Remove one row, or give each its day</source>
   <translation>Удалите одну строку или укажите в каждой её сутки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>Give it a 'train' that brings it, or a 'track' that it stands on</source>
   <translation>Укажите поезд ('train'), с которым он прибывает, или путь ('track'), на котором он стоит</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>wagon {} is in no train and on no track</source>
   <translation>вагон {} не входит в поезд и не стоит на пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>'{}' is not a category of train</source>
   <translation>«{}» — не категория поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>Write break_up, transit or passenger</source>
   <translation>Напишите break_up, transit или passenger</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>train {} has both a consist and rows in 'wagons'</source>
   <translation>у поезда {} есть и файл состава, и строки в 'wagons'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>Keep one of them</source>
   <translation>Оставьте что-то одно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>Give its path from this file's folder</source>
   <translation>Укажите путь к нему от папки этого файла</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>List them in 'wagons' with no track, or name a 'consist' file</source>
   <translation>Перечислите их в 'wagons' без пути или укажите файл в 'consist'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>units is '{}'</source>
   <translation>в units указано «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>Give 1 or 2</source>
   <translation>Задайте 1 или 2</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>exchange is '{}'</source>
   <translation>способ обмена — «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>Write yard, hump or choose</source>
   <translation>Напишите yard, hump или choose</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>{}: Consists that no train takes: {}.</source>
   <translation>{!s}: Составы, не назначенные ни одному поезду: {!s}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>'{}' holds {:n} trains, and {:n} of them are number '{}'</source>
   <translation>в «{0}» {1:поезд|поезда|поездов}, из них с номером «{3}»: {2}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_scenario_trains.py" />
   <source>Name one of these: {}</source>
   <translation>Укажите одно из: {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_sheets.py" />
   <source>a cell never ends</source>
   <translation>ячейка не закрыта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_sheets.py" />
   <source>Close its quotation mark, or remove it</source>
   <translation>Закройте или уберите кавычку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_sheets.py" />
   <source>the table has more than {:n} rows</source>
   <translation>в таблице больше {} строк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_sheets.py" />
   <source>Split it</source>
   <translation>Разделите её</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_station_file.py" />
   <source>Turn it into a station with 'gorka import'</source>
   <translation>Превратите её в станцию командой 'gorka import'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_station_file.py" />
   <source>Give the station first, and then the consist</source>
   <translation>Укажите сначала станцию, а затем состав</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_station_file.py" />
   <source>no station of these sizes can be drawn: {}</source>
   <translation>станцию таких размеров построить нельзя: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_station_file.py" />
   <source>Try others</source>
   <translation>Попробуйте другие</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_station_file.py" />
   <source>Give a file with the line 'format: gorka-station', 'gorka-scheme' or 'gorka-yard'</source>
   <translation>Нужен файл со строкой 'format: gorka-station', 'gorka-scheme' или 'gorka-yard'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_station_file.py" />
   <source>If the file is cut off, copy it again; otherwise remove the node</source>
   <translation>Если файл обрезан, скопируйте его заново; иначе удалите узел</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_station_file.py" />
   <source>no edge meets node '{}'</source>
   <translation>к узлу «{}» не примыкает ни один участок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>cell {} has a formula with no stored value</source>
   <translation>в ячейке {!s} формула без сохранённого значения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Open the file in a spreadsheet, recalculate it and save it</source>
   <translation>Откройте файл в табличном редакторе, пересчитайте и сохраните его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>cell {} shows the error '{}'</source>
   <translation>в ячейке {!s} ошибка «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Correct it in the spreadsheet, or leave it empty</source>
   <translation>Исправьте её в таблице или оставьте пустой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>{} is '{}', and no row is above it</source>
   <translation>в столбце {!s} стоит «{!s}», а выше нет ни одной строки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Write the value itself</source>
   <translation>Впишите само значение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>the figure '{}' is merged across both {} and {}</source>
   <translation>число «{}» стоит в объединённой ячейке сразу под {} и {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Give each a cell of its own</source>
   <translation>Запишите каждое значение в свою ячейку</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>{} is '{}', which may be hours and minutes, or minutes and seconds</source>
   <translation>{} — «{}»: это могут быть часы и минуты или минуты и секунды</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Write it as a number, or with all three, such as 0:45:00</source>
   <translation>Запишите числом или полностью, например 0:45:00</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>{} is '{}', which is not a number</source>
   <translation>в {!s} указано «{}», а это не число</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Write one such as 23.5</source>
   <translation>Напишите число, например 23.5</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Give a value from {:n} to {:n}, and check the unit</source>
   <translation>Задайте значение от {} до {} и проверьте единицу измерения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>{} is '{}', which is impossible</source>
   <translation>в {!s} указано «{}», а это невозможно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>{} is '{}', which may be {:n} or {:n}</source>
   <translation>в {!s} указано «{}», а это может быть {} или {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Write it with no mark between the thousands, or with more decimals</source>
   <translation>Запишите без разделителя тысяч или с большим числом знаков после запятой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>in the sheet '{}', {}</source>
   <translation>на листе «{}»: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>columns {} and {} both hold {}</source>
   <translation>в столбцах {} и {} одно и то же: {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Rename or remove one</source>
   <translation>Переименуйте или удалите один</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>the row has {:n} cells under {} headings</source>
   <translation>в строке {:ячейка|ячейки|ячеек}, а заголовков {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Put quotation marks round a cell that contains {!r}, or add a heading</source>
   <translation>Возьмите в кавычки ячейку, содержащую {}, или добавьте заголовок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>{}. The sheet '{}' is hidden, and so is not read</source>
   <translation>{}. Лист «{}» скрыт и поэтому не читается</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Give a table with a row of headings that include {}</source>
   <translation>Нужна таблица со строкой заголовков, среди которых есть {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>this does not look like {}</source>
   <translation>похоже, это не {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>there is no column '{}' among '{}'</source>
   <translation>нет столбца «{}» среди «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_table.py" />
   <source>Add it, or rename the column that holds it</source>
   <translation>Добавьте его или переименуйте нужный столбец</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>a recording or another database</source>
   <translation>запись или другая база данных</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>a ZIP archive or an office document</source>
   <translation>архив ZIP или офисный документ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>an Excel or Word file of the old format</source>
   <translation>файл Excel или Word старого формата</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>a compressed file</source>
   <translation>сжатый файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>a PDF document</source>
   <translation>документ PDF</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>a picture</source>
   <translation>изображение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>it is larger than {:n} MB</source>
   <translation>файл больше {} МБ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>Give {} within that</source>
   <translation>Нужен файл ({}) не больше этого</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>there is no such file</source>
   <translation>такого файла нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>Check the path to {}</source>
   <translation>Проверьте путь к файлу ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>it cannot be read ({})</source>
   <translation>не удаётся прочитать ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>Check that you may read it and that no program holds it</source>
   <translation>Проверьте, что у вас есть право на чтение и файл не занят другой программой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>a binary file</source>
   <translation>двоичный файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>Give {}, saved as text</source>
   <translation>Нужен файл ({}), сохранённый как текст</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>the file is empty</source>
   <translation>файл пуст</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>Give a file that holds {}</source>
   <translation>Укажите файл, в котором есть {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>the {} text is damaged or cut off here</source>
   <translation>здесь текст в кодировке {} повреждён или обрезан</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>Save or copy it again</source>
   <translation>Сохраните или скопируйте его заново</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>Copy it again, or if nothing is missing, end it with the line '{}'</source>
   <translation>Скопируйте его заново, а если всё на месте, закончите строкой '{}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_text.py" />
   <source>the file is cut off here</source>
   <translation>здесь файл обрезан</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_time_columns.py" />
   <source>[ T]0?0:00(:00(\.0+)?)?$</source>
   <translation>[ T]0?0:00(:00(\.0+)?)?$</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_time_columns.py" />
   <source>day {}</source>
   <translation>day {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_title_days.py" />
   <source>{}: the night's times under {} are taken to be past midnight.</source>
   <translation>{}: ночное время под датой {} отнесено к следующим суткам.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_title_days.py" />
   <source>{}: rows with no date take that of their sheet or title: {}.</source>
   <translation>{}: строки без даты получают дату из названия листа или заголовка: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_title_days.py" />
   <source>The start has no date, so {} is taken to be day 1.</source>
   <translation>У начала смены нет даты, поэтому {} считается первыми сутками.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_title_days.py" />
   <source>{}: the date {} is outside the shift, so its rows are read with no date.</source>
   <translation>{}: дата {} вне смены, поэтому её строки прочитаны без даты.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_file.py" />
   <source>a tour</source>
   <translation>экскурсия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_file.py" />
   <source>Give its path from the tour's folder, or remove the line to play the tour on what is open</source>
   <translation>Укажите путь от папки экскурсии или уберите строку, чтобы показать её на открытой записи</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_file.py" />
   <source>there is no recording '{}'</source>
   <translation>нет записи «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>Write seconds from the start, a time such as 08:30, 'wagon parts' or 'event arrived 2'</source>
   <translation>Укажите секунды от начала, время вида 08:30, «wagon parts» или «event arrived 2»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>moment of a wagon's way</source>
   <translation>момент пути вагона</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>kind of event</source>
   <translation>вид события</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>'{}' is not a moment</source>
   <translation>«{}» — это не момент времени</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>the tour has no shots</source>
   <translation>в экскурсии нет кадров</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>List at least one</source>
   <translation>Укажите хотя бы один</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>the shot has both 'until' and the speed {:n}</source>
   <translation>у кадра заданы и «until», и скорость {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>Add it, or make the shot in the window</source>
   <translation>Добавьте его или создайте кадр в окне</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>the camera 'view' needs the key '{}'</source>
   <translation>камере «view» нужен ключ «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>the camera '{}' takes no '{}'</source>
   <translation>камера «{}» не принимает «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>Remove it, or use the camera 'view'</source>
   <translation>Уберите его или возьмите камеру «view»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_tour_spec.py" />
   <source>fact for a caption</source>
   <translation>факт для подписи</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_track_state_file.py" />
   <source>a track state</source>
   <translation>состояние пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_track_state_file.py" />
   <source>{}
{}points: |
{}</source>
   <translation>{}
{}points: |
{}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_track_state_file.py" />
   <source>{:n} of {:n} points, such as {}, lie off the track</source>
   <translation>точки ({} из {}, например {!s}) лежат вне путей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_track_state_file.py" />
   <source>Give a state that was saved for this station, and not for '{}'</source>
   <translation>Укажите состояние, сохранённое для этой станции, а не для «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_track_state_file.py" />
   <source>{} of '{}'</source>
   <translation>{} станции «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_track_state_file.py" />
   <source>{}: {}, and are left out.</source>
   <translation>{!s}: {} и не учитываются.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_track_tables.py" />
   <source>control points cannot be written to this kind of file</source>
   <translation>контрольные точки нельзя записать в файл такого вида</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_track_tables.py" />
   <source>End the name with .csv or .xlsx</source>
   <translation>Имя должно оканчиваться на .csv или .xlsx</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_track_tables.py" />
   <source>default, unverified</source>
   <translation>по умолчанию, не подтверждено</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_train_references.py" />
   <source>Add it there, or give the wagon the track that it stands on</source>
   <translation>Добавьте его туда или укажите путь, на котором стоит вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_train_references.py" />
   <source>train {} is not among the 'trains'{}</source>
   <translation>поезда {} нет в 'trains'{}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_train_references.py" />
   <source>train {} comes more than once, and it is not clear which has wagon {}</source>
   <translation>поезд {} встречается несколько раз, и неясно, в каком из них вагон {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_train_references.py" />
   <source>Write one of {}, or add a column 'due' with the train's time</source>
   <translation>Напишите одно из: {!s} — или добавьте столбец «due» со временем поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_train_references.py" />
   <source>Write one of {}</source>
   <translation>Напишите одно из: {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>a train's case</source>
   <translation>описание поездки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>the trip runs from {:n} m to {:n} m</source>
   <translation>поездка идёт от {0} м до {1} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>Give an 'end_m' from {:n} m to {:n} km beyond the start</source>
   <translation>Задайте 'end_m' на расстоянии от {0} м до {1} км после начала</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>a running path</source>
   <translation>участок пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>this is not {} of railtoolkit</source>
   <translation>это не {0} в формате railtoolkit</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>Give a file with the key '{}'</source>
   <translation>Укажите файл с ключом '{0}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>this is a running path, and has no train</source>
   <translation>это участок пути, в нём нет поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>Give it with --line, after a train</source>
   <translation>Укажите его в --line, после поезда</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>this is rolling stock, and has no line</source>
   <translation>это подвижной состав, в нём нет участка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>Give a running path with --line</source>
   <translation>Укажите участок пути в --line</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>the case has both a consist and rolling stock</source>
   <translation>в описании есть и 'consist', и 'rolling_stock'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>Keep one</source>
   <translation>Оставьте одно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>a running path has its own gradients and limits</source>
   <translation>у участка пути свои уклоны и ограничения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>Remove the others</source>
   <translation>Уберите остальные</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>Give a table's path from this file's folder, or one of these: {}</source>
   <translation>Укажите путь к таблице от папки этого файла или одно из имён: {0}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>there is no gear '{}'</source>
   <translation>нет поглощающего аппарата '{0}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>Give only one of 'notches', 'speeds' and 'running_min'</source>
   <translation>Оставьте только одно из 'notches', 'speeds' и 'running_min'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_case_file.py" />
   <source>it is not clear how the train is driven</source>
   <translation>неясно, как ведётся поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>the train has over {} vehicles</source>
   <translation>в поезде больше {0} экипажей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>Shorten it</source>
   <translation>Укоротите его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>the train has no locomotive</source>
   <translation>в поезде нет локомотива</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>List one under 'consist'</source>
   <translation>Добавьте его в 'consist'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>a vehicle of {:n} t cannot carry {:n} t on {} axles</source>
   <translation>экипаж массой {0} т не может нести {1} т на {2} осях</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>Correct its masses or its axles</source>
   <translation>Исправьте массы или число осей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>the catalogue has no vehicle '{}'</source>
   <translation>в каталоге нет экипажа '{0}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>this vehicle has no '{}'</source>
   <translation>у этого экипажа нет '{0}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>Add it, or name a 'model' of the catalogue</source>
   <translation>Добавьте это или укажите 'model' из каталога</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>a wagon cannot have traction or a dynamic brake</source>
   <translation>у вагона не бывает тяги или электрического тормоза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>Remove them, or the 'model'</source>
   <translation>Уберите их или 'model'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>a locomotive needs both 'traction_kn' and 'traction_kw'</source>
   <translation>локомотиву нужны и 'traction_kn', и 'traction_kw'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>Add what is missing</source>
   <translation>Добавьте недостающее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_consist.py" />
   <source>diesel</source>
   <translation>дизельное топливо</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_report.py" />
   <source>upper left</source>
   <translation>upper left</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>there are {:n} loading factors for {:n} vehicles</source>
   <translation>коэффициентов загрузки: {}, а единиц подвижного состава: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>Give one for each</source>
   <translation>Задайте по одному на каждую</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>{} has {} trains, and the first is run.</source>
   <translation>Поездов в файле {!s}: {}; рассчитан первый.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>The brake forces in {} are not used: the train brakes at {:n} m/s².</source>
   <translation>Тормозные силы из файла {!s} не используются: поезд тормозит с замедлением {} м/с².</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>The tables of resistance in {} are not used, but its coefficients.</source>
   <translation>Из файла {!s} взяты коэффициенты сопротивления, а не его таблицы.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>this train has no vehicles, and simplified characteristics tell no forces</source>
   <translation>у этого поезда не задан состав, а по упрощённым характеристикам силы не рассчитать</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>Give its 'formation', and the 'vehicles' in it</source>
   <translation>Задайте его 'formation' и входящие в него 'vehicles'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>there is no vehicle '{}'</source>
   <translation>нет экипажа '{0}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>the speeds of this curve do not rise</source>
   <translation>скорости этой характеристики не возрастают</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>Sort them</source>
   <translation>Упорядочьте их</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>railtoolkit gives a table of resistance both in kN and in ‰, so its unit is not clear</source>
   <translation>в railtoolkit таблица сопротивления задаётся и в кН, и в ‰, поэтому её единица неясна</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>Give 'base_resistance', 'rolling_resistance' and 'air_resistance'</source>
   <translation>Задайте 'base_resistance', 'rolling_resistance' и 'air_resistance'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>Add one</source>
   <translation>Добавьте его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_rolling_stock.py" />
   <source>VL80S</source>
   <translation>ВЛ80С</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_running_path.py" />
   <source>{}: Keys not read: {}.</source>
   <translation>{}: не прочитаны ключи: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_running_path.py" />
   <source>Give three numbers: position, speed and resistance</source>
   <translation>Задайте три числа: координату, скорость и сопротивление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_running_path.py" />
   <source>a section begins at {:n} m, after one at {:n} m</source>
   <translation>элемент начинается на {0} м, после элемента на {1} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_running_path.py" />
   <source>Sort the sections</source>
   <translation>Упорядочьте элементы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_running_path.py" />
   <source>{} has {} paths, and the first is run.</source>
   <translation>Маршрутов в файле {!s}: {}; рассчитан первый.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>a radius of {:n} m is too sharp</source>
   <translation>радиус {0} м слишком мал</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>Give 50 m or more, either way</source>
   <translation>Задайте не меньше 50 м в любую сторону</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>this curve begins at {:n} m, and the one before ends at {:n} m</source>
   <translation>эта кривая начинается на {0} м, а предыдущая кончается на {1} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>Move it, or give that one a shorter 'arc_m'</source>
   <translation>Сдвиньте её или уменьшите 'arc_m' предыдущей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>the gear gives back {:n} kN where it takes {:n} kN</source>
   <translation>аппарат отдаёт {0} кН там, где принимает {1} кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>Check whether the two columns have changed places</source>
   <translation>Проверьте, не перепутаны ли два столбца</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>List it from a deflection of 0 to its full stroke, in mm and kN</source>
   <translation>Опишите его от хода 0 до полного хода, в мм и кН</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>this is not a whole gear</source>
   <translation>характеристика аппарата неполная</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>air brake{}|тормоз{}</source>
   <translation>air brake{}|тормоз{}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>the column '{}' is for a locomotive that the train lacks</source>
   <translation>столбец '{0}' относится к локомотиву, которого в поезде нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>Remove it; adjacent units count as one</source>
   <translation>Уберите его; соседние секции считаются одним локомотивом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>one speed is not a trip</source>
   <translation>одна скорость — ещё не поездка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>List two or more</source>
   <translation>Укажите две или больше</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>the table '{}' has no rows</source>
   <translation>в таблице '{0}' нет строк</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>Add some, or leave the key out</source>
   <translation>Добавьте их или уберите ключ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>{} is {:n}, after {:n} in the row above</source>
   <translation>{0} равно {1} после {2} в строке выше</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>Sort the rows so that it rises, and list no value twice</source>
   <translation>Упорядочьте строки по возрастанию и не повторяйте значения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>the table says neither when nor where</source>
   <translation>в таблице нет ни времени, ни места</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>Add the column t_s or location_m</source>
   <translation>Добавьте столбец t_s или location_m</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_trains/_tables.py" />
   <source>Write a share of full service from 0 to 1, or emergency</source>
   <translation>Укажите долю полного служебного торможения от 0 до 1 или emergency</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_wagon_types.py" />
   <source>wagon car вагон freight goods грузовой other unknown прочий пр</source>
   <translation>wagon car вагон freight goods грузовой other unknown прочий пр</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_workbooks/_read.py" />
   <source>the workbook is damaged or cut off</source>
   <translation>книга повреждена или обрезана</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_workbooks/_read.py" />
   <source>Save it again as XLSX</source>
   <translation>Сохраните её заново в XLSX</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_workbooks/_read.py" />
   <source>this archive or document is no XLSX, XLS or ODS workbook</source>
   <translation>этот архив или документ — не книга XLSX, XLS или ODS</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_workbooks/_read.py" />
   <source>Save {} as XLSX or CSV</source>
   <translation>Сохраните данные ({}) в XLSX или CSV</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_workbooks/_read.py" />
   <source>Workbook</source>
   <translation>Workbook</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_workbooks/_read.py" />
   <source>the workbook unpacks to more than {} MB</source>
   <translation>после распаковки книга больше {} МБ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_workbooks/_read.py" />
   <source>Save {} in a file of its own</source>
   <translation>Сохраните данные ({}) в отдельном файле</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_workbooks/_read.py" />
   <source>the workbook is locked with a password</source>
   <translation>книга защищена паролем</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_workbooks/_read.py" />
   <source>Save a copy without one</source>
   <translation>Сохраните копию без пароля</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_workbooks/_shown.py" />
   <source>General</source>
   <translation>General</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>Write it as 08:30, as 'day 2 08:30', or as '90 min' from the start</source>
   <translation>Напишите 08:30, 'day 2 08:30' или '90 min' от начала</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>day {} {}</source>
   <translation>день {} {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>'{}' is a number, which may be hours or a spreadsheet's share of a day</source>
   <translation>«{}» — это число: то ли часы, то ли доля суток из электронной таблицы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>Format the column as times, or write it as 08:30</source>
   <translation>Задайте столбцу формат времени или напишите как 08:30</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>'{}' is not a time</source>
   <translation>«{}» — не время</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>'{}' has no known time zone</source>
   <translation>в «{!s}» неизвестный часовой пояс</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>Write the zone as +03:00, or as Europe/Moscow</source>
   <translation>Запишите пояс как +03:00 или как Europe/Moscow</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>there is no time zone '{}'</source>
   <translation>часового пояса «{!s}» нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>the date {} is a spreadsheet's count of days</source>
   <translation>дата {!s} — это число дней из электронной таблицы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>Format the column as dates</source>
   <translation>Задайте столбцу формат даты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>the calendar has no day {}</source>
   <translation>в календаре нет дня {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>Correct it</source>
   <translation>Исправьте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>the date {} has no year</source>
   <translation>в дате {!s} нет года</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>{} can be read in two ways</source>
   <translation>{} можно прочесть двояко</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_written_times.py" />
   <source>Write {}</source>
   <translation>Напишите {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Write a number, with a decimal point and no unit</source>
   <translation>Напишите число с десятичной точкой и без единицы измерения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Write a number</source>
   <translation>Напишите число</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Write a finite number</source>
   <translation>Напишите конечное число</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Write a whole number</source>
   <translation>Напишите целое число</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Write a text, in quotes if it holds brackets or a colon</source>
   <translation>Напишите текст; если в нём есть скобки или двоеточие — в кавычках</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Give a name</source>
   <translation>Задайте имя</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Give a name of at most {} characters</source>
   <translation>Задайте имя не длиннее {} символов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Write yes or no</source>
   <translation>Напишите yes или no</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Write entries of the form 'key: value'</source>
   <translation>Пишите записи в виде 'ключ: значение'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Write a list, as [a, b] or as lines that begin with '- '</source>
   <translation>Напишите список: [a, b] или строки, начинающиеся с '- '</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Write a list, as [a, b]</source>
   <translation>Напишите список: [a, b]</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Give more than {:n}</source>
   <translation>Задайте больше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Give at least {:n}</source>
   <translation>Задайте не меньше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Give less than {:n}</source>
   <translation>Задайте меньше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Give at most {:n}</source>
   <translation>Задайте не больше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>List at least {}</source>
   <translation>Перечислите не меньше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>List at most {}</source>
   <translation>Перечислите не больше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Choose {}</source>
   <translation>Выберите {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>its format is {}</source>
   <translation>его формат — {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>it names no format</source>
   <translation>формат не указан</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Give a file with the line {}</source>
   <translation>Нужен файл со строкой {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>'format: {}'</source>
   <translation>'format: {}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>this is not {}: {}</source>
   <translation>это не {}: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>{} is not a version</source>
   <translation>{} — не номер версии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>the version is missing</source>
   <translation>не указана версия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Write 'version: {}'</source>
   <translation>Напишите 'version: {}'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>version {} comes from a newer Gorka; this one reads up to version {}</source>
   <translation>версия {} создана более новой Gorka; эта читает версии до {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Update Gorka</source>
   <translation>Обновите Gorka</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>the file</source>
   <translation>файл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>the key {} is unknown here</source>
   <translation>ключ {} здесь неизвестен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>{} in '{}' is too short</source>
   <translation>{} в «{}»: слишком мало значений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Add the missing value</source>
   <translation>Добавьте недостающее значение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>the key '{}' is missing</source>
   <translation>нет ключа «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>Add it, or copy the file again if it is cut off</source>
   <translation>Добавьте его, а если файл обрезан, скопируйте его заново</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>'{}' has no value</source>
   <translation>у «{}» нет значения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>{}, or copy the file again if it is cut off</source>
   <translation>{}, а если файл обрезан, скопируйте его заново</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml.py" />
   <source>{} does not suit '{}'</source>
   <translation>{} не подходит для «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>it is nested more than {} deep</source>
   <translation>глубина вложенности больше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Flatten it</source>
   <translation>Уменьшите её</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>a second document begins here</source>
   <translation>здесь начинается второй документ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Keep one document in a file</source>
   <translation>Оставьте в файле один документ</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>it holds more than {:n} values</source>
   <translation>в нём больше {} значений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>the tag '{}' is not allowed</source>
   <translation>тег «{}» недопустим</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Remove it, or quote the text</source>
   <translation>Удалите его или возьмите текст в кавычки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>the alias '*{}' names nothing that ends before it</source>
   <translation>ссылка «*{}» не указывает ни на что, описанное выше</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Write the value out, or quote the text</source>
   <translation>Выпишите значение или возьмите текст в кавычки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>aliases repeat more than {:n} values</source>
   <translation>ссылки повторяют больше {} значений</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Use fewer</source>
   <translation>Уменьшите их число</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>a key here is not a word</source>
   <translation>ключ здесь — не слово</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Write each entry as 'key: value'</source>
   <translation>Пишите каждую запись как 'ключ: значение'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Keep either this one or that in line {}</source>
   <translation>Оставьте либо этот, либо тот, что в строке {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>the key '{}' is given twice</source>
   <translation>ключ «{}» задан дважды</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>the character {!r} is not allowed</source>
   <translation>символ {} недопустим</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Delete it</source>
   <translation>Удалите его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>If the file is cut off, copy it again; otherwise close the bracket or quote, or add the colon</source>
   <translation>Если файл обрезан, скопируйте его заново; иначе закройте скобку или кавычку либо добавьте двоеточие</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>the file ends in the middle of '{}'</source>
   <translation>файл обрывается посреди «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Check its indentation, brackets and colons, and put text with ': ' or '#' in quotes</source>
   <translation>Проверьте отступы, скобки и двоеточия, а текст с ': ' или '#' возьмите в кавычки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Indent with spaces, not tabs</source>
   <translation>Делайте отступы пробелами, а не табуляцией</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>Replace its no-break spaces with ordinary ones</source>
   <translation>Замените неразрывные пробелы обычными</translation>
  </message>
  <message>
   <location filename="../../app/gorka/formats/_yaml_tree.py" />
   <source>'{}' is not valid YAML ({})</source>
   <translation>«{}» не соответствует YAML ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_access.py" />
   <source>it is too short, or reaches no work</source>
   <translation>слишком короток или не связан с местами работы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_access.py" />
   <source>no train can come there from a line and be humped</source>
   <translation>поезд не может прибыть туда с перегона и уйти в роспуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_access.py" />
   <source>no train can come there, change its locomotive and leave</source>
   <translation>поезд не может прибыть туда, сменить локомотив и отправиться</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_access.py" />
   <source>no train can run through it from line to line</source>
   <translation>поезд не может проследовать по нему с перегона на перегон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_access.py" />
   <source>no train made up at its far end can reach a line</source>
   <translation>поезд, сформированный в его хвосте, не может выйти на перегон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_access.py" />
   <source>wagons cannot be taken there from the bowl and back</source>
   <translation>вагоны нельзя подать туда из сортировочного парка и убрать обратно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_access.py" />
   <source>no locomotive can reach it</source>
   <translation>локомотив не может туда попасть</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_access.py" />
   <source>The station has no lines.</source>
   <translation>У станции нет подходов.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_access.py" />
   <source>The station has no hump.</source>
   <translation>На станции нет горки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_access.py" />
   <source>The station has no {} track.</source>
   <translation>На станции нет пути со специализацией «{}».</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_approach.py" />
   <source>the tracks before hump '{}' hold {} trains, and not train {}</source>
   <translation>пути перед горкой «{}» вмещают {:состав|состава|составов}, и поезд {} не помещается</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_approach.py" />
   <source>Hump the rest in another run</source>
   <translation>Распустите остальные в другом расчёте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_approach.py" />
   <source>train {} is {:n} m long with its engine, but the longest track before hump '{}' has {:n} m</source>
   <translation>длина поезда {} с локомотивом {} м, а самый длинный путь перед горкой «{}» — {} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_approach.py" />
   <source>Divide the train, or lengthen the approach</source>
   <translation>Разделите состав или удлините путь надвига</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_bowl.py" />
   <source>enough bowl tracks to be in service</source>
   <translation>открытие сортировочных путей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_bowl.py" />
   <source>room in the bowl</source>
   <translation>место в сортировочном парке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_break_up.py" />
   <source>the hump</source>
   <translation>горка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_break_up.py" />
   <source>Run light to the crest</source>
   <translation>Заезд на горб горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_break_up.py" />
   <source>its recorded time</source>
   <translation>время по исполненному графику</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_break_up.py" />
   <source>a train that is ordered to be broken up first</source>
   <translation>поезд, который приказано расформировать раньше</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_break_up.py" />
   <source>Humping</source>
   <translation>Роспуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_break_up.py" />
   <source>Train {} is broken up by kicks.</source>
   <translation>Поезд {} расформирован толчками.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_break_up.py" />
   <source>Train {} is humped.</source>
   <translation>Поезд {} распущен.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_break_up.py" />
   <source>Push over the crest</source>
   <translation>Надвиг и роспуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_break_up.py" />
   <source>Draw {} onto the lead</source>
   <translation>Вытянуть {} на вытяжной путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Put it in the store of another front</source>
   <translation>Поместите его на склад другого фронта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>the store of front {} has room for {:n} t of {}</source>
   <translation>на складе фронта {} есть место для {} т груза «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>{}, and not {:n} t</source>
   <translation>{}, а не {} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Give less</source>
   <translation>Укажите меньше</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>train {} is not a passenger train</source>
   <translation>поезд {} не пассажирский</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Leave 'alighting' and 'boarding' empty</source>
   <translation>Оставьте 'alighting' и 'boarding' пустыми</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>train {} carries {} passengers, so {} cannot alight</source>
   <translation>в поезде {} пассажиров: {}, поэтому {} выйти не могут</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Give its coaches more 'cargo_t', at 0.1 t a person</source>
   <translation>Увеличьте 'cargo_t' его вагонов из расчёта 0.1 т на человека</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>formation '{}' goes to no front, so nothing is loaded on its wagons</source>
   <translation>назначение «{}» не подаётся на фронт, поэтому его вагоны не грузят</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Remove 'load', 'load_t' and 'direct'</source>
   <translation>Удалите 'load', 'load_t' и 'direct'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>'load_t' is given without a cargo</source>
   <translation>'load_t' указан без груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Name one in 'load'</source>
   <translation>Назовите груз в 'load'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>front {} works only through its store</source>
   <translation>фронт {} работает только через склад</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Remove 'direct', or choose a crane or a shed</source>
   <translation>Удалите 'direct' или выберите кран либо крытый склад</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>wagon {} cannot be handled: {}</source>
   <translation>вагон {} нельзя обработать: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Send it to another front</source>
   <translation>Направьте его на другой фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Send them to another front</source>
   <translation>Направьте их на другой фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Remove 'direct'</source>
   <translation>Удалите 'direct'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>a lorry has room for {:n} t of {}, and not {:n} t</source>
   <translation>в автомобиль помещается {} т груза «{}», а не {} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>more than {} lorries would come</source>
   <translation>пришло бы более {} автомобилей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Give a longer 'every_min'</source>
   <translation>Увеличьте 'every_min'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Describe one under 'fronts' in the station's file</source>
   <translation>Опишите его в разделе 'fronts' файла станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>the station has no equipped front '{}'</source>
   <translation>на станции нет оборудованного фронта «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>there is no cargo '{}'</source>
   <translation>груза «{}» нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_check.py" />
   <source>Describe it under 'cargoes', or choose from: {}</source>
   <translation>Опишите его в разделе 'cargoes' или выберите из: {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_goods.py" />
   <source>front {}</source>
   <translation>грузовой фронт {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_goods.py" />
   <source>{} handled at front {}: {:n} t of cargo before, and {:n} t now.</source>
   <translation>{}: грузовые операции на фронте {} окончены; было {} т груза, стало {} т.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_goods.py" />
   <source>it stands beyond the reach of front {}</source>
   <translation>он стоит вне зоны работы фронта {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_goods.py" />
   <source>Wagon {} is not handled: {}.</source>
   <translation>Вагон {} не обработан: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_goods.py" />
   <source>Waits for front {} to open</source>
   <translation>Ожидает открытия фронта {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_goods.py" />
   <source>Handle {}</source>
   <translation>Грузовые операции: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>Lorry {}</source>
   <translation>Автомобиль {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>{} drives in</source>
   <translation>{} въезжает</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>{} drives out</source>
   <translation>{} выезжает</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>{} brings {}</source>
   <translation>{} привозит груз: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>{} fetches {}</source>
   <translation>{} вывозит груз: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>Unload {}</source>
   <translation>Выгрузка: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>Load {}</source>
   <translation>Погрузка: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>a wagon at front {}</source>
   <translation>вагон на фронте {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>front {} to open</source>
   <translation>открытие фронта {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>the lane of front {}</source>
   <translation>проезд фронта {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>{} has waited too long at front {}, and leaves unserved.</source>
   <translation>{} слишком долго ждал у фронта {} и уезжает необслуженным.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_lorries.py" />
   <source>a bay of front {}</source>
   <translation>секция склада фронта {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_passengers.py" />
   <source>Passengers alight and board</source>
   <translation>Высадка и посадка пассажиров</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_passengers.py" />
   <source>Passengers of train {}: {} alighted, and {} boarded.</source>
   <translation>Пассажиры поезда {}: вышли {}, сели {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>bulk cargo</source>
   <translation>навалочные грузы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>long loads</source>
   <translation>длинномерные грузы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>packaged goods</source>
   <translation>тарно-штучные грузы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>front {} handles only {}, and not {}</source>
   <translation>фронт {} перерабатывает только {}, но не груз «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>front {} lifts {:n} t, and a piece of {} weighs {:n} t</source>
   <translation>фронт {} поднимает {} т, а одно место груза «{}» весит {} т</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>front {} only loads wagons</source>
   <translation>фронт {} только грузит вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>a wagon of type {} cannot carry {}</source>
   <translation>вагон рода «{}» не может везти груз «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>front {} only unloads wagons</source>
   <translation>фронт {} только выгружает вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>lorries only take cargo from front {}</source>
   <translation>с фронта {} автомобили только вывозят груз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>lorries only bring cargo to front {}</source>
   <translation>на фронт {} автомобили только привозят груз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_rules.py" />
   <source>front {} cannot work on a wagon of type {}</source>
   <translation>фронт {} не может работать с вагоном рода «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_scales.py" />
   <source>The load of wagon {} is {:n} mm out of gauge.</source>
   <translation>Груз вагона {} выходит за габарит погрузки на {} мм.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_site.py" />
   <source>Hatch crew at {}</source>
   <translation>Люки {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_site.py" />
   <source>{} in the store of front {}</source>
   <translation>груз «{}» на складе фронта {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_site.py" />
   <source>room in the store of front {}</source>
   <translation>место на складе фронта {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_wagons.py" />
   <source>An order</source>
   <translation>Распоряжение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_wagons.py" />
   <source>a lorry at front {}</source>
   <translation>автомобиль на фронте {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_wagons.py" />
   <source>no more lorries are to come for it</source>
   <translation>автомобилей для него больше не будет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_wagons.py" />
   <source>the store has run out</source>
   <translation>груз на складе кончился</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_wagons.py" />
   <source>the store is full, and no lorry is to come</source>
   <translation>склад полон, и автомобилей больше не будет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_cargo/_wagons.py" />
   <source>{} is left with {:n} t of {} at front {}: {}.</source>
   <translation>{}: осталось {} т груза «{}» на фронте {}: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_course.py" />
   <source>vehicle {} is not on the course</source>
   <translation>единицы {} нет на маршруте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_desk.py" />
   <source>Switch {} is not thrown: its blades are still moving.</source>
   <translation>Стрелка {} не переведена: остряки ещё в движении.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_desk.py" />
   <source>Switch {} is not thrown: it is locked while the engine takes wagons down.</source>
   <translation>Стрелка {} не переведена: она замкнута, пока локомотив осаживает вагоны.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_desk.py" />
   <source>Switch {} is not thrown: a wagon is on its track circuit.</source>
   <translation>Стрелка {} не переведена: её рельсовая цепь занята вагоном.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_desk.py" />
   <source>Retarder {} has failed, and stays open.</source>
   <translation>Замедлитель {} неисправен и остаётся расторможенным.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_desk.py" />
   <source>Retarder {} stays open while the engine takes wagons down.</source>
   <translation>Замедлитель {} остаётся расторможенным, пока локомотив осаживает вагоны.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>Order: {}.</source>
   <translation>Распоряжение: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>An order is refused: {}.</source>
   <translation>Распоряжение отклонено: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>break up train {} next</source>
   <translation>расформировать поезд {} следующим</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>there is no train {} at this time</source>
   <translation>в это время поезда {} нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>train {} is being broken up, or has been</source>
   <translation>поезд {} расформировывается или уже расформирован</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>train {} has set off</source>
   <translation>поезд {} уже отправился</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>train {} is not to be broken up</source>
   <translation>поезд {} не идёт в расформирование</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>a track</source>
   <translation>путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>train {} has already been given {}</source>
   <translation>поезду {} уже назначен {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>track {} is not one that trains are received on</source>
   <translation>путь {} не предназначен для приёма поездов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>track {} is closed</source>
   <translation>путь {} закрыт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>track {} is taken by train {}</source>
   <translation>путь {} занят поездом {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>wagons stand on track {}</source>
   <translation>на пути {} стоят вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>receive train {} on track {}</source>
   <translation>принять поезд {} на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>an engine has already been sent for train {}</source>
   <translation>за поездом {} уже послан локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>no engine can break up train {} by kicks from its track</source>
   <translation>ни один локомотив не может расформировать поезд {} толчками с его пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>no engine can break up train {} over the hump from its track</source>
   <translation>ни один локомотив не может надвинуть поезд {} на горку с его пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>break up train {} by kicks</source>
   <translation>расформировать поезд {} толчками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>break up train {} over the hump</source>
   <translation>расформировать поезд {} с горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>hold train {} for {:n} min</source>
   <translation>задержать поезд {} на {} мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>let train {} go</source>
   <translation>снять задержку поезда {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>the station has no track {}</source>
   <translation>на станции нет пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>track {} is not closed</source>
   <translation>путь {} не закрыт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>open track {}</source>
   <translation>открыть путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>track {} is where a shunter stands between its jobs</source>
   <translation>на пути {} маневровый локомотив стоит между заданиями</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>a move onto or over track {} is under way</source>
   <translation>на путь {} или по нему идёт передвижение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>close track {}</source>
   <translation>закрыть путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>track {} is not a bowl track with wagons of the formation plan on it</source>
   <translation>путь {} — не сортировочный путь с вагонами плана формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>a train is already being made up on track {}</source>
   <translation>на пути {} уже формируется поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>{} is sending wagons onto track {}</source>
   <translation>{} направляет вагоны на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_dispatcher.py" />
   <source>make up a train on track {}</source>
   <translation>сформировать поезд на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driver.py" />
   <source>Throw the switches</source>
   <translation>Перевод стрелок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driver.py" />
   <source>{} waits for switch {}, which has a vehicle on it.</source>
   <translation>{} ждёт стрелку {}, занятую подвижным составом.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driver.py" />
   <source>Half-run (−)</source>
   <translation>Полурейс (−)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driver.py" />
   <source>Half-run (+)</source>
   <translation>Полурейс (+)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driver.py" />
   <source>{} ran into the end of its way at {:n} km/h.</source>
   <translation>{}: наезд на конец маршрута на скорости {} км/ч.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driver.py" />
   <source>{} ran into vehicles on its way at {:n} km/h.</source>
   <translation>{}: наезд на подвижной состав на скорости {} км/ч.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driver.py" />
   <source>{} cannot move its {:n} t. Give it more units, or lighten the train.</source>
   <translation>{} не может сдвинуть {} т. Добавьте секции или облегчите состав.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_failure.py" />
   <source>The train stalls with its head at km {:n}. Give it more power there, or lighten it.</source>
   <translation>Поезд останавливается на подъёме, голова на км {}. Прибавьте там тягу или облегчите его.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_failure.py" />
   <source>The train stalls and rolls back with its head at km {:n}. Give it more power there, or lighten it.</source>
   <translation>Поезд останавливается, голова на км {}, и скатывается назад. Прибавьте там тягу или облегчите его.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_failure.py" />
   <source>The train does not stop at the end, but passes it at {:n} km/h. It needs less speed, or more room to brake.</source>
   <translation>Поезд не останавливается в конце участка, а проходит его со скоростью {0} км/ч. Нужна меньшая скорость или больший тормозной путь.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_failure.py" />
   <source>No driving was found that keeps the couplers within their limits: joint {} still carries {:n} kN of {:n}. The joint is then at km {:n}, and the head at km {:n}.</source>
   <translation>Не найден режим, при котором силы в сцепках допустимы: сцепка {} всё ещё несёт {} кН из {}. Сцепка в этот момент на км {}, голова поезда на км {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_failure.py" />
   <source>A running time of {:n} min was not met: with its notches and brakes the train needs {:n} min.</source>
   <translation>Время хода {} мин не выдержано: с его позициями и тормозами поезду нужно {} мин.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_failure.py" />
   <source>A running time of {:n} min was not met: the train misses it by {:n} s.</source>
   <translation>Время хода {} мин не выдержано: отклонение {} с.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_from_station.py" />
   <source>no engine is coupled to other vehicles here at this moment</source>
   <translation>сейчас здесь локомотив ни с чем не сцеплен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_from_station.py" />
   <source>Choose a train that has its engine, or a cut that has struck</source>
   <translation>Выберите состав с локомотивом или отцеп, который соударялся</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_from_station.py" />
   <source>this cut struck no wagons</source>
   <translation>этот отцеп не соударялся с вагонами</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_from_station.py" />
   <source>Choose one that coupled or struck hard</source>
   <translation>Выберите отцеп, который сцепился или сильно ударил</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_from_station.py" />
   <source>this train does not move as it is made up now</source>
   <translation>в нынешнем составе этот поезд не движется</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_from_station.py" />
   <source>Go to a moment at which it moves</source>
   <translation>Перейдите к моменту, когда он движется</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_planning.py" />
   <source>A running time of {:n} min cannot be met: within the limits of its couplers the train needs {:n} min.</source>
   <translation>Время хода {} мин недостижимо: при допустимых силах в сцепках поезду нужно {} мин.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_planning.py" />
   <source>A running time of {:n} min cannot be met: flat out the train needs {:n} min.</source>
   <translation>Время хода {} мин недостижимо: на полной тяге поезду нужно {} мин.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_planning.py" />
   <source>A running time of {:n} min cannot be met, and no longer one was found that keeps the train within the limits of its couplers. Lighten it, or put a locomotive in the middle.</source>
   <translation>Время хода {} мин недостижимо, и не найдено большего, при котором силы в сцепках допустимы. Облегчите поезд или поставьте локомотив в середину.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_planning.py" />
   <source>Planning the run</source>
   <translation>Расчёт режимов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_trajectories.py" />
   <source>The train stalls with its head at km {:n}, even at full power. Lighten it, or add a locomotive.</source>
   <translation>Поезд останавливается даже при полной тяге, голова на км {}. Облегчите его или добавьте локомотив.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_trajectories.py" />
   <source>The brakes cannot hold the train on the descent, with its head at km {:n}. Lighten it, or give it more brakes.</source>
   <translation>Тормоза не удерживают поезд на спуске, голова на км {}. Облегчите его или увеличьте тормозное нажатие.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_driving/_trips.py" />
   <source>Running the train</source>
   <translation>Расчёт поездки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_exchange.py" />
   <source>by a shunter</source>
   <translation>маневровым локомотивом</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_exchange.py" />
   <source>over the hump</source>
   <translation>с горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_exchange.py" />
   <source>as ordered</source>
   <translation>как приказано</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_exchange.py" />
   <source>which alone has room</source>
   <translation>только там есть место</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_exchange.py" />
   <source>which costs less</source>
   <translation>так дешевле</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_exchange.py" />
   <source>Train {} exchanges its group {}, {}.</source>
   <translation>Поезд {} обменивает группу {}: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_exchange.py" />
   <source>Core of {}</source>
   <translation>Ядро поезда {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_exchange.py" />
   <source>Exchange of groups</source>
   <translation>Обмен групп</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_exchange.py" />
   <source>Train {} takes no wagons for {}: none that fit have gathered.</source>
   <translation>Поезд {} не берёт вагонов назначения {}: подходящих не накопилось.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_fan.py" />
   <source>Draw back</source>
   <translation>Оттягивание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_fan.py" />
   <source>Draw up</source>
   <translation>Подтягивание</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_fitting.py" />
   <source>the wagons of train {} are {:n} m long, and track {} takes {:n} m beside the locomotives</source>
   <translation>длина вагонов поезда {} — {} м, а путь {} вмещает {} м без локомотивов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_fitting.py" />
   <source>train {} cannot reach track {} from {}</source>
   <translation>поезд {} не может попасть на путь {} с подхода {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_fitting.py" />
   <source>no engine has a way and a long enough lead to break it up from track {}</source>
   <translation>ни у одного локомотива нет маршрута и достаточно длинной вытяжки, чтобы расформировать его с пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_fitting.py" />
   <source>train {} cannot go on from track {} to {}</source>
   <translation>поезд {} не может уйти с пути {} на подход {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>Push on over the crest</source>
   <translation>Продолжение надвига</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>Trim track {}</source>
   <translation>Осаживание на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>Track {} is trimmed, which frees {:n} m.</source>
   <translation>Вагоны на пути {} осажены, освободилось {} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>Cuts for tracks {} and {} stand foul of each other.</source>
   <translation>Отцепы на пути {} и {} стоят в негабарите друг к другу.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>Push clear into track {}</source>
   <translation>Проталкивание на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>Wagons that had stopped among the switches are pushed into track {}.</source>
   <translation>Вагоны, остановившиеся в стрелочной зоне, протолкнуты на путь {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>To clear the switches, {} had to go to track {}.</source>
   <translation>Чтобы освободить стрелки, {} пришлось направить на путь {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>Track {} is too full to clear its switch.</source>
   <translation>Путь {} переполнен, и его стрелку не освободить.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>Take {} down to track {}</source>
   <translation>Осадить {} локомотивом на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>The engine has taken {} down to track {}.</source>
   <translation>Локомотив осадил {} на путь {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>Make room on track {}</source>
   <translation>Освобождение места на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_job.py" />
   <source>The train has pushed the wagons on track {} further in.</source>
   <translation>Состав осадил вагоны на пути {} вглубь парка.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_run.py" />
   <source>{}: train {}</source>
   <translation>{}: поезд {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_run.py" />
   <source>The train was stopped by hand, and left standing.</source>
   <translation>Состав остановлен вручную и оставлен на месте.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_run.py" />
   <source>Preparing the yard</source>
   <translation>Подготовка горки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_run.py" />
   <source>this does not record a humping</source>
   <translation>это не запись роспуска</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_run.py" />
   <source>Open a file that `gorka hump` wrote</source>
   <translation>Откройте файл, который записала команда `gorka hump`</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_run.py" />
   <source>Wagons are still rolling to and fro. Check the profile.</source>
   <translation>Вагоны всё ещё катаются взад и вперёд. Проверьте профиль.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_run.py" />
   <source>Cut {} has no track that it can reach: cut {} stopped before the bowl and must be pushed clear. Raise the hump, or hump in better weather.</source>
   <translation>Отцепу {} недоступен ни один путь: отцеп {} остановился перед парком, и его нужно протолкнуть. Поднимите горку или распускайте в лучшую погоду.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_run.py" />
   <source>No bowl track has room for cut {} ({:n} m). Hump fewer wagons, or start with fewer standing.</source>
   <translation>Ни на одном сортировочном пути нет места для отцепа {} ({} м). Распустите меньше вагонов или начните с менее заполненного парка.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_run.py" />
   <source>The engine cannot push cut {} over the crest. Check the profile of the approach.</source>
   <translation>Локомотив не может надвинуть отцеп {} на горб. Проверьте профиль пути надвига.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_hump_run.py" />
   <source>Cut {} waits for a way that does not clear. Check the profile and the switches.</source>
   <translation>Отцеп {} ждёт маршрута, который не освобождается. Проверьте профиль и стрелки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_interlocking.py" />
   <source>a hostile route to clear</source>
   <translation>освобождение враждебного маршрута</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_interlocking.py" />
   <source>a move that goes first</source>
   <translation>передвижение, идущее раньше</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_kicks.py" />
   <source>The last cut runs out</source>
   <translation>Выбег последнего отцепа</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_kicks.py" />
   <source>Push {} into track {}</source>
   <translation>Осадить {} на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_kicks.py" />
   <source>The last cuts run out</source>
   <translation>Выбег последних отцепов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_kicks.py" />
   <source>Kick {} to track {}</source>
   <translation>Толкнуть {} на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_kicks.py" />
   <source>Prepare to uncouple</source>
   <translation>Подготовка к расцепке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_kicks.py" />
   <source>{} at {:n} km/h.</source>
   <translation>{} на скорости {} км/ч.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_kicks.py" />
   <source>The cut clears the switches</source>
   <translation>Отцеп освобождает стрелки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_lanes.py" />
   <source>bowl track {} of hump '{}' is foul of another track all along</source>
   <translation>сортировочный путь {} горки «{}» по всей длине в негабарите с другим путём</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_lanes.py" />
   <source>Take it out of bowl_tracks</source>
   <translation>Уберите его из bowl_tracks</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_layout.py" />
   <source>Track {} lies too close to another to leave vehicles on.</source>
   <translation>Путь {} слишком близок к другому, чтобы оставлять на нём вагоны.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_load_shifts.py" />
   <source>The load on wagon {} tipped over.</source>
   <translation>Груз на вагоне {} опрокинулся.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_load_shifts.py" />
   <source>Lashings on wagon {} broke.</source>
   <translation>На вагоне {} оборвались растяжки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_load_shifts.py" />
   <source>The load on wagon {} shifted, and is {:n} m from its place.</source>
   <translation>Груз на вагоне {} сдвинулся и стоит в {} м от своего места.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_load_shifts.py" />
   <source>The load on wagon {} is damaged: it moved more than {:n} m.</source>
   <translation>Груз на вагоне {} повреждён: он сдвинулся более чем на {} м.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_load_shifts.py" />
   <source>The load on wagon {} is damaged: it struck the end of the wagon.</source>
   <translation>Груз на вагоне {} повреждён: он ударился о торец вагона.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_load_shifts.py" />
   <source>The load on wagon {} is damaged: it fell.</source>
   <translation>Груз на вагоне {} повреждён при падении.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_locomotives.py" />
   <source>a crew of section {}</source>
   <translation>бригада участка {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_locomotives.py" />
   <source>a train locomotive</source>
   <translation>поездной локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_locomotives.py" />
   <source>Run light to depot track {}</source>
   <translation>Следование в депо на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_locomotives.py" />
   <source>Run light to the line</source>
   <translation>Следование резервом на перегон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_locomotives.py" />
   <source>Leave train {}</source>
   <translation>Отцепка от поезда {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_make_up.py" />
   <source>a departure track</source>
   <translation>путь отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_make_up.py" />
   <source>Train {} for {} is made up on track {}</source>
   <translation>Поезд {} назначением {} сформирован на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_make_up.py" />
   <source>{} set out at front {}.</source>
   <translation>Подача на фронт {1}: {0}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_mover.py" />
   <source>a way through</source>
   <translation>свободный проход</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_mover.py" />
   <source>Reverse</source>
   <translation>Смена направления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>vehicles left on track {} would be in the way of other moves</source>
   <translation>вагоны, оставленные на пути {}, мешали бы другим передвижениям</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>there is no engine {}</source>
   <translation>нет локомотива {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>trim track {}</source>
   <translation>осадить вагоны на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>run round the wagons on track {}</source>
   <translation>обогнать вагоны на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>there is no wagon {}</source>
   <translation>нет вагона {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>it names no wagon</source>
   <translation>не указан ни один вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>track {} is not a loading front</source>
   <translation>путь {} — не грузовой фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>no engine can take {} from track {} to {}: there is no way, no lead long enough to reverse on, or no empty track to draw onto</source>
   <translation>ни один локомотив не может переставить {} с пути {} на {}: нет маршрута, достаточно длинной вытяжки для смены направления или свободного пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>move {} from track {} to track {}</source>
   <translation>переставить {} с пути {} на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>{} is not standing on a track of the station</source>
   <translation>{} не стоит на станционном пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>{} stands on track {}, not {}</source>
   <translation>{} стоит на пути {}, а не {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>the wagons do not stand next to one another on track {}</source>
   <translation>вагоны на пути {} стоят не подряд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>{} and the target are on the same track</source>
   <translation>{} и место назначения — на одном пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>wagons are being handled on track {}</source>
   <translation>на пути {} идут грузовые операции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>track {} is promised to train {}</source>
   <translation>путь {} назначен поезду {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>track {} is promised to a train</source>
   <translation>путь {} назначен поезду</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>track {} is kept for locomotives</source>
   <translation>путь {} отведён для локомотивов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>{} and an engine would stand foul on track {}: it has too little room</source>
   <translation>{} с локомотивом не поместить в пределах пути {}: мало места</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>the formation plan has no train for wagon {}</source>
   <translation>в плане формирования нет поезда для вагона {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>no train for {} can be made up on track {}</source>
   <translation>поезд назначением {} нельзя сформировать на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>{} cannot be handled: {}</source>
   <translation>{} нельзя обработать: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>the front on track {} takes {:n} m of wagons, and not {:n} m</source>
   <translation>фронт на пути {} вмещает {} м вагонов, а не {} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>other wagons stand at the front on track {}</source>
   <translation>у фронта на пути {} стоят другие вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>the wagons on track {} are being handled</source>
   <translation>с вагонами на пути {} идут грузовые операции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>the wagons on track {} are being made up into a train</source>
   <translation>из вагонов на пути {} формируется поезд</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>train {} on track {} is being worked on</source>
   <translation>поезд {} на пути {} находится в обработке</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>track {} is not a bowl track with wagons on it</source>
   <translation>путь {} — не сортировочный путь с вагонами</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>no engine can reach the crest</source>
   <translation>ни один локомотив не может заехать на горб</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>no wagons stand on track {}</source>
   <translation>на пути {} нет вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>no engine can get from one end of track {} to the other</source>
   <translation>ни один локомотив не может попасть с одного конца пути {} на другой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_ordered_moves.py" />
   <source>run round on track {}</source>
   <translation>обгон на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outages.py" />
   <source>Track {} is closed.</source>
   <translation>Путь {} закрыт.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outages.py" />
   <source>Track {} is open again.</source>
   <translation>Путь {} снова открыт.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outages.py" />
   <source>Switch {} has failed, and cannot be thrown.</source>
   <translation>Стрелка {} отказала и не переводится.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outages.py" />
   <source>Switch {} is repaired.</source>
   <translation>Стрелка {} исправлена.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outages.py" />
   <source>Retarder {} has failed: no cut is sent over it.</source>
   <translation>Замедлитель {} отказал: отцепы через него не направляются.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outages.py" />
   <source>Retarder {} is repaired.</source>
   <translation>Замедлитель {} исправлен.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outages.py" />
   <source>Engine {} has failed.</source>
   <translation>Отказ локомотива: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outages.py" />
   <source>Engine {} is repaired.</source>
   <translation>Локомотив исправлен: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>Cut {} stopped inside retarder {}, and blocks the way.</source>
   <translation>Отцеп {} остановился на замедлителе {!s} и перекрыл маршрут.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>leaves the crest for track {}</source>
   <translation>уходит с горба на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>rolls back</source>
   <translation>катится назад</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>the stop block</source>
   <translation>упор</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>{} ran into {} at {:n} km/h.</source>
   <translation>{}: наезд на {} на скорости {} км/ч.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>its limit of {:n}</source>
   <translation>допустимых {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>enters retarder {} at {:n} m/s, over {}</source>
   <translation>входит в замедлитель {} на скорости {} м/с, выше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>Cut {} {}.</source>
   <translation>Отцеп {} {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>{:n} km/h</source>
   <translation>{} км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>caught up with cut {} on the descent, at {}</source>
   <translation>нагнал отцеп {} на спускной части, соударение {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>struck the wagons on track {} at {}, over the limit of {:n}</source>
   <translation>ударил вагоны на пути {} на скорости {} при допустимых {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>coupled on track {} at {}</source>
   <translation>сцепился на пути {} на скорости {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>stopped at the end of track {}</source>
   <translation>остановился в конце пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>stopped {:n} m short of the skates on track {}</source>
   <translation>остановился за {} м до башмаков на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>stopped {:n} m short of the wagons on track {}</source>
   <translation>остановился за {} м до вагонов на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_outcomes.py" />
   <source>ended on track {} and not on {}</source>
   <translation>оказался на пути {}, а не на {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_places.py" />
   <source>track {} to be cleared of the wagons left on it</source>
   <translation>уборка вагонов, оставленных на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_processes.py" />
   <source>Delay before {}</source>
   <translation>Задержка перед операцией «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_processes.py" />
   <source>the {}</source>
   <translation>{}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_pushing.py" />
   <source>Train {} is pushed at full speed.</source>
   <translation>Надвиг поезда {} идёт с полной скоростью.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_pushing.py" />
   <source>Pushing has stopped: cut {} waits for a track with room.</source>
   <translation>Надвиг остановлен: отцеп {} ждёт пути со свободным местом.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_pushing.py" />
   <source>Pushing has stopped: cut {} waits for the cuts ahead to clear its way.</source>
   <translation>Надвиг остановлен: отцеп {} ждёт, пока передние отцепы освободят маршрут.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_pushing.py" />
   <source>Pushing slows at cut {}, to keep the intervals.</source>
   <translation>Надвиг замедлен на отцепе {}, чтобы выдержать интервалы.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>arrival</source>
   <translation>прибытие</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>humping</source>
   <translation>роспуск</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>departure</source>
   <translation>парк отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>not at all</source>
   <translation>не состоялось</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>{:n} min from the record</source>
   <translation>отклонение от факта {} мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>The {} of train {} came {}: {}.</source>
   <translation>Поезд {1}, {0} — {2}: {3}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>it was sent to another track</source>
   <translation>он направлен на другой путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>it never got a track</source>
   <translation>он так и не получил пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>Train {} did not use track {}.</source>
   <translation>Поезд {} не был на пути {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>Waits</source>
   <translation>Ожидания</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>it still waits</source>
   <translation>он всё ещё ждёт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>the train did not get that far</source>
   <translation>поезд до этого не дошёл</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>the run was quicker</source>
   <translation>в модели вышло быстрее</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>what comes before it takes longer than the record allows</source>
   <translation>предшествующие операции дольше, чем допускает исполненный график</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_replay.py" />
   <source>it waited {:n} min</source>
   <translation>он ждал {} мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_rota.py" />
   <source>a locomotive of section {}, which has no more</source>
   <translation>локомотив участка {}, где их больше нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_rota.py" />
   <source>a crew of section {}, which has no more</source>
   <translation>бригада участка {}, где их больше нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_rota.py" />
   <source>Reserve {}</source>
   <translation>Резерв {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_routing.py" />
   <source>came too close behind another for switch {} to be thrown</source>
   <translation>шёл слишком близко за другим, и стрелка {} не успела перевестись</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_routing.py" />
   <source>Cut {} found switch {} set against its way to track {}.</source>
   <translation>Перед отцепом {} стрелка {} стояла не по маршруту на путь {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_routing.py" />
   <source>it goes to track {}, not {}</source>
   <translation>он идёт на путь {}, а не {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_routing.py" />
   <source>Cut {} {}: {}.</source>
   <translation>Отцеп {} {}: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_routing.py" />
   <source>Cut {} ran into the side of cut {}.</source>
   <translation>Отцеп {} ударил в бок отцеп {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_routing.py" />
   <source>would have struck the side of cut {}</source>
   <translation>ударил бы в бок отцеп {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_runaways.py" />
   <source>Skates are laid behind wagon {}, which was rolling back.</source>
   <translation>За вагоном {}, который покатился назад, уложены башмаки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_runners.py" />
   <source>the way to bowl track {} has {:n} retarders</source>
   <translation>на маршруте к сортировочному пути {} {:замедлитель|замедлителя|замедлителей}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_runners.py" />
   <source>Join neighbouring units, so that there are at most {}</source>
   <translation>Объедините соседние, чтобы их было не больше {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>a track where all its work can be done</source>
   <translation>путь, где возможна вся его обработка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>a free track</source>
   <translation>свободный путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>Run in to track {}</source>
   <translation>Приём на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>Train {} has arrived from {} on track {}</source>
   <translation>Поезд {} прибыл с подхода {} на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>{}, with {:n} wagon(s).</source>
   <translation>{}, {:вагон|вагона|вагонов}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>Lay {}</source>
   <translation>Уложить {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>Train {} is secured with {}.</source>
   <translation>Поезд {} закреплён: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>Take away {}</source>
   <translation>Убрать {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>its time to leave</source>
   <translation>время отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>Run out to {}</source>
   <translation>Выход на перегон: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>Train {} leaves track {} for {}</source>
   <translation>Поезд {} отправляется с пути {} на {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_running.py" />
   <source>Train {} waits outside, on the line from {}.</source>
   <translation>Поезд {} ждёт приёма на подходе {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_securing.py" />
   <source>a skate</source>
   <translation>один башмак</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>No formation</source>
   <translation>Без назначения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>It has: {}</source>
   <translation>Имеются: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>track '{}' is not one that vehicles can be left on</source>
   <translation>на пути «{}» нельзя оставлять подвижной состав</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Choose one such as {}</source>
   <translation>Выберите, например, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Choose from {}</source>
   <translation>Выберите из: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Give the station another track with the role 'engine'</source>
   <translation>Добавьте станции ещё один путь с ролью 'engine'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>track '{}' is not a free track for engines alone</source>
   <translation>путь «{}» — не свободный путь только для локомотивов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>engine {} is too long for track '{}'</source>
   <translation>локомотив {} слишком длинен для пути «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Name as 'onward' a formation that leaves by a line</source>
   <translation>Укажите в 'onward' назначение, уходящее на перегон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>nothing takes the wagons of {} on from their front</source>
   <translation>вагоны назначения {} некуда отправить с грузового фронта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>line {}</source>
   <translation>подход {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>front {}, and back</source>
   <translation>фронт {} и обратно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Choose another</source>
   <translation>Выберите другой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Add an engine whose duty is make_up or any</source>
   <translation>Добавьте локомотив, у которого duty — make_up или any</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>no engine can take wagons from the bowl to {}</source>
   <translation>ни один локомотив не может вывести вагоны из сортировочного парка на {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>track '{}' is listed twice, with no wagons, or is kept for locomotives</source>
   <translation>путь «{}» указан дважды, указан без вагонов или отведён для локомотивов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>List each track's wagons once, on a track for wagons</source>
   <translation>Перечислите вагоны каждого пути один раз, на пути для вагонов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>track '{}' takes {:n} m of wagons, and not {:n} m</source>
   <translation>путь «{}» вмещает {} м вагонов, а не {} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Stand some on another track</source>
   <translation>Поставьте часть на другой путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>the wagons on bowl track '{}' cannot leave from there</source>
   <translation>вагоны с сортировочного пути «{}» невозможно отправить</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Stand them on another track</source>
   <translation>Поставьте их на другой путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>no engine can break up train {} from track '{}'</source>
   <translation>ни один локомотив не может расформировать поезд {} с пути «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Stand it on a receiving track</source>
   <translation>Поставьте его на путь приёма</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>List its wagons</source>
   <translation>Перечислите его вагоны</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Choose another track, or leave the choice to the station</source>
   <translation>Выберите другой путь или оставьте выбор станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>the station has no track for train {}</source>
   <translation>на станции нет пути для поезда {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Give a track its role</source>
   <translation>Задайте пути нужную специализацию</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Shorten it, or change its line</source>
   <translation>Укоротите его или измените подход</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Shorten it, or let it change its locomotive, without which it cannot turn back</source>
   <translation>Укоротите его или разрешите смену локомотива, без которой он не сменит направление</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>train {} fits no track: {}</source>
   <translation>поезду {} не подходит ни один путь: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>train {} drops or takes wagons, and nothing can shunt them to or from a bowl</source>
   <translation>поезд {} отцепляет или прицепляет вагоны, а переставить их в сортировочный парк или из него нечем</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>even an empty bowl has too few tracks for train {}</source>
   <translation>даже в пустом сортировочном парке мало путей для поезда {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Join some lines of the formation plan, or raise their norms</source>
   <translation>Объедините назначения плана формирования или увеличьте их нормы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Correct the record, or leave the track out</source>
   <translation>Исправьте исполненный график или не указывайте путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>no train leaves from track '{}'</source>
   <translation>с пути «{}» поезда не отправляются</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Choose a departure track</source>
   <translation>Выберите путь отправления</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>track '{}' is where a shunter stands between its jobs</source>
   <translation>на пути «{}» маневровый локомотив стоит между заданиями</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_check.py" />
   <source>Let the engine fail instead</source>
   <translation>Задайте вместо этого отказ локомотива</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_run.py" />
   <source>Preparing the station</source>
   <translation>Подготовка станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_run.py" />
   <source>Work is left undone.</source>
   <translation>Осталась невыполненная работа.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_run.py" />
   <source>Running the shift</source>
   <translation>Расчёт смены</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_run.py" />
   <source>{}, {} (order {}): {}</source>
   <translation>{}, {!s} (распоряжение {}): {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shift_run.py" />
   <source>rain {}</source>
   <translation>rain {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shunting.py" />
   <source>Run light to track {}</source>
   <translation>Заезд на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shunting.py" />
   <source>Couple</source>
   <translation>Сцепка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shunting.py" />
   <source>Join the brake hoses</source>
   <translation>Соединение тормозных рукавов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shunting.py" />
   <source>Leave {}</source>
   <translation>Оставить {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shunting.py" />
   <source>Uncouple</source>
   <translation>Расцепка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shunting.py" />
   <source>Take {} to track {}</source>
   <translation>Переставить {} на путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shunting.py" />
   <source>The engine leaves the track</source>
   <translation>Локомотив уходит с пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shunting.py" />
   <source>Return to its track</source>
   <translation>Возвращение на свой путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shunting.py" />
   <source>a shunter</source>
   <translation>маневровый локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_shunting.py" />
   <source>a way that a shunter can take</source>
   <translation>маршрут для маневрового локомотива</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_skatemen.py" />
   <source>Cut {} runs at {:n} km/h on track {}, and is slowed on skates.</source>
   <translation>Отцеп {} идёт со скоростью {} км/ч по пути {}, его тормозят башмаками.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_sorting.py" />
   <source>There are {:n} destinations and too few tracks with room, so {} share track {} and must be sorted again.</source>
   <translation>Назначений {}, а путей со свободным местом мало, поэтому {} идут на один путь {} и потребуют повторной сортировки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_sorting.py" />
   <source>Wagon {} may not be humped, so the engine takes it down to its track.</source>
   <translation>Вагон {} запрещено спускать с горки, поэтому локомотив осаживает его на путь.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_sorting.py" />
   <source>{} adjacent wagons for {} roll as {:n} cuts: as one they would reach the last retarder before they had left the crest.</source>
   <translation>Стоящие подряд вагоны ({}) назначением {} идут как {:отцеп|отцепа|отцепов}: целиком они дошли бы до последнего замедлителя, не сойдя с горба.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_sorting.py" />
   <source>{}, behind those for {}, and must be sorted again</source>
   <translation>{}, за вагонами назначением {}, и потребуют повторной сортировки</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_sorting.py" />
   <source>Track {} has no room for more wagons for {}: they go to track {}.</source>
   <translation>На пути {} нет места для вагонов назначением {}: они идут на путь {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_speed_limits.py" />
   <source>track {} has no speed limit</source>
   <translation>на пути {!s} нет ограничения скорости</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_speed_limits.py" />
   <source>lift the speed limit on track {}</source>
   <translation>снять ограничение скорости на пути {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_speed_limits.py" />
   <source>limit the speed on track {} to {:n} km/h</source>
   <translation>ограничить скорость на пути {!s} до {} км/ч</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_speed_limits.py" />
   <source>The speed limit on track {} has ended.</source>
   <translation>Ограничение скорости на пути {!s} снято.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_spells.py" />
   <source>Pushing has stopped: the engine takes {} down once all cuts are at rest.</source>
   <translation>Надвиг остановлен: когда все отцепы остановятся, локомотив осадит {} с запретом роспуска.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_staging.py" />
   <source>Locomotives</source>
   <translation>Локомотивы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_standing.py" />
   <source>invented, to fill the bowl</source>
   <translation>условный вагон для заполнения парка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_taking_down.py" />
   <source>wagon {}</source>
   <translation>вагон {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_taking_down.py" />
   <source>The engine cannot take {} down and return. Check the profile of the hump.</source>
   <translation>Локомотив не может осадить {} и вернуться. Проверьте профиль горки.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_taking_down.py" />
   <source>No bowl track within reach has room for {}, which may not be humped. Hump fewer wagons, or in better weather.</source>
   <translation>Ни на одном доступном сортировочном пути нет места, чтобы поставить {} с запретом роспуска. Распускайте меньше вагонов или в лучшую погоду.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_tidying.py" />
   <source>Sort {} again</source>
   <translation>Повторно отсортировать {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_tidying.py" />
   <source>Join its wagons on track {}</source>
   <translation>Соединение вагонов на пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_timetable.py" />
   <source>is cancelled</source>
   <translation>отменён</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_timetable.py" />
   <source>is {:n} min late</source>
   <translation>опаздывает на {} мин</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_timetable.py" />
   <source>Train {} {}.</source>
   <translation>Поезд {} {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_timetable.py" />
   <source>there are no wagons for {}</source>
   <translation>нет вагонов назначением {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_timetable.py" />
   <source>its bowl track was never free to make it up</source>
   <translation>его сортировочный путь так и не освободился для формирования</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_timetable.py" />
   <source>Train {} does not run: {}.</source>
   <translation>Поезд {} не отправляется: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_train.py" />
   <source>the dispatcher to let it go</source>
   <translation>разрешение диспетчера</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_wagon_moves.py" />
   <source>a spare track that it can reach</source>
   <translation>доступный свободный путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_wagon_moves.py" />
   <source>{} moved from track {} to {}.</source>
   <translation>Перестановка с пути {1} на {2}: {0}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_waiting.py" />
   <source>Waits for {}</source>
   <translation>Ожидание: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_waiting.py" />
   <source>Train {}</source>
   <translation>Поезд {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_waiting.py" />
   <source>{} ({}) waits for {}.</source>
   <translation>{} ({}), ожидание: {}.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_waiting.py" />
   <source>{} (out of service: {})</source>
   <translation>{} (выведено из работы: {})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/operations/_works.py" />
   <source>{:n} wagons</source>
   <translation>{:вагон|вагона|вагонов}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/physics/_bodies.py" />
   <source>A train covers more than {} edges. Join the shortest edges of the station.</source>
   <translation>Поезд занимает больше {} участков. Объедините самые короткие участки станции.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/physics/_grains.py" />
   <source>letting the heap settle</source>
   <translation>ждём, пока насыпь осядет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/physics/_grains.py" />
   <source>The grains did not come to rest in {:n} s. Try another seed.</source>
   <translation>Частицы не остановились за {0} с. Попробуйте другое зерно случайности.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/record/_equipment.py" />
   <source>Loader at {}</source>
   <translation>Погрузчик {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/record/_equipment.py" />
   <source>Chute at {}</source>
   <translation>Лоток {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/record/_equipment.py" />
   <source>Forklift {} at {}</source>
   <translation>Кара {}, {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/record/_equipment.py" />
   <source>Crane at {}</source>
   <translation>Кран {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/record/_recording.py" />
   <source>accident</source>
   <translation>авария</translation>
  </message>
  <message>
   <location filename="../../app/gorka/record/_recording.py" />
   <source>struck hard</source>
   <translation>удар</translation>
  </message>
  <message>
   <location filename="../../app/gorka/record/_recording.py" />
   <source>stopped short</source>
   <translation>окно</translation>
  </message>
  <message>
   <location filename="../../app/gorka/record/_scenario.py" />
   <source>transit</source>
   <translation>транзитный</translation>
  </message>
  <message>
   <location filename="../../app/gorka/record/_shift.py" />
   <source>{}, as {} has failed</source>
   <translation>{}, отказ: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/record/_shift.py" />
   <source>{}, held by {}</source>
   <translation>{}, занято: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_camera.py" />
   <source>there is no camera '{}'</source>
   <translation>нет камеры «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_cargo/_framing.py" />
   <source>edge</source>
   <translation>участок</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_quality.py" />
   <source>there is no quality '{}'</source>
   <translation>нет качества «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>a picture shows one moment, not a stretch</source>
   <translation>снимок показывает один момент, а не промежуток</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>Give --at, or write an .mp4</source>
   <translation>Задайте --at или запишите .mp4</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>a video shows a stretch, not one moment</source>
   <translation>видео показывает промежуток, а не один момент</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>Give --from and --to, or write a .png</source>
   <translation>Задайте --from и --to или запишите .png</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>the speed {:n} is out of range</source>
   <translation>скорость {} вне допустимых пределов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>Give {:n} to {:n}</source>
   <translation>Задайте от {} до {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>nothing moves in this recording</source>
   <translation>в этой записи ничего не движется</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>Write a .png of it instead</source>
   <translation>Сохраните вместо этого снимок .png</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>the video would run from {:n} s to {:n} s</source>
   <translation>видео шло бы от {} с до {} с</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>Give an end after the start</source>
   <translation>Задайте конец позже начала</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>the time {:n} s is outside the tour</source>
   <translation>момент {} с лежит за пределами экскурсии</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_reel.py" />
   <source>the time {:n} s is outside the recording</source>
   <translation>момент {} с лежит вне записи</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_render.py" />
   <source>Building the scene</source>
   <translation>Построение сцены</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_render.py" />
   <source>Drawing</source>
   <translation>Отрисовка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_render.py" />
   <source>End the name with .png for a picture or .mp4 for a video</source>
   <translation>Имя должно оканчиваться на .png для снимка или на .mp4 для видео</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_render.py" />
   <source>the size {}x{} is out of range</source>
   <translation>размер {}x{} вне допустимых пределов</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_render.py" />
   <source>Give sides of {} to {} pixels</source>
   <translation>Задайте стороны от {} до {} пикселей</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_render.py" />
   <source>a video cannot be {}x{}</source>
   <translation>видео не может иметь размер {}x{}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_render.py" />
   <source>Give even sides, such as {}</source>
   <translation>Задайте чётные стороны, например {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_rv/_aims.py" />
   <source>Choose another time, or a control point for the cutaway</source>
   <translation>Выберите другое время или контрольную точку для разреза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/scene/_video.py" />
   <source>No ffmpeg was found to write the video with. Reinstall imageio-ffmpeg.</source>
   <translation>Не найден ffmpeg для записи видео. Переустановите imageio-ffmpeg.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_cargo.py" />
   <source>passengers</source>
   <translation>пассажиры</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_cargo.py" />
   <source>unnamed cargo</source>
   <translation>груз без названия</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_cargo.py" />
   <source>a cargo has a missing or wrong figure ({})</source>
   <translation>у груза нет нужной величины, или она неверна ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_cargo.py" />
   <source>Write it as the others</source>
   <translation>Запишите её по образцу остальных</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_catalogue.py" />
   <source>box</source>
   <translation>крытый</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_catalogue.py" />
   <source>the catalogue has no locomotive '{}'</source>
   <translation>в каталоге нет локомотива «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_catalogue.py" />
   <source>a model has a missing or wrong figure ({})</source>
   <translation>у модели пропущено или неверно значение ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_inference.py" />
   <source>number series</source>
   <translation>серия номера</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_inference.py" />
   <source>type inferred from {}</source>
   <translation>род определён по признакам: {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_inference.py" />
   <source>type assumed, for nothing tells it</source>
   <translation>род принят условно, так как признаков нет</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_loading.py" />
   <source>Write one of {}, or leave it empty</source>
   <translation>Укажите одно из значений: {!s} — или оставьте ячейку пустой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_loading.py" />
   <source>'{}' is not a known load</source>
   <translation>«{!s}» — неизвестный вид штучного груза</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_loading.py" />
   <source>wagon {} has no floor for its load of '{}'</source>
   <translation>у вагона {} нет пола для груза «{!s}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_loading.py" />
   <source>Put it on a flat, a gondola or a box wagon that has no containers</source>
   <translation>Погрузите его на платформу, в полувагон или крытый вагон без контейнеров</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_loading.py" />
   <source>wagon {} has a load of '{}' that weighs nothing</source>
   <translation>у вагона {} груз «{!s}» ничего не весит</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_loading.py" />
   <source>Give its mass as cargo_t</source>
   <translation>Укажите его массу в cargo_t</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_loading.py" />
   <source>{} is {:n}, and wagon {} has room for {:n} m</source>
   <translation>{!s} равно {}, а в вагоне {} есть место только на {} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_loading.py" />
   <source>Give a smaller size, or take another wagon</source>
   <translation>Укажите меньший размер или возьмите другой вагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_loading.py" />
   <source>a load has a missing or wrong figure ({})</source>
   <translation>у штучного груза пропущено или неверно задано значение ({})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_overload.py" />
   <source>Wagon {} is overloaded: it carries {:n} t, and takes {:n} t.</source>
   <translation>Вагон {!s} перегружен: в нём {} т при грузоподъёмности {} т.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_overload.py" />
   <source>Wagons {} to {} are overloaded: each carries {:n} t, and takes {:n} t.</source>
   <translation>Вагоны с {!s} по {!s} перегружены: в каждом {} т при грузоподъёмности {} т.</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_piece_load.py" />
   <source>pipes</source>
   <translation>трубы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_vehicle.py" />
   <source>gondola</source>
   <translation>полувагон</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_vehicle.py" />
   <source>tank</source>
   <translation>цистерна</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_vehicle.py" />
   <source>hopper</source>
   <translation>хоппер</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_vehicle.py" />
   <source>refrigerated</source>
   <translation>рефрижератор</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_vehicle.py" />
   <source>coach</source>
   <translation>пассажирский</translation>
  </message>
  <message>
   <location filename="../../app/gorka/stock/_vehicle.py" />
   <source>mainline</source>
   <translation>поездной локомотив</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile.py" />
   <source>a height at {:n} m is out of order or off edge '{}'</source>
   <translation>отметка на {} м нарушает порядок или лежит вне участка «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile.py" />
   <source>Give rising distances between 0 and {:n} m</source>
   <translation>Задайте возрастающие расстояния от 0 до {} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile.py" />
   <source>retarder '{}' ({:n} to {:n} m)</source>
   <translation>замедлитель «{}» (от {} до {} м)</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile.py" />
   <source>{} does not fit on edge '{}' of {:n} m</source>
   <translation>{} не помещается на участке «{}» длиной {} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile.py" />
   <source>Move or shorten it</source>
   <translation>Сдвиньте или укоротите его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile.py" />
   <source>{} overlaps '{}'</source>
   <translation>{} накладывается на «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>front '{}' lies on a gradient of {:n} ‰</source>
   <translation>фронт «{}» лежит на уклоне {} ‰</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>Move it to where the track has at most {:n} ‰</source>
   <translation>Перенесите его туда, где уклон пути не более {} ‰</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>'{}' is not a track with the role 'front' that has no front yet</source>
   <translation>«{}» — не путь с ролью 'front', на котором ещё нет фронта</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>Give another track that role</source>
   <translation>Дайте эту роль другому пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>front '{}' has the name of another track</source>
   <translation>фронт «{}» назван так же, как другой путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>Rename it</source>
   <translation>Переименуйте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>front '{}' of {:n} m does not fit on a track of {:n} m</source>
   <translation>фронт «{}» длиной {} м не помещается на пути длиной {} м</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>front '{}' has {} machines, and only a shed can have several</source>
   <translation>у фронта «{}» машин: {}, а несколько может быть только у крытого склада</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>Leave 'count' out</source>
   <translation>Уберите 'count'</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>Write them as 08:00-12:00, 13:00-20:00, or leave them out for all day</source>
   <translation>Запишите их как 08:00-12:00, 13:00-20:00 или уберите для круглосуточной работы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>'{}' are not working hours</source>
   <translation>«{}» — не часы работы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>front '{}' has no room: another track or front is in its way</source>
   <translation>для фронта «{}» нет места: мешает другой путь или фронт</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_fronts.py" />
   <source>Keep {:n} m free on one side of its track, and {:n} m on the other</source>
   <translation>Оставьте свободными {} м с одной стороны его пути и {} м с другой</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>a second {} is called '{}'</source>
   <translation>имя повторяется: {} «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>Name one that the file lists, such as '{}'</source>
   <translation>Укажите что-либо из перечисленного в файле, например «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>Name one that it lists</source>
   <translation>Укажите что-либо из перечисленного</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>the station has no {} '{}'</source>
   <translation>на станции не найдено: {} «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>edge '{}' starts and ends at '{}'</source>
   <translation>участок «{}» начинается и кончается в «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>Split the loop with a joint</source>
   <translation>Разделите петлю стыком</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>edge '{}' has no length</source>
   <translation>участок «{}» не имеет длины</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>Move its nodes apart</source>
   <translation>Раздвиньте его узлы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>with edge '{}' the track is longer than {:n} km</source>
   <translation>с участком «{}» длина путей превышает {} км</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>Check that coordinates are in metres</source>
   <translation>Проверьте, что координаты заданы в метрах</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>the radius {:n} m is not positive</source>
   <translation>радиус {} м не положителен</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>Correct it or leave it out</source>
   <translation>Исправьте или уберите его</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>between {} a vehicle would turn by {:n}° at '{}'</source>
   <translation>между {} подвижной состав повернул бы на {}° в «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>Pair edges that leave the node on opposite sides, or correct the coordinates</source>
   <translation>Соединяйте участки, отходящие от узла в разные стороны, или исправьте координаты</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>[{}] are not two edges that meet at '{}'</source>
   <translation>[{}] — не два участка, сходящиеся в «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>its edges</source>
   <translation>его участками</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>{:n} edges meet at '{}', but it has no passes</source>
   <translation>в «{1}» сходятся участки ({0}), но проходы не заданы</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>List the pairs of edges that a vehicle can run between</source>
   <translation>Перечислите пары участков, между которыми возможен проход</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>the passes of '{}' do not suit a {}</source>
   <translation>проходы узла «{}» не подходят для вида «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_graph.py" />
   <source>A turnout or slip has passes that share an edge, a track end has none; correct kind or passes</source>
   <translation>У стрелки проходы имеют общий участок, а у конца пути их нет; исправьте kind или passes</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_hump.py" />
   <source>no cut can roll from the crest to '{}' of bowl track {}</source>
   <translation>отцеп не может скатиться с горба на «{}» сортировочного пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_hump.py" />
   <source>Correct the edges, or the passes on the way</source>
   <translation>Исправьте участки или проходы на маршруте</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_hump.py" />
   <source>the crest</source>
   <translation>горб</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_hump.py" />
   <source>a vehicle cannot run between '{}' and {}</source>
   <translation>нет прохода между «{}» и {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_hump.py" />
   <source>List edges that follow one another, in running order</source>
   <translation>Перечислите смежные участки по ходу движения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_hump.py" />
   <source>the way to bowl track {} runs over bowl track {}</source>
   <translation>маршрут на сортировочный путь {} проходит по сортировочному пути {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_hump.py" />
   <source>Begin each track after its last dividing switch, and end it before it joins another</source>
   <translation>Начинайте каждый путь за последней разделительной стрелкой и заканчивайте до слияния с другим</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_tracks.py" />
   <source>List bowl tracks under their hump only, and give other tracks other names</source>
   <translation>Перечисляйте сортировочные пути только при их горке, а другим путям дайте другие имена</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_tracks.py" />
   <source>track {} has the name or the role of a bowl track</source>
   <translation>у пути {} имя или роль сортировочного пути</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_tracks.py" />
   <source>edge '{}' is already part of track {}</source>
   <translation>участок «{}» уже входит в путь {}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_tracks.py" />
   <source>List it once</source>
   <translation>Укажите его один раз</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_tracks.py" />
   <source>node '{}' is not a boundary at the end of one edge</source>
   <translation>узел «{}» — не граница на конце одного участка</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_compile_tracks.py" />
   <source>Name such a node, or correct its kind</source>
   <translation>Укажите такой узел или исправьте его вид</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_spec.py" />
   <source>turnout</source>
   <translation>стрелочный перевод</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_spec.py" />
   <source>diamond</source>
   <translation>глухое пересечение</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_spec.py" />
   <source>receiving</source>
   <translation>парк приёма</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_spec.py" />
   <source>holding</source>
   <translation>пути отстоя</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_spec.py" />
   <source>running</source>
   <translation>ходовой путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_structure.py" />
   <source>the catalogue has no {} '{}'</source>
   <translation>в каталоге нет {!s} «{!s}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_structure.py" />
   <source>the station has no yard '{}'</source>
   <translation>на станции нет парка «{!s}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_structure.py" />
   <source>it gives metres but no track</source>
   <translation>заданы метры, но не задан путь</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_structure.py" />
   <source>Add 'tracks'</source>
   <translation>Добавьте «tracks»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_structure.py" />
   <source>the stretch from {:n} to {:n} m is under a metre long</source>
   <translation>участок от {} до {} м короче метра</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_structure.py" />
   <source>Give a greater 'to_m'</source>
   <translation>Увеличьте «to_m»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/track/_structure.py" />
   <source>{:n} m is beyond the end of track {}</source>
   <translation>{} м — это за концом пути {!s}</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_job.py" />
   <source>another file of this name has appeared meanwhile</source>
   <translation>за это время появился другой файл с таким именем</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_tasks.py" />
   <source>preparing the picture</source>
   <translation>подготовка изображения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_tasks.py" />
   <source>this shift is not at the station of the open run, '{}'</source>
   <translation>эта смена не на станции открытой записи, «{}»</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_tasks.py" />
   <source>Choose a shift of that station</source>
   <translation>Выберите смену этой станции</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_rv/_tasks.py" />
   <source>no wheel passes this control point in the whole run</source>
   <translation>за всю запись через эту контрольную точку не проходит ни одно колесо</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_tasks.py" />
   <source>laying out the scene</source>
   <translation>подготовка сцены</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_link.py" />
   <source>no desk can join ({})</source>
   <translation>пульты не могут подключиться ({0})</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_link.py" />
   <source>Check the firewall's rules</source>
   <translation>Проверьте правила сетевого экрана</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_messages.py" />
   <source>'{}' is not a join code</source>
   <translation>'{0}' — не код подключения</translation>
  </message>
  <message>
   <location filename="../../app/gorka/window/_trains/_messages.py" />
   <source>Copy it from the host's window, like 41873-529104</source>
   <translation>Скопируйте его из окна ведущего, например 41873-529104</translation>
  </message>
  <message>
   <location filename="../../assets/catalogues/wagons.yaml" />
   <source>60-foot container flat</source>
   <translation>60-футовая фитинговая платформа</translation>
  </message>
  <message>
   <location filename="../../assets/catalogues/wagons.yaml" />
   <source>80-foot container flat</source>
   <translation>80-футовая фитинговая платформа</translation>
  </message>
  <message>
   <location filename="../../assets/catalogues/wagons.yaml" />
   <source>cement hopper</source>
   <translation>хоппер-цементовоз</translation>
  </message>
  <message>
   <location filename="../../assets/catalogues/wagons.yaml" />
   <source>refrigerated wagon</source>
   <translation>рефрижераторный вагон</translation>
  </message>
  <message>
   <location filename="../../assets/catalogues/wagons.yaml" />
   <source>passenger coach</source>
   <translation>пассажирский вагон</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Reception</source>
   <translation>Приём</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Securing</source>
   <translation>Закрепление</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Locomotive to depot</source>
   <translation>Уборка локомотива</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Technical inspection</source>
   <translation>Технический осмотр</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Commercial inspection</source>
   <translation>Коммерческий осмотр</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Documents and cut list</source>
   <translation>Документы и сортировочный листок</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Parting hoses</source>
   <translation>Разъединение рукавов</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Make-up</source>
   <translation>Формирование</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Transfer</source>
   <translation>Перестановка</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Train documents</source>
   <translation>Поездные документы</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Coupling the locomotive</source>
   <translation>Прицепка локомотива</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Brake test</source>
   <translation>Опробование тормозов</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Removing skates</source>
   <translation>Уборка башмаков</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Departure</source>
   <translation>Отправление</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Change of crew</source>
   <translation>Смена бригады</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Boarding</source>
   <translation>Посадка</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Gathering local wagons</source>
   <translation>Подборка местных вагонов</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Setting out</source>
   <translation>Подача</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Cargo handling</source>
   <translation>Грузовые операции</translation>
  </message>
  <message>
   <location filename="../../assets/processes.yaml" />
   <source>Collecting</source>
   <translation>Уборка вагонов</translation>
  </message>
  <message>
   <location filename="../../scenarios/busy-day.yaml" />
   <source>Busy day</source>
   <translation>Напряжённые сутки</translation>
  </message>
  <message>
   <location filename="../../scenarios/busy-day.yaml" />
   <source>coal</source>
   <translation>уголь</translation>
  </message>
  <message>
   <location filename="../../scenarios/day-shift.yaml" />
   <source>Day shift</source>
   <translation>Дневная смена</translation>
  </message>
  <message>
   <location filename="../../scenarios/day-shift.yaml" />
   <source>Goods yard</source>
   <translation>Goods yard</translation>
  </message>
  <message>
   <location filename="../../scenarios/day-shift.yaml" />
   <source>sand</source>
   <translation>песок</translation>
  </message>
  <message>
   <location filename="../../scenarios/day-shift.yaml" />
   <source>containers</source>
   <translation>контейнеры</translation>
  </message>
  <message>
   <location filename="../../scenarios/day-shift.yaml" />
   <source>timber</source>
   <translation>лесоматериалы</translation>
  </message>
  <message>
   <location filename="../../scenarios/day-shift.yaml" />
   <source>paper</source>
   <translation>бумага</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/1-runners.yaml" />
   <source>Good and bad runners</source>
   <translation>Хорошие и плохие бегуны</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/1-runners.yaml" />
   <source>A loaded wagon on free bearings runs far, and an empty one with stiff bearings soon slows down. All these cuts have the same way to go. Work the bowl retarders, and see how different their exit speeds must be.</source>
   <translation>Гружёный вагон на лёгком ходу катится далеко, а порожний с тугими подшипниками быстро теряет скорость. Всем этим отцепам предстоит одинаковый пробег. Управляйте парковыми замедлителями и посмотрите, насколько разными должны быть скорости выхода.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/1-runners.yaml" />
   <source>The good runner must leave at walking pace. The bad one needs twice that speed.</source>
   <translation>Хороший бегун должен выйти со скоростью пешехода. Плохому нужна вдвое большая.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/1-runners.yaml" />
   <source>A stage brakes any wagon with the same force, so a light one slows much sooner.</source>
   <translation>Ступень тормозит любой вагон с одной и той же силой, поэтому лёгкий замедляется гораздо быстрее.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/2-intervals.yaml" />
   <source>Keeping intervals</source>
   <translation>Интервалы между отцепами</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/2-intervals.yaml" />
   <source>A good runner is braked hard, and the bad runner behind it, which must keep its speed, gains on it. If they part only at the last switch, there may be no time to throw it. The train starts too fast for that. Choose the pushing speed so that every cut reaches its own track.</source>
   <translation>Хороший бегун сильно тормозят, и идущий следом плохой, которому нельзя терять скорость, нагоняет его. Если они разделяются только на последней стрелке, её можно не успеть перевести. Надвиг начинается слишком быстро. Подберите скорость надвига так, чтобы каждый отцеп попал на свой путь.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/2-intervals.yaml" />
   <source>Slow down before two cuts for neighbouring tracks leave the crest.</source>
   <translation>Снижайте скорость до того, как с горба уйдут два отцепа на соседние пути.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/2-intervals.yaml" />
   <source>Cuts that part at the first switches may follow closely. Time counts too.</source>
   <translation>Отцепы, которые разделяются на первых стрелках, могут идти близко. Время тоже учитывается.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/3-aiming.yaml" />
   <source>Aiming at 5 km/h</source>
   <translation>Прицельное торможение: 5 км/ч</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/3-aiming.yaml" />
   <source>A cut must reach the standing wagons, and strike them at no more than 5 km/h. These cuts are alike, but their tracks are filled to different lengths. The further a cut has to run, the faster it must leave the bowl retarder.</source>
   <translation>Отцеп должен дойти до стоящих вагонов и соудариться с ними на скорости не выше 5 км/ч. Отцепы одинаковы, но их пути заполнены по-разному. Чем дальше отцепу катиться, тем быстрее он должен выйти с паркового замедлителя.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/3-aiming.yaml" />
   <source>Brake hard at first, and take the last of the speed at stage 1.</source>
   <translation>Сначала тормозите сильно, а остаток скорости гасите первой ступенью.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/3-aiming.yaml" />
   <source>The beams take half a second to open, so release just before the speed is right.</source>
   <translation>Балки расходятся за полсекунды, поэтому растормаживайте чуть раньше, чем скорость станет нужной.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/4-frost.yaml" />
   <source>Frost and head wind</source>
   <translation>Мороз и встречный ветер</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/4-frost.yaml" />
   <source>In hard frost and against the wind, an empty wagon loses speed much faster than in summer, while a loaded one feels it far less. Brake the empty ones as you would in summer, and they stop short and leave gaps.</source>
   <translation>В сильный мороз и против ветра порожний вагон теряет скорость намного быстрее, чем летом, а на гружёном это сказывается гораздо меньше. Если тормозить порожние по-летнему, они не докатятся и оставят окна.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/4-frost.yaml" />
   <source>Read the exit speed that each cut needs. Do not go by habit.</source>
   <translation>Смотрите, какая скорость выхода нужна каждому отцепу. Не действуйте по привычке.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/4-frost.yaml" />
   <source>The loaded wagons still need the retarder.</source>
   <translation>Гружёные вагоны по-прежнему нужно тормозить.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/5-failed-retarder.yaml" />
   <source>A failed retarder</source>
   <translation>Отказ замедлителя</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/5-failed-retarder.yaml" />
   <source>The group retarder before tracks 11 to 16 has failed, and stays open. The bowl retarders alone cannot hold a heavy cut. Work the upper retarders, and take there the speed that the failed one would have taken.</source>
   <translation>Пучковый замедлитель перед путями 11–16 неисправен и остаётся расторможенным. Одни парковые замедлители тяжёлый отцеп не удержат. Управляйте верхней позицией и гасите на ней ту скорость, которую погасил бы неисправный.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/5-failed-retarder.yaml" />
   <source>Brake cuts for tracks 11 to 16 down to the speed that the desk shows.</source>
   <translation>Тормозите отцепы на пути 11–16 до скорости, которую показывает пульт.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/5-failed-retarder.yaml" />
   <source>Cuts for the other tracks need much less, since their group retarder works.</source>
   <translation>Отцепы на другие пути нужно тормозить гораздо слабее: их пучковый замедлитель исправен.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/6-hump-or-kicks.yaml" />
   <source>Hump against kicks</source>
   <translation>Горка или толчки</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/6-hump-or-kicks.yaml" />
   <source>Over the hump, gravity parts the cuts while the engine pushes on steadily. On a flat lead the engine must gather speed and brake for every cut. Throw the switches for this train. The debrief then sets both ways side by side.</source>
   <translation>На горке отцепы разделяет сила тяжести, а локомотив надвигает состав равномерно. На вытяжном пути он должен разгоняться и тормозить ради каждого отцепа. Переводите стрелки для этого состава. В разборе оба способа будут показаны рядом.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/6-hump-or-kicks.yaml" />
   <source>A switch with a ring lies against the next cut. Throw it as soon as the cut before has cleared it.</source>
   <translation>Стрелка с кольцом стоит не по маршруту следующего отцепа. Переведите её, как только её освободит предыдущий.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/6-hump-or-kicks.yaml" />
   <source>After the debrief, watch the same train being kicked.</source>
   <translation>После разбора посмотрите, как тот же состав расформировывают толчками.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/7-shifting-load.yaml" />
   <source>A load struck at 3, 5 and 9 km/h</source>
   <translation>Груз при соударении на 3, 5 и 9 км/ч</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/7-shifting-load.yaml" />
   <source>Three flats carry the same steel coil with the same lashings. The retarders let them strike the standing wagons at 3, 5 and 9 km/h. Watch what each blow does to the load.</source>
   <translation>На трёх платформах одинаковые рулоны стали с одинаковыми растяжками. Замедлители выпускают их так, чтобы они подошли к стоящим вагонам со скоростью 3, 5 и 9 км/ч. Посмотрите, что каждый удар делает с грузом.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/7-shifting-load.yaml" />
   <source>The energy grows with the square of the speed, so 9 km/h brings nine times as much as 3 km/h.</source>
   <translation>Энергия растёт как квадрат скорости: при 9 км/ч её в девять раз больше, чем при 3 км/ч.</translation>
  </message>
  <message>
   <location filename="../../scenarios/lessons/7-shifting-load.yaml" />
   <source>Friction and stretching lashings must take that energy. Once the lashings break, only friction is left.</source>
   <translation>Эту энергию должны поглотить трение и вытягивающиеся растяжки. После их обрыва остаётся только трение.</translation>
  </message>
  <message>
   <location filename="../../scenarios/replay-example.yaml" />
   <source>Replay of a morning</source>
   <translation>Повтор утренней работы</translation>
  </message>
  <message>
   <location filename="../../scenarios/studies/crews-and-hump.yaml" />
   <source>Crews, tracks and humping speed</source>
   <translation>Бригады, пути и скорость роспуска</translation>
  </message>
  <message>
   <location filename="../../scenarios/studies/crews-and-hump.yaml" />
   <source>What the busy day loses with half the inspectors or two tracks fewer, and gains by faster humping.</source>
   <translation>Что теряют напряжённые сутки с половиной осмотрщиков или без двух путей и что даёт быстрый роспуск.</translation>
  </message>
  <message>
   <location filename="../../scenarios/studies/crews-and-hump.yaml" />
   <source>Humping at 6 km/h</source>
   <translation>Роспуск на 6 км/ч</translation>
  </message>
  <message>
   <location filename="../../scenarios/studies/exchanges.yaml" />
   <source>Where to exchange a group</source>
   <translation>Где обменивать группу</translation>
  </message>
  <message>
   <location filename="../../scenarios/studies/exchanges.yaml" />
   <source>Two-group trains always by a shunter, always over the hump, or by whichever costs less.</source>
   <translation>Двухгруппные поезда: всегда маневровым локомотивом, всегда через горку или как дешевле.</translation>
  </message>
  <message>
   <location filename="../../scenarios/studies/exchanges.yaml" />
   <source>Always by a shunter</source>
   <translation>Всегда маневровым локомотивом</translation>
  </message>
  <message>
   <location filename="../../scenarios/studies/exchanges.yaml" />
   <source>Always over the hump</source>
   <translation>Всегда через горку</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>A wagon's way through the station</source>
   <translation>Путь вагона через станцию</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Three minutes with one wagon, from its arrival, over the hump, to its departure in a new train.</source>
   <translation>Три минуты с одним вагоном: от прибытия, через горку, до отправления в новом поезде.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>A marshalling station takes trains apart and makes new ones. We follow one wagon through it.</source>
   <translation>Сортировочная станция расформировывает поезда и формирует новые. Проследим за одним вагоном.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Train {} brings wagons for many places, all mixed up.</source>
   <translation>Поезд {!s} везёт вперемешку вагоны разных назначений.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Our wagon</source>
   <translation>Наш вагон</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Wagon {} is bound for {}. Its train ends here, on a receiving track.</source>
   <translation>Вагон {!s} следует назначением {!s}. Его поезд заканчивает путь здесь, на пути приёма.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Inspection</source>
   <translation>Осмотр</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Skates hold the train while crews check each wagon and the office lists where it is to go.</source>
   <translation>Состав закреплён башмаками. Бригады осматривают каждый вагон, а СТЦ готовит сортировочный листок.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Up to the hump</source>
   <translation>Надвиг на горку</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>A shunter pushes the whole train from behind, up an artificial hill.</source>
   <translation>Маневровый локомотив толкает весь состав сзади, вверх на искусственную горку.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>From the hump tower</source>
   <translation>С горочного поста</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>The train comes apart in cuts of one or more wagons, and each rolls to its own track.</source>
   <translation>Состав делится на отцепы из одного или нескольких вагонов, и каждый катится на свой путь.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Over the crest</source>
   <translation>Через горб</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Our wagon is uncoupled at walking pace. From here on, only gravity drives it.</source>
   <translation>Наш вагон отцепляют на скорости пешехода. Дальше его движет только сила тяжести.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>The retarder</source>
   <translation>Замедлитель</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Beams grip the wheels, so that no wagon catches up with the one ahead.</source>
   <translation>Балки сжимают колёса, чтобы ни один вагон не нагнал идущий впереди.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Through the switches</source>
   <translation>По стрелкам</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Each switch is thrown in the gap between two cuts. Ours lead to track {}.</source>
   <translation>Каждую стрелку переводят в интервале между отцепами. Наши ведут на путь {!s}.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Taking aim</source>
   <translation>Прицельное торможение</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>The last retarder leaves it just enough speed to reach the wagons that stand on its track.</source>
   <translation>Последний замедлитель оставляет ровно столько скорости, чтобы дойти до вагонов на его пути.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Coupling</source>
   <translation>Сцепление</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>It must meet them at no more than 5 km/h.</source>
   <translation>Подойти к ним он должен на скорости не выше 5 км/ч.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>The bowl</source>
   <translation>Сортировочный парк</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Each track gathers one destination. The wait for a whole train takes much of a wagon's stay.</source>
   <translation>На каждом пути копятся вагоны одного назначения. Накопление состава — большая доля простоя вагона.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>A new train</source>
   <translation>Новый поезд</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>A shunter draws the wagons for {} out of the bowl, to a departure track.</source>
   <translation>Маневровый локомотив переставляет вагоны назначением {!s} из сортировочного парка на путь отправления.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>The brake test</source>
   <translation>Опробование тормозов</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>After one more inspection a main-line locomotive couples on, and all brakes are tried.</source>
   <translation>После ещё одного осмотра прицепляют поездной локомотив и опробуют все тормоза.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>The route is locked and the signal is clear. Train {} sets out.</source>
   <translation>Маршрут замкнут, светофор открыт. Поезд {!s} отправляется.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>On its way</source>
   <translation>В пути</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Wagon {} goes on toward {}.</source>
   <translation>Вагон {!s} следует дальше назначением {!s}.</translation>
  </message>
  <message>
   <location filename="../../scenarios/tours/a-wagons-way.yaml" />
   <source>Every move that you saw was worked out from forces and masses.</source>
   <translation>Каждое движение, которое вы видели, рассчитано по силам и массам.</translation>
  </message>
  <message>
   <location filename="../../scenarios/trains/emergency-stop.yaml" />
   <source>Emergency stop with empties ahead</source>
   <translation>Экстренное торможение с порожними в голове</translation>
  </message>
  <message>
   <location filename="../../scenarios/trains/emergency-stop.yaml" />
   <source>Thirty empty wagons ahead of fifty loaded ones are squeezed beyond their limit, in a curve.</source>
   <translation>Тридцать порожних вагонов перед пятьюдесятью гружёными сжимаются в кривой сверх предела.</translation>
  </message>
  <message>
   <location filename="../../scenarios/trains/heavy-train.yaml" />
   <source>12,000 t on broken profile</source>
   <translation>12 000 т на ломаном профиле</translation>
  </message>
  <message>
   <location filename="../../scenarios/trains/heavy-train.yaml" />
   <source>A VL11 at the head and one in the middle run 38 km with the least energy, within the couplers' limits.</source>
   <translation>ВЛ11 в голове и в середине ведут поезд 38 км с наименьшим расходом энергии и допустимыми силами.</translation>
  </message>
  <message>
   <location filename="../../scenarios/trains/run-in.yaml" />
   <source>Run-in at a break of gradient</source>
   <translation>Набегание на переломе профиля</translation>
  </message>
  <message>
   <location filename="../../scenarios/trains/run-in.yaml" />
   <source>Going from power to coasting in a dip lets the slack run in, and the wave runs to the tail.</source>
   <translation>Переход с тяги на выбег во впадине выбирает зазоры, и волна идёт к хвосту.</translation>
  </message>
  <message>
   <location filename="../../scenarios/two-groups.yaml" />
   <source>Two-group trains</source>
   <translation>Двухгруппные поезда</translation>
  </message>
  <message>
   <location filename="../../scenarios/weak-stretch.yaml" />
   <source>Heavy trains on a weak stretch</source>
   <translation>Тяжёлые поезда на слабом участке</translation>
  </message>
  <message>
   <location filename="../../scenarios/worked-example.yaml" />
   <source>One wagon to the goods yard</source>
   <translation>Один вагон на грузовой двор</translation>
  </message>
  <message>
   <location filename="../../station_models/district.yaml" />
   <source>District station</source>
   <translation>Участковая станция</translation>
  </message>
  <message>
   <location filename="../../station_models/district.yaml" />
   <source>receiving-departure</source>
   <translation>приёмо-отправочный</translation>
  </message>
  <message>
   <location filename="../../station_models/district.yaml" />
   <source>goods yard</source>
   <translation>грузовой двор</translation>
  </message>
  <message>
   <location filename="../../station_models/district.yaml" />
   <source>loading fronts</source>
   <translation>грузовые фронты</translation>
  </message>
  <message>
   <location filename="../../station_models/hump-yard.yaml" />
   <source>Hump yard</source>
   <translation>Сортировочная горка</translation>
  </message>
  <message>
   <location filename="../../station_models/marshalling.yaml" />
   <source>Marshalling station</source>
   <translation>Сортировочная станция</translation>
  </message>
  <message>
   <source>break-up</source>
   <translation>расформирование</translation>
  </message>
  <message>
   <source>Lay skates</source>
   <translation>Укладка башмаков</translation>
  </message>
  <message>
   <source>Take away skates</source>
   <translation>Уборка башмаков</translation>
  </message>
  <message>
   <source>The departure of train {} came {}: {}.</source>
   <translation>Поезд {}, отправление — {}: {}.</translation>
  </message>
  <message>
   <source>{:n} upper</source>
   <translation>{:верхняя|верхние|верхних}</translation>
  </message>
  <message>
   <source>{:n} group</source>
   <translation>{:пучковая|пучковые|пучковых}</translation>
  </message>
  <message>
   <source>{:n} bowl</source>
   <translation>{:парковая|парковые|парковых}</translation>
  </message>
  <message>
   <source>{:n} single slip(s)</source>
   <translation>{:одиночная перекрёстная стрелка|одиночные перекрёстные стрелки|одиночных перекрёстных стрелок}</translation>
  </message>
  <message>
   <source>{:n} double slip(s)</source>
   <translation>{:двойная перекрёстная стрелка|двойные перекрёстные стрелки|двойных перекрёстных стрелок}</translation>
  </message>
  <message>
   <source>{:n} diamond(s)</source>
   <translation>{:глухое пересечение|глухих пересечения|глухих пересечений}</translation>
  </message>
  <message>
   <source>{:n} buffer stop(s)</source>
   <translation>{:тупиковый упор|тупиковых упора|тупиковых упоров}</translation>
  </message>
  <message>
   <source>If the map or --bbox cuts the yard, import more of it.</source>
   <translation>Если карта или заданные границы обрезают парк, импортируйте большую область.</translation>
  </message>
  <message>
   <source>receiving {}</source>
   <translation>приём — {}</translation>
  </message>
  <message>
   <source>departure {}</source>
   <translation>отправление — {}</translation>
  </message>
  <message>
   <source>transit {}</source>
   <translation>транзит — {}</translation>
  </message>
  <message>
   <source>passenger {}</source>
   <translation>пассажирские — {}</translation>
  </message>
  <message>
   <source>holding {}</source>
   <translation>отстой — {}</translation>
  </message>
  <message>
   <source>depot {}</source>
   <translation>депо — {}</translation>
  </message>
  <message>
   <source>engine {}</source>
   <translation>локомотив {}</translation>
  </message>
  <message>
   <source>flour</source>
   <translation>мука</translation>
  </message>
  <message>
   <source>fruit</source>
   <translation>фрукты</translation>
  </message>
  <message>
   <source>kerosene</source>
   <translation>керосин</translation>
  </message>
  <message>
   <source>furniture</source>
   <translation>мебель</translation>
  </message>
  <message>
   <source>petrol</source>
   <translation>бензин</translation>
  </message>
  <message>
   <source>did not find expected {}</source>
   <translation>не найдено ожидаемое {}</translation>
  </message>
  <message>
   <source>could not find expected {}</source>
   <translation>не найдено ожидаемое {}</translation>
  </message>
  <message>
   <source>did not find expected node content</source>
   <translation>не найдено значение</translation>
  </message>
  <message>
   <source>did not find expected key</source>
   <translation>не найден ключ</translation>
  </message>
  <message>
   <source>mapping values are not allowed in this context</source>
   <translation>двоеточие здесь недопустимо</translation>
  </message>
  <message>
   <source>found character that cannot start any token</source>
   <translation>с этого символа не может начинаться значение</translation>
  </message>
  <message>
   <source>found unexpected end of stream</source>
   <translation>файл неожиданно кончается</translation>
  </message>
  <message>
   <source>Permission denied</source>
   <translation>нет прав доступа</translation>
  </message>
  <message>
   <source>No such file or directory</source>
   <translation>нет такого файла или папки</translation>
  </message>
  <message>
   <source>No space left on device</source>
   <translation>на диске нет места</translation>
  </message>
  <message>
   <source>Read-only file system</source>
   <translation>диск доступен только для чтения</translation>
  </message>
  <message>
   <source>Is a directory</source>
   <translation>это папка</translation>
  </message>
  <message>
   <source>Not a directory</source>
   <translation>это не папка</translation>
  </message>
  <message>
   <source>File name too long</source>
   <translation>слишком длинное имя файла</translation>
  </message>
  <message>
   <source>Result so far</source>
   <translation>Итоги на данный момент</translation>
  </message>
  <message>
   <source>hard impact</source>
   <translation>сильный удар</translation>
  </message>
  <message>
   <source>not separated</source>
   <translation>неразделение</translation>
  </message>
  <message>
   <source>struck stop</source>
   <translation>удар в упор</translation>
  </message>
  <message>
   <source>lashing broke</source>
   <translation>обрыв растяжки</translation>
  </message>
  <message>
   <source>load tipped</source>
   <translation>груз опрокинулся</translation>
  </message>
  <message>
   <source>load damaged</source>
   <translation>груз повреждён</translation>
  </message>
 </context>
</TS>
