<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated by a language model, and not reviewed by a speaker of Persian. -->
<TS version="2.1" language="fa" sourcelanguage="en">
<context>
<name>Qanat</name>
<message><location filename="../engine/checking/parts.py"/>
  <source>Land cost of a smoothed route over a plain</source>
  <translation>هزینهٔ زمینِ مسیر هموارشده در دشت</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Land cost of a route with no alternatives</source>
  <translation>هزینهٔ زمینِ مسیر بدون گزینهٔ جایگزین</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Land cost of the shortest tree on a triangle</source>
  <translation>هزینهٔ زمینِ کوتاه‌ترین درخت روی یک مثلث</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Land cost along a followed line</source>
  <translation>هزینهٔ زمین در امتداد خط دنبال‌شده</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Friction of a pumped main (m)</source>
  <translation>افت اصطکاکی خط انتقال پمپاژی (m)</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Lower bound on the cost of a gravity main</source>
  <translation>کران پایین هزینهٔ خط انتقال ثقلی</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Surge at a valve that shuts at once (m)</source>
  <translation>ضربهٔ قوچ در شیری که ناگهان بسته می‌شود (m)</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Routing</source>
  <translation>مسیریابی</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Mains in full detail</source>
  <translation>خط انتقال با جزئیات کامل</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Mains in simple detail</source>
  <translation>خط انتقال با جزئیات ساده</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Network sizing</source>
  <translation>تعیین قطر شبکه</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Least cost of two pipes</source>
  <translation>کمترین هزینهٔ دو لوله</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Town layout</source>
  <translation>جانمایی شبکهٔ شهر</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Shortest tree on a grid of streets (m)</source>
  <translation>کوتاه‌ترین درخت در شبکه‌ای از خیابان‌ها (m)</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Sensors</source>
  <translation>حسگرها</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Events seen from the end of a line (%)</source>
  <translation>رویدادهای آشکارشده از انتهای خط (%)</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Pumping</source>
  <translation>پمپاژ</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Energy of a pump with a steady inflow (kWh)</source>
  <translation>انرژی پمپ با دبی ورودی ثابت (kWh)</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Gas</source>
  <translation>گاز</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Cost of the shortest gas grid</source>
  <translation>هزینهٔ کوتاه‌ترین شبکهٔ گاز</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Friction of two pipes (m)</source>
  <translation>افت اصطکاکی دو لوله (m)</translation></message>
<message><location filename="../engine/checking/parts.py"/>
  <source>Best load of a knapsack</source>
  <translation>بهترین بار کوله‌پشتی</translation></message>
<message><location filename="../engine/code_signing.py"/>
  <source>This QGIS is signed without the right to run code that numba compiles, and macOS may end it for trying. Only a single, simpler route can be traced, and most designs cannot run. Use QGIS from conda-forge or MacPorts, or see the manual's page on installing.</source>
  <translation>این QGIS بدون مجوز اجرای کدی که numba کامپایل می‌کند امضا شده است و macOS ممکن است آن را ببندد. تنها یک مسیر ساده‌تر را می‌توان یافت و بیشتر طراحی‌ها اجرا نمی‌شوند. از QGIS در conda-forge یا MacPorts استفاده کنید، یا صفحهٔ نصب راهنما را ببینید.</translation></message>
<message><location filename="../engine/epanet/assembly.py"/>
  <source>No node is a source. Give one a 'head_m': its water level above the datum.</source>
  <translation>هیچ گرهی منبع نیست. به یکی از گره‌ها «head_m» بدهید: تراز آب آن از سطح مبنا.</translation></message>
<message><location filename="../engine/epanet/assembly.py"/>
  <source>Ends of pipes that meet no node or other pipe: {count}. The first is at x = {x:.0f}, y = {y:.0f}. If that is a gap, close it or raise SNAP_DISTANCE.</source>
  <translation>سرهای لوله که به هیچ گره یا لولهٔ دیگری نمی‌رسند: {count}. نخستین در x = {x:.0f}، y = {y:.0f} است. اگر این یک شکاف است، آن را ببندید یا SNAP_DISTANCE را بیشتر کنید.</translation></message>
<message><location filename="../engine/epanet/assembly.py"/>
  <source>Several nodes are called {names}. The first keeps the name, and the others get a number.</source>
  <translation>چند گره نام {names} دارند. نخستین همان نام را نگه می‌دارد و بقیه شماره می‌گیرند.</translation></message>
<message><location filename="../engine/epanet/assembly.py"/>
  <source>Both ends of pipe '{name}' join one node. Remove the pipe, split it, or lower SNAP_DISTANCE.</source>
  <translation>هر دو سر لولهٔ «{name}» به یک گره می‌رسد. لوله را حذف یا تقسیم کنید، یا SNAP_DISTANCE را کم کنید.</translation></message>
<message><location filename="../engine/epanet/assembly.py"/>
  <source>No pipe joins {names} to the network; the first is at x = {x:.0f}, y = {y:.0f}. Close the gap, or raise SNAP_DISTANCE.</source>
  <translation>هیچ لوله‌ای {names} را به شبکه وصل نمی‌کند؛ نخستین آن‌ها در x = {x:.0f}, y = {y:.0f} است. فاصله را ببندید، یا SNAP_DISTANCE را بیشتر کنید.</translation></message>
<message><location filename="../engine/epanet/assembly.py"/>
  <source>There is no elevation for {names}; the first is at x = {x:.0f}, y = {y:.0f}. Give each a node with 'elevation_m', or give a DEM that covers them.</source>
  <translation>برای {names} ارتفاعی نیست؛ نخستین در x = {x:.0f}، y = {y:.0f} است. برای هر یک گرهی با 'elevation_m' بدهید، یا مدل ارتفاعی که آن‌ها را بپوشاند.</translation></message>
<message><location filename="../engine/epanet/check.py"/>
  <source>EPANET reports: {warning}</source>
  <translation>گزارش EPANET: {warning}</translation></message>
<message><location filename="../engine/epanet/check.py"/>
  <source>EPANET confirms the design: heads at {count} nodes differ by at most {difference:.3f} m.</source>
  <translation>نرم‌افزار EPANET طرح را تأیید می‌کند: اختلاف هد در {count} گره حداکثر {difference:.3f} متر است.</translation></message>
<message><location filename="../engine/epanet/check.py"/>
  <source>EPANET's head at '{node}' differs from the design's by {difference:.2f} m; {limit:g} m is allowed. Examine the EPANET file before you rely on this design.</source>
  <translation>هد EPANET در «{node}» با هد طرح {difference:.2f} متر اختلاف دارد؛ حد مجاز {limit:g} متر است. پیش از تکیه بر این طرح، فایل EPANET را بررسی کنید.</translation></message>
<message><location filename="../engine/epanet/check.py"/>
  <source>Through a peak day in EPANET, every tank at a delivery refills.</source>
  <translation>در یک روز اوج در EPANET، همهٔ مخزن‌های نقاط تحویل دوباره پر می‌شوند.</translation></message>
<message><location filename="../engine/epanet/check.py"/>
  <source>In EPANET the tank at '{name}' does not keep its daily round: it starts {start:.0%} full, ranges from {least:.0%} to {most:.0%}, and ends at {end:.0%}.</source>
  <translation>در EPANET مخزن «{name}» چرخهٔ روزانهٔ خود را نگه نمی‌دارد: با {start:.0%} پُری آغاز می‌کند، میان {least:.0%} و {most:.0%} نوسان دارد و با {end:.0%} پایان می‌یابد.</translation></message>
<message><location filename="../engine/epanet/document.py"/>
  <source>{name} needs EPANET 2.3 for {features}. {cause}</source>
  <translation>{name} برای {features} به EPANET 2.3 نیاز دارد. {cause}</translation></message>
<message><location filename="../engine/epanet/document.py"/>
  <source>Line {line}: {text}</source>
  <translation>سطر {line}: {text}</translation></message>
<message><location filename="../engine/epanet/document.py"/>
  <source>{name} lists no nodes, so it is no EPANET input file. In EPANET, use File &gt; Export &gt; Network.</source>
  <translation>در {name} هیچ گرهی نیست، پس فایل ورودی EPANET نیست. در EPANET از File &gt; Export &gt; Network استفاده کنید.</translation></message>
<message><location filename="../engine/epanet/document.py"/>
  <source>{name} uses features of EPANET 2.3, and is run with that version.</source>
  <translation>{name} از قابلیت‌های EPANET 2.3 استفاده می‌کند و با همان نسخه اجرا می‌شود.</translation></message>
<message><location filename="../engine/epanet/document.py"/>
  <source>{name} is converted for EPANET 2.2. {cause}</source>
  <translation>{name} برای EPANET 2.2 تبدیل می‌شود. {cause}</translation></message>
<message><location filename="../engine/epanet/document.py"/>
  <source>{name}, line {line}: '{text}' is no time. Write it as hours:minutes:seconds.</source>
  <translation>{name}، خط {line}: «{text}» زمان نیست. آن را به شکل ساعت:دقیقه:ثانیه بنویسید.</translation></message>
<message><location filename="../engine/epanet/document.py"/>
  <source>{name}, line {line}: EPANET cannot read the quoted id '{id}'. Write it without spaces throughout the file.</source>
  <translation>{name}، سطر {line}: EPANET شناسهٔ داخل گیومهٔ «{id}» را نمی‌خواند. آن را در سراسر فایل بدون فاصله بنویسید.</translation></message>
<message><location filename="../engine/epanet/document.py"/>
  <source>{name}: rows of [{section}] that name nothing in the network, or give no point, are ignored: {ids}.</source>
  <translation>{name}: ردیف‌هایی از [{section}] که به چیزی در شبکه اشاره نمی‌کنند یا نقطه‌ای نمی‌دهند نادیده گرفته شدند: {ids}.</translation></message>
<message><location filename="../engine/epanet/document.py"/>
  <source>{name}: the default pattern '{pattern}' is not defined. Demands without their own stay constant.</source>
  <translation>{name}: الگوی پیش‌فرض «{pattern}» تعریف نشده است. مصرف‌هایی که الگوی خود را ندارند ثابت می‌مانند.</translation></message>
<message><location filename="../engine/epanet/drawing.py"/>
  <source>{name} has no coordinates. It is drawn as a schematic, with no CRS.</source>
  <translation>فایل {name} مختصات ندارد. به شکل شماتیک و بدون سامانهٔ مختصات رسم می‌شود.</translation></message>
<message><location filename="../engine/epanet/drawing.py"/>
  <source>These nodes have no coordinates, and are drawn among their neighbours: {names}.</source>
  <translation>این گره‌ها مختصات ندارند و میان همسایه‌هایشان رسم می‌شوند: {names}.</translation></message>
<message><location filename="../engine/epanet/library.py"/>
  <source>The package epyt has no EPANET 2.3 for {system} on {machine}. Use Windows, Linux on x86-64, or a QGIS built for Apple silicon, or save the network without the features of 2.3.</source>
  <translation>بستهٔ epyt برای {system} روی {machine} نسخهٔ EPANET 2.3 ندارد. از ویندوز، لینوکس روی x86-64 یا QGIS ساخته‌شده برای Apple silicon استفاده کنید، یا شبکه را بدون قابلیت‌های 2.3 ذخیره کنید.</translation></message>
<message><location filename="../engine/epanet/library.py"/>
  <source>the one that is installed has an EPANET older than 2.3</source>
  <translation>نسخهٔ نصب‌شده EPANET قدیمی‌تر از 2.3 دارد</translation></message>
<message><location filename="../engine/epanet/model.py"/>
  <source>{path} cannot be read: {cause}.</source>
  <translation>فایل {path} خوانده نمی‌شود: {cause}.</translation></message>
<message><location filename="../engine/epanet/model.py"/>
  <source>{name}: no pipe joins {nodes} to a reservoir or tank. Connect these nodes, or remove them.</source>
  <translation>{name}: هیچ لوله‌ای {nodes} را به مخزن یا تانک وصل نمی‌کند. این گره‌ها را وصل یا حذف کنید.</translation></message>
<message><location filename="../engine/epanet/pressure_units.py"/>
  <source>{name} has PRESSURE {unit}, which EPANET 2.2 reads as {native} with its flow units, and so does Qanat. If it was made for EPANET 2.3, save it from there.</source>
  <translation>{name} دارای PRESSURE {unit} است که EPANET 2.2 و قنات آن را با این واحد دبی {native} می‌خوانند. اگر برای EPANET 2.3 ساخته شده، آن را از همان‌جا ذخیره کنید.</translation></message>
<message><location filename="../engine/epanet/project.py"/>
  <source>EPANET cannot run the network. It reports:
{report}</source>
  <translation>نرم‌افزار EPANET نمی‌تواند شبکه را اجرا کند. گزارش آن:
{report}</translation></message>
<message><location filename="../engine/epanet/simulation.py"/>
  <source>These pipes are under 1 mm wide, so they are not yet sized and carry next to nothing: {names}.</source>
  <translation>قطر این لوله‌ها کمتر از 1 میلی‌متر است، پس هنوز اندازه‌گذاری نشده‌اند و تقریباً جریانی ندارند: {names}.</translation></message>
<message><location filename="../engine/epanet/simulation.py"/>
  <source>The run of {name} lasts {hours:g} h. Choose an hour within it.</source>
  <translation>اجرای {name} {hours:g} ساعت طول می‌کشد. ساعتی در همین بازه انتخاب کنید.</translation></message>
<message><location filename="../engine/epanet/simulation.py"/>
  <source>EPANET halted the run after {hours:g} h, since it found no balance.</source>
  <translation>نرم‌افزار EPANET پس از {hours:g} ساعت اجرا را متوقف کرد، زیرا به تعادل نرسید.</translation></message>
<message><location filename="../engine/epanet/simulation.py"/>
  <source>The state is that of the period that starts at hour {hour:.4g}.</source>
  <translation>وضعیت مربوط به بازه‌ای است که در ساعت {hour:.4g} آغاز می‌شود.</translation></message>
<message><location filename="../engine/evolution.py"/>
  <source>pymoo has no MOPSO for the Python and NumPy of this QGIS. Choose another method, or a newer QGIS.</source>
  <translation>pymoo برای Python و NumPy این QGIS روش MOPSO ندارد. روش دیگری یا QGIS جدیدتری برگزینید.</translation></message>
<message><location filename="../engine/evolution.py"/>
  <source>A population of {size} for {length} generations is too small a search. Give a population of at least {least} and at least one generation.</source>
  <translation>جمعیت {size} برای {length} نسل، جست‌وجوی بسیار کوچکی است. جمعیت را دست‌کم {least} و تعداد نسل را دست‌کم یک بدهید.</translation></message>
<message><location filename="../engine/gas/cautions.py"/>
  <source>In period {period} the sources lack {flow:.3g} million m³ a day for the stations' fuel. It is priced as if it could be bought. Add capacity.</source>
  <translation>در دورهٔ {period} منابع برای سوخت ایستگاه‌ها روزانه {flow:.3g} میلیون متر مکعب کم دارند. بهای آن چنان حساب شده که گویی می‌توان آن را خرید. ظرفیت را بیفزایید.</translation></message>
<message><location filename="../engine/gas/cautions.py"/>
  <source>Both fuel and power are paid for. If the stations are electric, turn FUEL_GAS off.</source>
  <translation>هم بهای سوخت و هم بهای توان پرداخت می‌شود. اگر ایستگاه‌ها برقی‌اند، FUEL_GAS را خاموش کنید.</translation></message>
<message><location filename="../engine/gas/cautions.py"/>
  <source>Only {days:,.0f} days of fuel are weighed against the pipes. In {life} years it would cost {share:.0%} of the build cost, so wider pipes and fewer stations may be cheaper. Give PERIODS and PERIOD_DAYS the network's whole life.</source>
  <translation>تنها سوخت {days:,.0f} روز در برابر لوله‌ها سنجیده شده است. هزینهٔ آن در {life} سال به {share:.0%} هزینهٔ ساخت می‌رسد، پس شاید لوله‌های قطورتر و ایستگاه‌های کمتر ارزان‌تر باشد. با PERIODS و PERIOD_DAYS همهٔ عمر شبکه را بدهید.</translation></message>
<message><location filename="../engine/gas/cautions.py"/>
  <source>Pipes are taken to slope evenly between nodes. On the real ground, the pressure leaves its range by up to about {excess:.1f} bar in {names}. Add transit nodes on their passes and valleys.</source>
  <translation>شیب لوله‌ها میان گره‌ها یکنواخت فرض شده است. روی زمین واقعی، فشار در {names} تا حدود {excess:.1f} بار از بازهٔ خود بیرون می‌رود. در گردنه‌ها و دره‌های آن‌ها گرهٔ عبوری بیفزایید.</translation></message>
<message><location filename="../engine/gas/study.py"/>
  <source>No network was found that keeps the limits with up to {lines} new lines and {stations} stations between two nodes. Add wider pipes, raise MAX_VELOCITY, or widen the range of pressure.</source>
  <translation>با حداکثر {lines} خط جدید و {stations} ایستگاه میان دو گره، شبکه‌ای که حدود را رعایت کند یافت نشد. لوله‌های قطورتر بیفزایید، MAX_VELOCITY را بیشتر کنید، یا بازهٔ فشار را بازتر کنید.</translation></message>
<message><location filename="../engine/gas/study.py"/>
  <source>The search was still going at the time limit, so a longer one may gain, and another run may differ.</source>
  <translation>جست‌وجو در پایان مهلت هنوز ادامه داشت؛ مهلت بیشتر شاید بهتر باشد و اجرای دیگر شاید نتیجهٔ دیگری بدهد.</translation></message>
<message><location filename="../engine/gas/study.py"/>
  <source>The exact equations do not confirm the design that was found, so it is withheld. Try another SEED.</source>
  <translation>معادلات دقیق طرحِ یافته‌شده را تأیید نمی‌کنند، پس ارائه نمی‌شود. SEED دیگری را بیازمایید.</translation></message>
<message><location filename="../engine/gas/study.py"/>
  <source>The least pressure must be above 0 and below the greatest, and the ratio of a station at least 1.01.</source>
  <translation>حداقل فشار باید بیش از 0 و کمتر از حداکثر آن باشد، و نسبت تراکم ایستگاه دست‌کم 1.01.</translation></message>
<message><location filename="../engine/gas/study.py"/>
  <source>The network needs a node with the role 'supply', and another with a demand.</source>
  <translation>شبکه به یک گره با نقش «supply» و گرهی دیگر با مصرف نیاز دارد.</translation></message>
<message><location filename="../engine/gas/study.py"/>
  <source>No route joins {names} to a source. Open a gap in the cost raster, or move them.</source>
  <translation>هیچ مسیری {names} را به منبعی وصل نمی‌کند. در رستر هزینه گذرگاهی باز کنید، یا آن‌ها را جابه‌جا کنید.</translation></message>
<message><location filename="../engine/gas/study.py"/>
  <source>In period {period} the demand is {demand:.6g} million m³ a day, and the sources give {capacity:.6g}. Add capacity.</source>
  <translation>در دورهٔ {period} مصرف {demand:.6g} میلیون مترمکعب در روز است و منابع {capacity:.6g} می‌دهند. ظرفیت بیفزایید.</translation></message>
<message><location filename="../engine/gas/study.py"/>
  <source>No pressure suits {names}. A node's 'min_bar' must be below MAX_PRESSURE, and its 'max_bar' no less than its 'min_bar' and MIN_PRESSURE.</source>
  <translation>هیچ فشاری با {names} سازگار نیست. 'min_bar' هر گره باید کمتر از MAX_PRESSURE باشد و 'max_bar' آن از 'min_bar' و MIN_PRESSURE کمتر نباشد.</translation></message>
<message><location filename="../engine/gas/study.py"/>
  <source>The limits of {names} are wider than MIN_PRESSURE and MAX_PRESSURE, which still hold.</source>
  <translation>حدود {names} از MIN_PRESSURE و MAX_PRESSURE بازتر است؛ این دو همچنان برقرارند.</translation></message>
<message><location filename="../engine/gas/study.py"/>
  <source>A descent of more than {height:.0f} m may need a transit node on the way.</source>
  <translation>سرازیری بیش از {height:.0f} متر ممکن است به یک گرهٔ عبوری در میان راه نیاز داشته باشد.</translation></message>
<message><location filename="../engine/hydraulics/choice.py"/>
  <source>Only routes that cross forbidden ground or break a slope limit have a feasible design, so none can be recommended. Redraw them, or ease the limits.</source>
  <translation>تنها مسیرهایی طرح شدنی دارند که از زمین ممنوع می‌گذرند یا حد شیب را نقض می‌کنند، پس هیچ‌کدام پیشنهاد نمی‌شود. آن‌ها را دوباره رسم کنید، یا حدود را آسان‌تر کنید.</translation></message>
<message><location filename="../engine/hydraulics/details/fittings.py"/>
  <source>Air valve</source>
  <translation>شیر هوا</translation></message>
<message><location filename="../engine/hydraulics/details/fittings.py"/>
  <source>Washout</source>
  <translation>شیر تخلیه</translation></message>
<message><location filename="../engine/hydraulics/details/fittings.py"/>
  <source>Line valve</source>
  <translation>شیر قطع و وصل</translation></message>
<message><location filename="../engine/hydraulics/details/fittings.py"/>
  <source>Thrust block</source>
  <translation>بلوک مهاری</translation></message>
<message><location filename="../engine/hydraulics/details/fittings.py"/>
  <source>Change of pipe</source>
  <translation>تبدیل لوله</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Land</source>
  <translation>زمین</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>score × m</source>
  <translation>امتیاز × متر</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Trench: dig, bed and refill</source>
  <translation>ترانشه: حفر، بسترسازی و خاک‌ریزی</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Tunnel</source>
  <translation>تونل</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>each</source>
  <translation>عدد</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>In-line booster station</source>
  <translation>ایستگاه بوستر درون‌خطی</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Pump station</source>
  <translation>ایستگاه پمپاژ</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Pumps, by the power drawn</source>
  <translation>پمپ‌ها، بر حسب توان مصرفی</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Standby pumps</source>
  <translation>پمپ‌های رزرو</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Power line and road to a station</source>
  <translation>خط برق و راه دسترسی ایستگاه</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Break-pressure tank</source>
  <translation>مخزن فشارشکن</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Tower under a tank</source>
  <translation>برج زیر مخزن</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Pressure-reducing valve</source>
  <translation>شیر فشارشکن</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>Storage at the deliveries</source>
  <translation>ذخیره در نقاط تحویل</translation></message>
<message><location filename="../engine/hydraulics/details/quantities.py"/>
  <source>{fitting} DN{size:g}, on {pipe}</source>
  <translation>{fitting} DN{size:g}، روی {pipe}</translation></message>
<message><location filename="../engine/hydraulics/dry_legs.py"/>
  <source>No pipe is laid to {names}, since no water is drawn there or beyond. To have one, give a demand.</source>
  <translation>به {names} لوله‌ای کشیده نمی‌شود، چون آنجا یا پس از آن آبی برداشت نمی‌شود. برای داشتن لوله، نیاز آبی بدهید.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/coupled_front.py"/>
  <source>The legs of route {route} share their head in too many ways to try all. Its front was thinned while it was built, so it is close to the exact front but may not be on it.</source>
  <translation>شاخه‌های مسیر {route} هد خود را به شیوه‌هایی بیش از آن تقسیم می‌کنند که همه آزموده شود. جبههٔ آن هنگام ساخت تُنُک شد، پس به جبههٔ دقیق نزدیک است ولی شاید روی آن نباشد.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/front.py"/>
  <source>A front has more than {count} designs and was thinned while it was built, so it is close to the exact front but may not be on it.</source>
  <translation>یکی از جبهه‌ها بیش از {count} طرح داشت و هنگام ساخت تُنُک شد؛ پس به جبههٔ دقیق نزدیک است ولی شاید بر آن منطبق نباشد.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/infeasibility.py"/>
  <source>From '{start}' to '{end}', {flow:g} L/s loses more than {gradient:g} m/km in every pipe that keeps the limits of velocity. Add a larger pipe to the catalogue, or raise MAX_GRADIENT.</source>
  <translation>از «{start}» تا «{end}»، {flow:g} L/s در هر لوله‌ای که حدود سرعت را رعایت کند بیش از {gradient:g} m/km افت دارد. لولهٔ بزرگ‌تری به کاتالوگ بیفزایید یا MAX_GRADIENT را بالا ببرید.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/infeasibility.py"/>
  <source>From '{start}' to '{end}', {flow:g} L/s runs at {speed:.2f} m/s in the nearest pipe, {pipe}: {excess:.2f} m/s above the greatest velocity. Add a larger pipe to the catalogue, raise the limit, or check that demands are in L/s.</source>
  <translation>از «{start}» تا «{end}»، دبی {flow:g} لیتر بر ثانیه در نزدیک‌ترین لوله، {pipe}، سرعت {speed:.2f} متر بر ثانیه دارد: {excess:.2f} متر بر ثانیه بیش از حداکثر سرعت. لولهٔ بزرگ‌تری به کاتالوگ بیفزایید، حد را بالا ببرید، یا بررسی کنید که مصرف‌ها بر حسب لیتر بر ثانیه باشند.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/infeasibility.py"/>
  <source>From '{start}' to '{end}', {flow:g} L/s runs at {speed:.2f} m/s in the nearest pipe, {pipe}: {excess:.2f} m/s below the least velocity. Add a smaller pipe to the catalogue or lower the limit.</source>
  <translation>از «{start}» تا «{end}»، دبی {flow:g} لیتر بر ثانیه در نزدیک‌ترین لوله، {pipe}، سرعت {speed:.2f} متر بر ثانیه دارد: {excess:.2f} متر بر ثانیه کمتر از حداقل سرعت. لولهٔ کوچک‌تری به کاتالوگ بیفزایید یا حد را پایین بیاورید.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/infeasibility.py"/>
  <source>{place}, no design keeps both the least pressure and the ratings. No works stand along an existing pipe: split it where they may, or check its 'max_pressure_m'.</source>
  <translation>{place}، هیچ طرحی هم کمترین فشار و هم فشار مجاز را رعایت نمی‌کند. در طول لولهٔ موجود تأسیساتی قرار نمی‌گیرد: آن را در جای مجاز بشکنید یا «max_pressure_m» آن را بررسی کنید.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/infeasibility.py"/>
  <source>{place}, keeping the least pressure of {pressure:g} m takes a pump head of {needed:.1f} m: {extra:.1f} m more than the largest allowed. Allow higher pump heads, lower the least pressure, or check the DEM there.</source>
  <translation>{place}، حفظ حداقل فشار {pressure:g} متر به هد پمپ {needed:.1f} متر نیاز دارد: {extra:.1f} متر بیش از حداکثر مجاز. هد پمپ بیشتری را مجاز کنید، حداقل فشار را کم کنید، یا مدل ارتفاعی را در آنجا بررسی کنید.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/infeasibility.py"/>
  <source>{place}, the pressure at shut-off is {extra:.1f} m above the rating of the strongest pipe that fits, wherever stations and tanks stand. Add a higher pressure class to the catalogue, lower the least pressure or the source's, or check the DEM there.</source>
  <translation>{place}، فشار در حالت قطع جریان {extra:.1f} متر بیش از فشار مجاز محکم‌ترین لولهٔ مناسب است، ایستگاه‌ها و مخازن هرجا که باشند. ردهٔ فشار بالاتری به کاتالوگ بیفزایید، حداقل فشار یا فشار منبع را کم کنید، یا مدل ارتفاعی را در آنجا بررسی کنید.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/infeasibility.py"/>
  <source>Between km {first:.2f} and {last:.2f} from '{start}' to '{end}', at ({x:.0f}, {y:.0f})</source>
  <translation>میان کیلومتر {first:.2f} و {last:.2f} از «{start}» به «{end}»، در ({x:.0f}, {y:.0f})</translation></message>
<message><location filename="../engine/hydraulics/optimiser/lifecycle.py"/>
  <source>Route {route} is feasible only by less than the head step, so its design may not be the cheapest. Try a smaller head step.</source>
  <translation>مسیر {route} تنها با حاشیه‌ای کمتر از گام هد شدنی است، پس طرح آن شاید ارزان‌ترین نباشد. گام هد کوچک‌تری را بیازمایید.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/route_study.py"/>
  <source>Route {route} has a design of least life-cycle cost but no front, since it works only if the pipe changes within a leg.</source>
  <translation>مسیر {route} طرحی با کمترین هزینهٔ چرخهٔ عمر دارد ولی جبهه ندارد، چون تنها با تغییر لوله در میانهٔ یک قطعه کار می‌کند.</translation></message>
<message><location filename="../engine/hydraulics/optimiser/route_study.py"/>
  <source>The legs of route {route} share their head, so its front is found by merging and not by evolution.</source>
  <translation>قطعه‌های مسیر {route} هد مشترک دارند، پس جبههٔ آن با ادغام یافته می‌شود، نه با روش تکاملی.</translation></message>
<message><location filename="../engine/hydraulics/option.py"/>
  <source>cheapest</source>
  <translation>ارزان‌ترین</translation></message>
<message><location filename="../engine/hydraulics/option.py"/>
  <source>balanced</source>
  <translation>متعادل</translation></message>
<message><location filename="../engine/hydraulics/option.py"/>
  <source>least loss</source>
  <translation>کمترین افت</translation></message>
<message><location filename="../engine/hydraulics/option.py"/>
  <source>least life-cycle cost</source>
  <translation>کمترین هزینهٔ چرخهٔ عمر</translation></message>
<message><location filename="../engine/hydraulics/option.py"/>
  <source>least capital</source>
  <translation>کمترین سرمایه</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Multiplies the criteria's prices for a metre</source>
  <translation>بهای هر متر معیارها را ضرب می‌کند</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Multiplies the criteria's prices for a crossing</source>
  <translation>بهای هر تقاطع معیارها را ضرب می‌کند</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The least ground over the pipe (m)</source>
  <translation>کمترین پوشش خاک روی لوله (m)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The least rise towards an air valve (m/km)</source>
  <translation>کمترین شیب صعودی به سوی شیر هوا (m/km)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The least fall from an air valve (m/km)</source>
  <translation>کمترین شیب نزولی پس از شیر هوا (m/km)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of digging, bedding and refilling a m³</source>
  <translation>بهای حفر، بسترسازی و خاک‌ریزی یک m³</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>A pipe with more cover than this is in a tunnel (m)</source>
  <translation>لولهٔ با پوشش بیش از این در تونل است (m)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a metre of tunnel</source>
  <translation>بهای یک متر تونل</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of an air valve in its chamber</source>
  <translation>بهای شیر هوا با حوضچه</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The most pipe between air valves (m)</source>
  <translation>بیشترین طول لوله میان شیرهای هوا (m)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a washout in its chamber</source>
  <translation>بهای شیر تخلیه با حوضچه</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a line valve in its chamber</source>
  <translation>بهای شیر قطع و وصل با حوضچه</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The most pipe between line valves (m)</source>
  <translation>بیشترین طول لوله میان شیرهای قطع و وصل (m)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a m³ of thrust block</source>
  <translation>بهای یک m³ بلوک مهاری</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>A smaller bend is taken up in the joints (°)</source>
  <translation>خم کوچک‌تر از این در اتصال‌ها گرفته می‌شود (°)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>What the soil bears behind a thrust block (kPa)</source>
  <translation>ظرفیت باربری خاک پشت بلوک مهاری (kPa)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a change of size or class</source>
  <translation>بهای تغییر قطر یا رده</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The least length of one pipe beside a change (m)</source>
  <translation>کمترین طول یک لوله کنار یک تبدیل (m)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Losses in bends and valves (% of friction)</source>
  <translation>افت در خم‌ها و شیرها (% اصطکاک)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The least head of a station (m)</source>
  <translation>کمترین هد ایستگاه (m)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The most flow of one pump, for up to four on duty (L/s)</source>
  <translation>بیشترین دبی یک پمپ، تا چهار پمپ در کار (L/s)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Pumps at a station beside those on duty</source>
  <translation>پمپ‌های ایستگاه افزون بر پمپ‌های در کار</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a metre from a station to the nearest power line</source>
  <translation>بهای هر متر از ایستگاه تا نزدیک‌ترین خط برق</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a metre from a station to the nearest road</source>
  <translation>بهای هر متر از ایستگاه تا نزدیک‌ترین راه</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a pressure-reducing valve with its standby and relief</source>
  <translation>بهای شیر فشارشکن با رزرو و شیر اطمینان</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The most pressure before a reducing valve, over that after it</source>
  <translation>بیشترین نسبت فشار پیش از شیر فشارشکن به فشار پس از آن</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The most that a break-pressure tank is raised (m)</source>
  <translation>بیشترین ارتفاع پایهٔ مخزن فشارشکن (m)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of raising a tank by a metre (% of its price)</source>
  <translation>بهای یک متر بالا بردن مخزن (% بهای آن)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a m³ of storage at a delivery</source>
  <translation>بهای یک m³ ذخیره در نقطهٔ تحویل</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The least storage at a delivery (% of a peak day's water)</source>
  <translation>کمترین ذخیره در نقطهٔ تحویل (% آب روز اوج)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>The busiest hour's demand over the day's mean</source>
  <translation>نسبت نیاز پرمصرف‌ترین ساعت به میانگین روز</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Upkeep of pipes (% of their price a year)</source>
  <translation>نگهداری لوله‌ها (% بهای آن‌ها در سال)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Upkeep of stations, tanks and valves (% of their price a year)</source>
  <translation>نگهداری ایستگاه‌ها، مخزن‌ها و شیرها (% بهای آن‌ها در سال)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Years until pumps are renewed</source>
  <translation>سال‌های مانده تا تعویض پمپ‌ها</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>How far surge may draw the pipe's crown below atmospheric pressure (m)</source>
  <translation>حداکثر مکشی که ضربهٔ قوچ می‌تواند در تاج لوله زیر فشار جو ایجاد کند (m)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Speed of the pumps, for their rundown (rpm)</source>
  <translation>دور پمپ‌ها، برای زمان ایست آن‌ها (rpm)</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a m³ of air vessel, for up to 160 m of pressure</source>
  <translation>بهای یک m³ مخزن ضربه‌گیر، تا فشار 160 m</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a vessel's base, throttle and compressor</source>
  <translation>بهای پایه، روزنه و کمپرسور مخزن ضربه‌گیر</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a pair of non-slam air valves in their chamber</source>
  <translation>بهای یک جفت شیر هوای ضدضربه با حوضچه</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a pair of relief valves with their drain</source>
  <translation>بهای یک جفت شیر اطمینان با تخلیهٔ آن</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a feed tank, beside twice that of its storage</source>
  <translation>بهای مخزن تغذیه، افزون بر دو برابر بهای ذخیرهٔ آن</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>Price of a kg m² of flywheel, for at least 5 on each pump</source>
  <translation>بهای یک kg m² چرخ لنگر، دست‌کم 5 برای هر پمپ</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>In a town, the price of a consumer's tapping, stop valve and meter</source>
  <translation>در شهر، بهای انشعاب، شیر قطع و کنتور یک مشترک</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>In a town, the price of a metre from the street to a consumer</source>
  <translation>در شهر، بهای هر متر لوله از خیابان تا مشترک</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>In a town, the price of one consumer's own reducing valve</source>
  <translation>در شهر، بهای شیر فشارشکن اختصاصی یک مشترک</translation></message>
<message><location filename="../engine/hydraulics/prices.py"/>
  <source>In a town, the price of boosting one consumer who is too high</source>
  <translation>در شهر، بهای تقویت فشار برای یک مشترک بیش از حد مرتفع</translation></message>
<message><location filename="../engine/hydraulics/rerouting/descent.py"/>
  <source>Rerouting with the design's own prices saves {share:.1%} of the life-cycle cost.</source>
  <translation>مسیریابی دوباره با بهاهای خود طرح، {share:.1%} از هزینهٔ چرخهٔ عمر می‌کاهد.</translation></message>
<message><location filename="../engine/hydraulics/rerouting/descent.py"/>
  <source>Rerouting with the design's own prices found nothing cheaper.</source>
  <translation>مسیریابی دوباره با بهاهای خود طرح، گزینهٔ ارزان‌تری نیافت.</translation></message>
<message><location filename="../engine/hydraulics/sampling.py"/>
  <source>The spacing of profile samples is {value:g} m. Make it positive.</source>
  <translation>فاصلهٔ نمونه‌های پروفیل {value:g} متر است. آن را مثبت کنید.</translation></message>
<message><location filename="../engine/hydraulics/sampling.py"/>
  <source>No leg of route {route} ends at {names}. Use the terminals that the route was traced for.</source>
  <translation>هیچ قطعه‌ای از مسیر {route} به {names} ختم نمی‌شود. از همان پایانه‌هایی استفاده کنید که مسیر برایشان یافته شد.</translation></message>
<message><location filename="../engine/hydraulics/sampling.py"/>
  <source>On route {route}, the leg from '{start}' to '{end}' has no length. Merge the two terminals.</source>
  <translation>در مسیر {route}، قطعهٔ «{start}» تا «{end}» طولی ندارد. دو پایانه را یکی کنید.</translation></message>
<message><location filename="../engine/hydraulics/sampling.py"/>
  <source>The DEM has no height at ({x:.0f}, {y:.0f}), {km:.2f} km along the leg from '{start}' to '{end}' of route {route}. Fill the gap, or use a DEM that covers the route.</source>
  <translation>مدل ارتفاعی در ({x:.0f}, {y:.0f})، کیلومتر {km:.2f} از قطعهٔ «{start}» تا «{end}» در مسیر {route}، ارتفاعی ندارد. جای خالی را پر کنید، یا مدلی بدهید که مسیر را بپوشاند.</translation></message>
<message><location filename="../engine/hydraulics/sampling.py"/>
  <source>There is no surveyed height at ({x:.0f}, {y:.0f}), {km:.2f} km along the leg from '{start}' to '{end}' of route {route}. Give the line a Z there, add points to SURVEY, or give a DEM.</source>
  <translation>در ({x:.0f}, {y:.0f})، در کیلومتر {km:.2f} بازهٔ «{start}» تا «{end}» از مسیر {route}، ارتفاع برداشت‌شده‌ای نیست. به خط در آنجا Z بدهید، به SURVEY نقطه بیفزایید یا DEM بدهید.</translation></message>
<message><location filename="../engine/hydraulics/study.py"/>
  <source>Route {route} has no feasible design. {reason}</source>
  <translation>مسیر {route} طرح شدنی ندارد. {reason}</translation></message>
<message><location filename="../engine/hydraulics/study.py"/>
  <source>There is no route to design a main for. Give at least one.</source>
  <translation>مسیری برای طراحی خط انتقال وجود ندارد. دست‌کم یک مسیر بدهید.</translation></message>
<message><location filename="../engine/hydraulics/study.py"/>
  <source>Two routes have the same number. Give each its own.</source>
  <translation>دو مسیر شمارهٔ یکسان دارند. به هر یک شمارهٔ جداگانه بدهید.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The least pressure (m)</source>
  <translation>حداقل فشار (متر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>Pressure at the delivery points (m)</source>
  <translation>فشار در نقاط تحویل (متر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The source's pressure (m)</source>
  <translation>فشار منبع (متر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The least velocity (m/s)</source>
  <translation>حداقل سرعت (متر بر ثانیه)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The largest pump head (m)</source>
  <translation>حداکثر هد پمپ (متر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The pump efficiency (a fraction)</source>
  <translation>بازده پمپ (کسر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The ratio of shut-off head to pump head</source>
  <translation>نسبت هد قطع جریان به هد پمپ</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The energy price</source>
  <translation>بهای انرژی</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The discount rate (a fraction)</source>
  <translation>نرخ تنزیل (کسر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The design life (years)</source>
  <translation>عمر طرح (سال)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The price of a station</source>
  <translation>بهای یک ایستگاه</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The price of a kW of pumps</source>
  <translation>بهای هر کیلووات پمپ</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The price of a tank</source>
  <translation>بهای یک مخزن</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The head step (m)</source>
  <translation>گام هد (متر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The spacing of sites (m)</source>
  <translation>فاصلهٔ ساختگاه‌ها (متر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The peak factor</source>
  <translation>ضریب اوج</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The pumping hours</source>
  <translation>ساعات پمپاژ</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The growth of demand (a fraction)</source>
  <translation>رشد مصرف (کسر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The demand charge</source>
  <translation>بهای دیماند</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The growth of the tariff (a fraction)</source>
  <translation>رشد تعرفه (کسر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The price of land</source>
  <translation>بهای زمین</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The weight of land cost (a fraction)</source>
  <translation>وزن هزینهٔ زمین (کسر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The rate of '{item}'</source>
  <translation>نرخ «{item}»</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The inertia of the pumps (kg m²)</source>
  <translation>لختی پمپ‌ها (kg m²)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The greatest gradient (m/km)</source>
  <translation>بیشترین گرادیان (m/km)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The wave speed (m/s)</source>
  <translation>سرعت موج (متر بر ثانیه)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The relief that needs a fitting (m)</source>
  <translation>پستی و بلندی نیازمند شیر (متر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The greatest velocity is {most:g} m/s. Make it more than the least, {least:g} m/s.</source>
  <translation>حداکثر سرعت {most:g} متر بر ثانیه است. آن را بیش از حداقل، یعنی {least:g} متر بر ثانیه، کنید.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The catalogue has no pipes. Give at least one row.</source>
  <translation>کاتالوگ لوله‌ای ندارد. دست‌کم یک ردیف بدهید.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>A tank is priced above a pump station, which includes one. The station's price is used.</source>
  <translation>بهای مخزن از ایستگاه پمپاژ، که خود مخزن دارد، بیشتر است. بهای ایستگاه به کار رفت.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>If only the towns need that much, lower MIN_PRESSURE and set DELIVERY_PRESSURE.</source>
  <translation>اگر فقط شهرها این مقدار را می‌خواهند، MIN_PRESSURE را کم کنید و DELIVERY_PRESSURE را بدهید.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The source's pressure is below the least pressure, so the main must start with a pump.</source>
  <translation>فشار منبع از حداقل فشار کمتر است، پس خط انتقال باید با پمپ آغاز شود.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The water in tanks, sumps and any source with no SOURCE_PRESSURE is taken to stand at the least pressure: {height:g} m above the ground, at no extra price.</source>
  <translation>آب مخزن‌ها، چاهک‌ها و منبعی که SOURCE_PRESSURE ندارد در تراز کمترین فشار فرض می‌شود: {height:g} متر بالای زمین، بدون بهای اضافه.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>{name} is {value:g}. Give a number of at least {least:g}.</source>
  <translation>{name} برابر {value:g} است. عددی دست‌کم برابر {least:g} بدهید.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>{name} is {value:g}. Give a number from {least:g} to {most:g}.</source>
  <translation>{name} برابر {value:g} است. عددی از {least:g} تا {most:g} بدهید.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The diameter (mm) of pipe '{name}'</source>
  <translation>قطر لولهٔ «{name}» (میلی‌متر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The price of pipe '{name}'</source>
  <translation>بهای لولهٔ «{name}»</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The Hazen-Williams C of pipe '{name}'</source>
  <translation>ضریب هیزن-ویلیامز لولهٔ «{name}»</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The Darcy-Weisbach roughness (mm) of pipe '{name}'</source>
  <translation>زبری دارسی-وایسباخ لولهٔ «{name}» (میلی‌متر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The pressure rating (m) of pipe '{name}'</source>
  <translation>فشار مجاز لولهٔ «{name}» (متر)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>Route {route} has no legs. Give it at least one line.</source>
  <translation>مسیر {route} قطعه‌ای ندارد. دست‌کم یک خط به آن بدهید.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>the leg from '{start}' to '{end}' of route {route}</source>
  <translation>قطعهٔ «{start}» تا «{end}» از مسیر {route}</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>A main is a tree, and {leg} does not extend it. Each leg must start at the source or at the end of an earlier leg, and end at a new place.</source>
  <translation>خط انتقال ساختار درختی دارد و {leg} آن را ادامه نمی‌دهد. هر قطعه باید از منبع یا از پایان قطعه‌ای پیشین آغاز شود و به جایی تازه برسد.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>No terminal has a demand, so the pipes are sized for no flow.</source>
  <translation>هیچ پایانه‌ای مصرف ندارد، پس لوله‌ها برای دبی صفر اندازه‌گذاری می‌شوند.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The demand (L/s) at '{end}'</source>
  <translation>مصرف در «{end}» (لیتر بر ثانیه)</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The chainage of {leg} must rise from 0 through two samples or more.</source>
  <translation>کیلومتراژ {leg} باید از 0 آغاز شود و در دو نمونه یا بیشتر افزایش یابد.</translation></message>
<message><location filename="../engine/hydraulics/validation.py"/>
  <source>The ground is at {value:g} m at ({x:.0f}, {y:.0f}) on {leg}. Check the DEM's NoData.</source>
  <translation>ارتفاع زمین در ({x:.0f}, {y:.0f}) روی {leg} برابر {value:g} متر است. مقدار NoData مدل ارتفاعی را بررسی کنید.</translation></message>
<message><location filename="../engine/messages.py"/>
  <source>{items} and {count} more</source>
  <translation>{items} و {count} مورد دیگر</translation></message>
<message><location filename="../engine/messages.py"/>
  <source>en</source>
  <translation>fa</translation></message>
<message><location filename="../engine/pareto.py"/>
  <source>There is no design {number}. Choose one from 1 to {count}.</source>
  <translation>طرح {number} وجود ندارد. عددی از 1 تا {count} انتخاب کنید.</translation></message>
<message><location filename="../engine/pumping/controller.py"/>
  <source>{name} is not a Qanat controller, or is damaged. Use the CONTROLLER of Schedule a pump.</source>
  <translation>فایل {name} کنترل‌گر قنات نیست، یا آسیب دیده است. از خروجی CONTROLLER در «زمان‌بندی پمپ» استفاده کنید.</translation></message>
<message><location filename="../engine/pumping/controller.py"/>
  <source>{name} was written by a later Qanat, in format {version}. Update the plugin.</source>
  <translation>فایل {name} را نسخهٔ جدیدتری از قنات با قالب {version} نوشته است. افزونه را به‌روز کنید.</translation></message>
<message><location filename="../engine/pumping/inflow.py"/>
  <source>{table} needs readings at two times or more. For a constant inflow, repeat it.</source>
  <translation>جدول {table} به قرائت در دو زمان یا بیشتر نیاز دارد. برای دبی ورودی ثابت، آن را تکرار کنید.</translation></message>
<message><location filename="../engine/pumping/inflow.py"/>
  <source>{table} repeats {count} times. Their readings were averaged.</source>
  <translation>در {table} تعداد {count} زمان تکراری است. از قرائت‌های آن‌ها میانگین گرفته شد.</translation></message>
<message><location filename="../engine/pumping/inflow.py"/>
  <source>{table} spans {days:,.4g} days. Check its first and last time.</source>
  <translation>جدول {table} بازه‌ای {days:,.4g} روزه دارد. نخستین و آخرین زمان آن را بررسی کنید.</translation></message>
<message><location filename="../engine/pumping/inflow.py"/>
  <source>{table} has gaps of {hours:,.1f} h in all, {share:.1%} of its time. They were filled from other days, or else by a straight line.</source>
  <translation>جدول {table} در مجموع {hours:,.1f} ساعت، یعنی {share:.1%} از زمانش، جای خالی دارد. این‌ها از روزهای دیگر، وگرنه با خط راست، پر شدند.</translation></message>
<message><location filename="../engine/pumping/logged.py"/>
  <source>The logged power comes to {logged:,.0f} kWh, where the water alone needs {least:,.0f} and fixed speed {fixed:,.0f}. Check its unit and the heads before you trust the saving.</source>
  <translation>توان ثبت‌شده به {logged:,.0f} کیلووات‌ساعت می‌رسد، حال آنکه خودِ آب {least:,.0f} و دور ثابت {fixed:,.0f} نیاز دارد. پیش از اعتماد به صرفه‌جویی، یکای آن و هدها را بررسی کنید.</translation></message>
<message><location filename="../engine/pumping/mixed_station.py"/>
  <source>These pumps can run in {count:,} combinations, and at most {most} can be compared. Leave out the standby pumps, and give like pumps one row.</source>
  <translation>این پمپ‌ها در {count:,} ترکیب کار می‌کنند و حداکثر {most} ترکیب را می‌توان مقایسه کرد. پمپ‌های رزرو را کنار بگذارید و پمپ‌های همسان را در یک ردیف بیاورید.</translation></message>
<message><location filename="../engine/pumping/programme.py"/>
  <source>A level step of {step:g} m does not suit this well and inflow. Try {usual:g} m, and check the units.</source>
  <translation>گام تراز {step:g} متر با این چاهک و دبی ورودی سازگار نیست. {usual:g} متر را بیازمایید و واحدها را بررسی کنید.</translation></message>
<message><location filename="../engine/pumping/programme.py"/>
  <source>No schedule keeps the well between its levels with starts {gap} minutes apart. Raise MAX_STARTS, or lower the least speed or velocity.</source>
  <translation>با فاصلهٔ {gap} دقیقه میان راه‌اندازی‌ها، هیچ برنامه‌ای چاهک را میان ترازهایش نگه نمی‌دارد. MAX_STARTS را بیشتر کنید، یا کمترین دور یا سرعت را پایین بیاورید.</translation></message>
<message><location filename="../engine/pumping/programme.py"/>
  <source>No schedule keeps the well between its levels: a minute of pumping is too much for it. Check the area, and lower the least speed or velocity.</source>
  <translation>هیچ برنامه‌ای تراز چاهک را در حدودش نگه نمی‌دارد: یک دقیقه پمپاژ برای آن زیاد است. مساحت را بررسی کنید و حداقل دور یا سرعت را کم کنید.</translation></message>
<message><location filename="../engine/pumping/pump.py"/>
  <source>The pump's curve needs at least three flows that have a head and a power or efficiency. Add rows.</source>
  <translation>منحنی پمپ دست‌کم به سه دبی نیاز دارد که هد و توان یا بازده داشته باشند. ردیف بیفزایید.</translation></message>
<message><location filename="../engine/pumping/pump.py"/>
  <source>The pump's head must fall as its flow rises, and its power must stay above 0. Check the curve.</source>
  <translation>هد پمپ باید با افزایش دبی کم شود و توان آن بیش از 0 بماند. منحنی را بررسی کنید.</translation></message>
<message><location filename="../engine/pumping/pump.py"/>
  <source>The curve gives a best efficiency of {value:.0%}. Check that it is in L/s, metres and kW.</source>
  <translation>بهترین بازده این منحنی {value:.0%} است. بررسی کنید که واحدها لیتر بر ثانیه، متر و کیلووات باشند.</translation></message>
<message><location filename="../engine/pumping/pump.py"/>
  <source>The fitted curves miss a point of the catalogue by {share:.1%}. Look at the fit in the report.</source>
  <translation>منحنی‌های برازش‌شده با یکی از نقاط کاتالوگ {share:.1%} اختلاف دارند. برازش را در گزارش ببینید.</translation></message>
<message><location filename="../engine/pumping/station.py"/>
  <source>The well needs an area above 0, and a top level above its bottom level.</source>
  <translation>مساحت چاهک باید بیش از 0 و تراز بالای آن بیش از تراز پایین باشد.</translation></message>
<message><location filename="../engine/pumping/station.py"/>
  <source>The least speed must be above 0, and at least 5% below the greatest.</source>
  <translation>حداقل دور باید بیش از 0 و دست‌کم 5% کمتر از حداکثر آن باشد.</translation></message>
<message><location filename="../engine/pumping/station.py"/>
  <source>The static head of {head:g} m is no higher than the top level, so the well would drain itself. It is measured from the well's floor.</source>
  <translation>هد استاتیک {head:g} متر از تراز بالا بیشتر نیست، پس چاهک خودبه‌خود خالی می‌شود. این هد از کف چاهک اندازه گرفته می‌شود.</translation></message>
<message><location filename="../engine/pumping/station.py"/>
  <source>At its greatest speed the pump lifts {shutoff:.1f} m, and the bottom level needs {needed:.1f} m. Check the static head and the speeds.</source>
  <translation>پمپ در حداکثر دور {shutoff:.1f} متر هد دارد و تراز پایین به {needed:.1f} متر نیاز دارد. هد استاتیک و دورها را بررسی کنید.</translation></message>
<message><location filename="../engine/pumping/station.py"/>
  <source>The least velocity needs {needed:.0f} L/s, and the pumps give at most {most:.0f} L/s. Lower it.</source>
  <translation>حداقل سرعت به {needed:.0f} لیتر بر ثانیه نیاز دارد و پمپ‌ها حداکثر {most:.0f} لیتر بر ثانیه می‌دهند. آن را کم کنید.</translation></message>
<message><location filename="../engine/pumping/study.py"/>
  <source>The grey wolf needs identical pumps with drives. Use the exact method.</source>
  <translation>گرگ خاکستری به پمپ‌های همسان و دارای درایو نیاز دارد. روش دقیق را به کار ببرید.</translation></message>
<message><location filename="../engine/pumping/study.py"/>
  <source>START_LEVEL is {level:g} m. Give one between the bottom and the top level.</source>
  <translation>مقدار START_LEVEL برابر {level:g} متر است. مقداری میان تراز پایین و بالا بدهید.</translation></message>
<message><location filename="../engine/pumping/study.py"/>
  <source>The well overflows by {volume:,.1f} m³ in {minutes:,} minutes, first on day {day} at {clock}.</source>
  <translation>چاهک در {minutes:,} دقیقه {volume:,.1f} متر مکعب سرریز می‌کند، نخستین بار در روز {day} ساعت {clock}.</translation></message>
<message><location filename="../engine/pumping/study.py"/>
  <source>The pumps cannot keep up, and the yearly saving counts such days as usual.</source>
  <translation>پمپ‌ها پاسخ‌گو نیستند، و صرفه‌جویی سالانه چنین روزهایی را عادی به حساب می‌آورد.</translation></message>
<message><location filename="../engine/pumping/study.py"/>
  <source>The pumps are large enough: ease MAX_STARTS or the least velocity, or use the exact method.</source>
  <translation>پمپ‌ها به اندازهٔ کافی بزرگ‌اند: MAX_STARTS یا کمترین سرعت را آسان‌تر بگیرید، یا روش دقیق را به کار ببرید.</translation></message>
<message><location filename="../engine/pumping/study.py"/>
  <source>The schedule has up to {count} starts an hour, more than most motors allow. Set MAX_STARTS.</source>
  <translation>برنامه تا {count} راه‌اندازی در ساعت دارد که بیش از حد مجاز بیشتر موتورهاست. MAX_STARTS را تنظیم کنید.</translation></message>
<message><location filename="../engine/pumping/study.py"/>
  <source>At times a pump runs beyond the last point of its curve, where the fit is a guess.</source>
  <translation>گاهی پمپ فراتر از آخرین نقطهٔ منحنی‌اش کار می‌کند، جایی که برازش تنها حدس است.</translation></message>
<message><location filename="../engine/pumping/system_curve.py"/>
  <source>{name} has no pump '{station}'. Its pumps are: {names}.</source>
  <translation>در {name} پمپ «{station}» نیست. پمپ‌های آن: {names}.</translation></message>
<message><location filename="../engine/pumping/system_curve.py"/>
  <source>The pump of {name} does not feed a main as Qanat designs them. Give STATIC_HEAD and LOSS_COEFFICIENT instead.</source>
  <translation>پمپِ {name} خط انتقالی از نوع طرح‌های قنات را تغذیه نمی‌کند. به جای آن STATIC_HEAD و LOSS_COEFFICIENT را بدهید.</translation></message>
<message><location filename="../engine/requirements.py"/>
  <source>Qanat needs the Python package {package}, which cannot be loaded ({cause}). Choose Install dependencies in the Qanat menu, or run qanat:installdependencies, and restart QGIS.</source>
  <translation>قنات به بستهٔ پایتون {package} نیاز دارد که بارگذاری نمی‌شود ({cause}). در منوی قنات «نصب وابستگی‌ها» را انتخاب کنید، یا qanat:installdependencies را اجرا کنید، و QGIS را دوباره باز کنید.</translation></message>
<message><location filename="../engine/routing/analysis/own_routes.py"/>
  <source>Route {number}, your own line {own}, is never recommended. {breach}</source>
  <translation>مسیر {number}، یعنی خط {own} خود شما، هرگز پیشنهاد نمی‌شود. {breach}</translation></message>
<message><location filename="../engine/routing/analysis/own_routes.py"/>
  <source>It breaks a slope limit at x = {x:.0f}, y = {y:.0f}.</source>
  <translation>در x = {x:.0f}, y = {y:.0f} حد شیب را نقض می‌کند.</translation></message>
<message><location filename="../engine/routing/analysis/own_routes.py"/>
  <source>It enters forbidden ground, or leaves the cost surface, at x = {x:.0f}, y = {y:.0f}.</source>
  <translation>در x = {x:.0f}, y = {y:.0f} وارد زمین ممنوع یا از سطح هزینه خارج می‌شود.</translation></message>
<message><location filename="../engine/routing/finishing/inspection.py"/>
  <source>Route {route} keeps {count} bends sharper than {bend:g}° or straights shorter than {straight:g} m, the first {place:,.0f} m after '{start}'. No line without them was found within {tolerance:g}% of its cost: raise SMOOTH_TOLERANCE, or ease the limits.</source>
  <translation>مسیر {route} هنوز {count} خم تندتر از {bend:g} درجه یا بخش مستقیم کوتاه‌تر از {straight:g} متر دارد که نخستین آن‌ها {place:,.0f} متر پس از «{start}» است. در محدودهٔ {tolerance:g}% هزینهٔ آن، خطی بدون این‌ها یافت نشد: SMOOTH_TOLERANCE را بیشتر کنید، یا حدود را آسان‌تر کنید.</translation></message>
<message><location filename="../engine/routing/finishing/inspection.py"/>
  <source>Between the cells of the search, route {route} is steeper than MAX_SLOPE for {length:,.0f} m, up to {slope:.0f}° at x = {x:.0f}, y = {y:.0f}. Use smaller cells, or allow for earthworks.</source>
  <translation>میان سلول‌های جست‌وجو، مسیر {route} به طول {length:,.0f} متر از MAX_SLOPE پرشیب‌تر است، تا {slope:.0f} درجه در x = {x:.0f}، y = {y:.0f}. سلول‌های کوچک‌تر به کار ببرید، یا خاک‌برداری را در نظر بگیرید.</translation></message>
<message><location filename="../engine/routing/finishing/line_joining.py"/>
  <source>{where} has no length. Draw it from the source to the terminals.</source>
  <translation>{where} طولی ندارد. آن را از منبع تا پایانه‌ها رسم کنید.</translation></message>
<message><location filename="../engine/routing/finishing/line_joining.py"/>
  <source>{where}: {length:,.0f} m of line leads to no terminal, and is left out.</source>
  <translation>{where}: {length:,.0f} متر از خط به هیچ پایانه‌ای نمی‌رسد و کنار گذاشته شد.</translation></message>
<message><location filename="../engine/routing/finishing/line_joining.py"/>
  <source>{where}: a gap of {gap:,.0f} m to a terminal is closed with straight pipe.</source>
  <translation>{where}: فاصلهٔ {gap:,.0f} متری تا یک پایانه با لولهٔ مستقیم بسته شد.</translation></message>
<message><location filename="../engine/routing/finishing/line_joining.py"/>
  <source>{where} passes {gap:,.0f} m from the terminal '{name}', and only gaps of up to {reach:,.0f} m are closed. Extend the line to it, or remove that terminal.</source>
  <translation>{where} از {gap:,.0f} متری پایانهٔ «{name}» می‌گذرد و تنها فاصله‌های تا {reach:,.0f} متر بسته می‌شوند. خط را تا آن ادامه دهید، یا آن پایانه را حذف کنید.</translation></message>
<message><location filename="../engine/routing/finishing/line_joining.py"/>
  <source>{where} does not lead from '{source}' to '{name}': its lines have a gap of over {reach:,.0f} m. Snap their ends together, and split them where they cross.</source>
  <translation>{where} از «{source}» به «{name}» نمی‌رسد: میان خط‌هایش بیش از {reach:,.0f} متر فاصله است. سر خط‌ها را به هم بچسبانید و آن‌ها را در محل تقاطع بشکنید.</translation></message>
<message><location filename="../engine/routing/finishing/line_joining.py"/>
  <source>{where}: '{first}' and '{second}' are at one place, and are joined by {length:g} m of pipe.</source>
  <translation>{where}: «{first}» و «{second}» در یک نقطه‌اند و با {length:g} متر لوله به هم وصل می‌شوند.</translation></message>
<message><location filename="../engine/routing/finishing/line_joining.py"/>
  <source>{where} closes a loop at {x:.0f}, {y:.0f}, and a main is a chain or a tree. Remove a line, or, if these are alternatives, number them in a field named 'route'.</source>
  <translation>{where} در {x:.0f}, {y:.0f} حلقه می‌سازد، حال آنکه خط انتقال زنجیره یا درخت است. یک خط را حذف کنید، یا اگر این‌ها گزینه‌های جداگانه‌اند، آن‌ها را در فیلدی به نام «route» شماره بزنید.</translation></message>
<message><location filename="../engine/routing/following/overlay.py"/>
  <source>It enters a barrier at x = {x:.0f}, y = {y:.0f}.</source>
  <translation>در x = {x:.0f}، y = {y:.0f} وارد یک مانع می‌شود.</translation></message>
<message><location filename="../engine/routing/following/overlay.py"/>
  <source>It crosses '{name}' at {angle:.0f}°, under the least of {least:g}°, at x = {x:.0f}, y = {y:.0f}.</source>
  <translation>در x = {x:.0f}، y = {y:.0f} «{name}» را با زاویهٔ {angle:.0f}° قطع می‌کند که از کمینهٔ {least:g}° کمتر است.</translation></message>
<message><location filename="../engine/routing/options.py"/>
  <source>The largest bend must be above 0 and at most 180 degrees, and neither the smoothing tolerance nor the least straight length can be negative.</source>
  <translation>بزرگ‌ترین خم باید بیش از 0 و حداکثر 180 درجه باشد، و رواداری هموارسازی و حداقل طول مستقیم نمی‌توانند منفی باشند.</translation></message>
<message><location filename="../engine/routing/options.py"/>
  <source>Ask for at least one route, with a shared length below 100%, and no negative excess or distance.</source>
  <translation>دست‌کم یک مسیر بخواهید، با طول مشترک کمتر از 100% و بدون مازاد یا فاصلهٔ منفی.</translation></message>
<message><location filename="../engine/routing/planning.py"/>
  <source>Only {found} of the {count} routes asked for could be found. The search met no other that costs at most {excess:g}% more than the best and runs within {separation:,.0f} m of another for at most {shared:g}% of its length. Raise MAX_EXCESS or MAX_SHARED for more.</source>
  <translation>از {count} مسیر درخواستی تنها {found} مسیر یافت شد. جست‌وجو به مسیر دیگری نرسید که حداکثر {excess:g}% گران‌تر از بهترین باشد و حداکثر {shared:g}% از طولش در {separation:,.0f} متری مسیری دیگر بگذرد. برای مسیرهای بیشتر MAX_EXCESS یا MAX_SHARED را بالا ببرید.</translation></message>
<message><location filename="../engine/routing/retracing.py"/>
  <source>'{first}' and '{second}' are too close. Move one.</source>
  <translation>«{first}» و «{second}» بیش از حد به هم نزدیک‌اند. یکی را جابه‌جا کنید.</translation></message>
<message><location filename="../engine/routing/retracing.py"/>
  <source>'{name}' lies on forbidden ground, or outside the study area. Move it.</source>
  <translation>«{name}» در زمین ممنوع یا بیرون از محدودهٔ مطالعه است. آن را جابه‌جا کنید.</translation></message>
<message><location filename="../engine/routing/route.py"/>
  <source>least land cost</source>
  <translation>کمترین هزینهٔ زمین</translation></message>
<message><location filename="../engine/routing/route.py"/>
  <source>alternative</source>
  <translation>جایگزین</translation></message>
<message><location filename="../engine/routing/route.py"/>
  <source>lowest crest</source>
  <translation>پست‌ترین گردنه</translation></message>
<message><location filename="../engine/routing/route.py"/>
  <source>lower crest</source>
  <translation>گردنهٔ پست‌تر</translation></message>
<message><location filename="../engine/routing/route.py"/>
  <source>shallow valley</source>
  <translation>درهٔ کم‌عمق</translation></message>
<message><location filename="../engine/routing/route.py"/>
  <source>refined</source>
  <translation>بهبودیافته</translation></message>
<message><location filename="../engine/routing/route.py"/>
  <source>own</source>
  <translation>مسیر شما</translation></message>
<message><location filename="../engine/routing/search/chains.py"/>
  <source>No route joins '{start}' and '{end}': barriers or NoData wall one of them in. Open a gap at least one cell wide, or move the terminal.</source>
  <translation>هیچ مسیری «{start}» و «{end}» را به هم وصل نمی‌کند: موانع یا NoData یکی از آن‌ها را محصور کرده است. گذرگاهی به پهنای دست‌کم یک سلول باز کنید، یا پایانه را جابه‌جا کنید.</translation></message>
<message><location filename="../engine/routing/search/chains.py"/>
  <source>The one with the lesser ground around it is '{name}'.</source>
  <translation>آن که زمین کمتری در اطرافش دارد «{name}» است.</translation></message>
<message><location filename="../engine/routing/search/chains.py"/>
  <source>The limits on slope may be the cause: try higher ones.</source>
  <translation>شاید علت، حدود شیب باشد: حدود بالاتری را بیازمایید.</translation></message>
<message><location filename="../engine/routing/search/cost_distance.py"/>
  <source>A cell has 8, 16 or 32 neighbours, not {count}.</source>
  <translation>هر سلول 8، 16 یا 32 همسایه دارد، نه {count}.</translation></message>
<message><location filename="../engine/routing/search/reference.py"/>
  <source>numba cannot be loaded, so scikit-image searches instead: more slowly, with 8 neighbours, and as if the ground were flat.</source>
  <translation>بستهٔ numba بارگذاری نمی‌شود، پس scikit-image جست‌وجو می‌کند: کندتر، با 8 همسایه و با فرض زمین هموار.</translation></message>
<message><location filename="../engine/routing/search/snapping.py"/>
  <source>A route needs at least two terminals, each with a name of its own.</source>
  <translation>مسیر دست‌کم به دو پایانه نیاز دارد، هر یک با نامی جداگانه.</translation></message>
<message><location filename="../engine/routing/search/snapping.py"/>
  <source>The terminals '{first}' and '{second}' fall in the same cell of {size:.4g} m. Merge them into one, or use smaller cells.</source>
  <translation>پایانه‌های «{first}» و «{second}» در یک سلول {size:.4g} متری می‌افتند. آن‌ها را یکی کنید، یا سلول کوچک‌تری به کار ببرید.</translation></message>
<message><location filename="../engine/routing/search/snapping.py"/>
  <source>on forbidden ground</source>
  <translation>روی زمین ممنوع</translation></message>
<message><location filename="../engine/routing/search/snapping.py"/>
  <source>outside the cost raster</source>
  <translation>بیرون از رستر هزینه</translation></message>
<message><location filename="../engine/routing/search/snapping.py"/>
  <source>on ground that is walled in</source>
  <translation>روی زمینی محصور</translation></message>
<message><location filename="../engine/routing/search/snapping.py"/>
  <source>The terminal '{name}' at x = {x:.0f}, y = {y:.0f} lies {where}, with no open ground within {reach:,.0f} m. Move it, check its CRS, or raise SNAP_DISTANCE if the algorithm has one.</source>
  <translation>پایانهٔ «{name}» در x = {x:.0f}، y = {y:.0f} {where} قرار دارد و تا {reach:,.0f} متری آن زمین بازی نیست. آن را جابه‌جا کنید، سامانهٔ مختصاتش را بررسی کنید، یا اگر الگوریتم SNAP_DISTANCE دارد آن را بیشتر کنید.</translation></message>
<message><location filename="../engine/routing/search/snapping.py"/>
  <source>The terminal '{name}' lies {where}. Routes meet it at the nearest open cell, {gap:,.0f} m away.</source>
  <translation>پایانهٔ «{name}» {where} است. مسیرها در نزدیک‌ترین سلول مجاز، به فاصلهٔ {gap:,.0f} متر، به آن می‌رسند.</translation></message>
<message><location filename="../engine/routing/surface.py"/>
  <source>The cost raster has the negative cost {value:g} at x = {x:.0f}, y = {y:.0f}. Costs must be zero or more; use NoData where passage is forbidden.</source>
  <translation>رستر هزینه در x = {x:.0f}, y = {y:.0f} هزینهٔ منفی {value:g} دارد. هزینه باید صفر یا بیشتر باشد؛ جایی که عبور ممنوع است NoData بگذارید.</translation></message>
<message><location filename="../engine/routing/trees/tracing.py"/>
  <source>The tree is the cheapest over the grid's steps.</source>
  <translation>این درخت ارزان‌ترین درخت روی گام‌های شبکهٔ سلولی است.</translation></message>
<message><location filename="../engine/routing/trees/tracing.py"/>
  <source>With {count} terminals on this grid the tree is found by local search. It is not proven to be the cheapest.</source>
  <translation>با {count} پایانه روی این شبکهٔ سلولی، درخت با جست‌وجوی محلی یافته می‌شود. ارزان‌ترین بودن آن اثبات نشده است.</translation></message>
<message><location filename="../engine/sensors/effort.py"/>
  <source>This study may take about {low:,} to {high:,} min on this computer. Fewer entries at once, scenarios, sensors or objectives, or a lower time limit, shorten it.</source>
  <translation>این مطالعه ممکن است روی این رایانه حدود {low:,} تا {high:,} دقیقه طول بکشد. کاستن از ورودهای هم‌زمان، سناریوها، حسگرها، هدف‌ها یا حد زمان آن را کوتاه می‌کند.</translation></message>
<message><location filename="../engine/sensors/ensemble.py"/>
  <source>Scenarios cannot be kept in {folder}: {cause}.</source>
  <translation>سناریوها را نمی‌توان در {folder} نگه داشت: {cause}.</translation></message>
<message><location filename="../engine/sensors/flow_history.py"/>
  <source>EPANET halted after {hours:g} h, since it found no balance. Mend the network, set 'Unbalanced Continue' in the file, or shorten the run.</source>
  <translation>نرم‌افزار EPANET پس از {hours:g} ساعت متوقف شد، زیرا به تعادل نرسید. شبکه را اصلاح کنید، در فایل «Unbalanced Continue» بگذارید، یا اجرا را کوتاه کنید.</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>Junctions reached, mean</source>
  <translation>گره‌های آلوده، میانگین</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>Junctions reached, worst</source>
  <translation>گره‌های آلوده، بدترین</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>Volume consumed, mean (m³)</source>
  <translation>حجم مصرف‌شده، میانگین (مترمکعب)</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>Volume consumed, worst (m³)</source>
  <translation>حجم مصرف‌شده، بدترین (مترمکعب)</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>Time to detection, mean (min)</source>
  <translation>زمان تا تشخیص، میانگین (دقیقه)</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>Scenarios detected (%)</source>
  <translation>سناریوهای تشخیص‌داده‌شده (درصد)</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>Volume consumed, CVaR (m³)</source>
  <translation>حجم مصرف‌شده، CVaR (مترمکعب)</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>Base demand reached, mean (%)</source>
  <translation>مصرف پایهٔ آلوده، میانگین (درصد)</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>Base demand reached, worst (%)</source>
  <translation>مصرف پایهٔ آلوده، بدترین (درصد)</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>People exposed, mean</source>
  <translation>جمعیت در معرض، میانگین</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>People exposed, worst</source>
  <translation>جمعیت در معرض، بدترین</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>Weighted sum, FO</source>
  <translation>مجموع وزنی، FO</translation></message>
<message><location filename="../engine/sensors/objectives.py"/>
  <source>FO among the tied optima</source>
  <translation>مقدار FO میان بهینه‌های برابر</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>There is no objective {names}. Choose among {known}.</source>
  <translation>هدفی به نام {names} وجود ندارد. از میان {known} انتخاب کنید.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>The number of sensors cannot be negative, and the use per person must be above 0.</source>
  <translation>تعداد حسگرها نمی‌تواند منفی باشد و مصرف سرانه باید بیشتر از 0 باشد.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>There is no entry node, or no free site for a sensor. Give at least one of each.</source>
  <translation>گره ورود یا جای آزادی برای حسگر وجود ندارد. از هر کدام دست‌کم یکی بدهید.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>No sensor is installed and none is added, so the figures are those without any.</source>
  <translation>هیچ حسگری نصب نشده و افزوده هم نمی‌شود، پس ارقام مربوط به حالت بدون حسگر است.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>There are only {count} free sites, so no more sensors are placed.</source>
  <translation>تنها {count} جای آزاد هست، پس حسگر بیشتری گذاشته نمی‌شود.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>No junction draws water during the run, so nothing is carried or consumed. Check the demands.</source>
  <translation>هیچ گرهی در طول اجرا آب برداشت نمی‌کند، پس چیزی منتقل یا مصرف نمی‌شود. مصرف‌ها را بررسی کنید.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>Of the {total:,} scenarios with {count} entries, a random {sample:,} were used. Means are estimates, and the true worst case may be worse.</source>
  <translation>از {total:,} سناریو با {count} ورودی، {sample:,} سناریوی تصادفی به کار رفت. میانگین‌ها برآوردند و بدترین حالت واقعی شاید بدتر باشد.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>Scenarios simulated in this run: {count:,}. The others were kept or combined.</source>
  <translation>سناریوهای شبیه‌سازی‌شده در این اجرا: {count:,}. بقیه از پیش نگه‌داری یا ترکیب شده بودند.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>More sensors than {count} bring no gain here, so the others can be left out.</source>
  <translation>بیش از {count} حسگر اینجا سودی ندارد، پس می‌توان بقیه را کنار گذاشت.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>No new sensor brings any gain here.</source>
  <translation>هیچ حسگر تازه‌ای اینجا سودی ندارد.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>These pipes are under 1 mm wide, so travel times would mean nothing: {names}. Size the network first.</source>
  <translation>قطر این لوله‌ها کمتر از 1 میلی‌متر است، پس زمان‌های پیمایش بی‌معنا می‌شوند: {names}. نخست قطرهای شبکه را تعیین کنید.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>{names} are not nodes of the network. Check the ids.</source>
  <translation>این‌ها گره شبکه نیستند: {names}. شناسه‌ها را بررسی کنید.</translation></message>
<message><location filename="../engine/sensors/study.py"/>
  <source>Only junctions can be entries or sites, so these are left out: {names}.</source>
  <translation>فقط گره‌های اتصال می‌توانند محل ورود یا محل حسگر باشند، پس این‌ها کنار گذاشته شدند: {names}.</translation></message>
<message><location filename="../engine/sensors/threat.py"/>
  <source>The mass rate must be above 0. Leave it empty for a set concentration.</source>
  <translation>نرخ جرمی باید بیشتر از 0 باشد. برای غلظت ثابت آن را خالی بگذارید.</translation></message>
<message><location filename="../engine/sensors/threat.py"/>
  <source>The rate of decay must be 0 or more.</source>
  <translation>نرخ زوال باید 0 یا بیشتر باشد.</translation></message>
<message><location filename="../engine/sensors/threat.py"/>
  <source>The threshold must be above 0 and no more than the concentration, or nothing is ever detected.</source>
  <translation>آستانه باید بیش از 0 و حداکثر برابر غلظت باشد، وگرنه هرگز چیزی تشخیص داده نمی‌شود.</translation></message>
<message><location filename="../engine/sensors/threat.py"/>
  <source>The step must be no longer than the duration, and no start or delay can be negative.</source>
  <translation>گام نباید از مدت بلندتر باشد، و زمان آغاز و تأخیر نمی‌توانند منفی باشند.</translation></message>
<message><location filename="../engine/sensors/threat.py"/>
  <source>duration</source>
  <translation>مدت</translation></message>
<message><location filename="../engine/sensors/threat.py"/>
  <source>injection</source>
  <translation>طول تزریق</translation></message>
<message><location filename="../engine/sensors/threat.py"/>
  <source>delay</source>
  <translation>تأخیر</translation></message>
<message><location filename="../engine/sensors/threat.py"/>
  <source>start</source>
  <translation>زمان آغاز</translation></message>
<message><location filename="../engine/sensors/threat.py"/>
  <source>The {name} is not a whole number of steps of {step:g} min. Change one of them.</source>
  <translation>{name} مضرب درستی از گام {step:g} دقیقه‌ای نیست. یکی از آن دو را تغییر دهید.</translation></message>
<message><location filename="../engine/sensors/threat.py"/>
  <source>The run has more than {count:,} steps. Choose a longer step.</source>
  <translation>اجرا بیش از {count:,} گام دارد. گام بلندتری انتخاب کنید.</translation></message>
<message><location filename="../engine/sensors/workers.py"/>
  <source>A scheduler needs the Python package distributed. Run qanat:installdependencies with DASK=true, and the cluster's version as DASK_VERSION.</source>
  <translation>زمان‌بند به بستهٔ پایتون distributed نیاز دارد. qanat:installdependencies را با DASK=true و نسخهٔ خوشه در DASK_VERSION اجرا کنید.</translation></message>
<message><location filename="../engine/sensors/workers.py"/>
  <source>it has had no workers for {seconds} s</source>
  <translation>به مدت {seconds} ثانیه هیچ کارگری نداشته است</translation></message>
<message><location filename="../engine/sensors/workers.py"/>
  <source>The cluster at {address} failed: {cause}. Check the address, and that each worker has this version of Qanat's engine. Finished scenarios are kept.</source>
  <translation>خوشهٔ {address} از کار افتاد: {cause}. نشانی را بررسی کنید، و اینکه هر کارگر همین نسخه از موتور قنات را داشته باشد. سناریوهای تمام‌شده نگه داشته می‌شوند.</translation></message>
<message><location filename="../engine/sizing/brief.py"/>
  <source>Network resilience</source>
  <translation>تاب‌آوری شبکه</translation></message>
<message><location filename="../engine/sizing/brief.py"/>
  <source>Todini's index</source>
  <translation>شاخص تودینی</translation></message>
<message><location filename="../engine/sizing/brief.py"/>
  <source>Head loss (m)</source>
  <translation>افت هد (متر)</translation></message>
<message><location filename="../engine/sizing/choices.py"/>
  <source>Pipe '{name}' may carry {pressure:.0f} m, more than any pipe of the catalogue is rated for. Add a stronger class.</source>
  <translation>لولهٔ «{name}» ممکن است {pressure:.0f} متر فشار ببیند که از فشار مجاز همهٔ لوله‌های کاتالوگ بیشتر است. ردهٔ محکم‌تری بیفزایید.</translation></message>
<message><location filename="../engine/sizing/choices.py"/>
  <source>The catalogue lacks the size of the fixed pipes {names}, so they add no cost.</source>
  <translation>قطر لوله‌های ثابت {names} در کاتالوگ نیست، پس هزینه‌ای نمی‌افزایند.</translation></message>
<message><location filename="../engine/sizing/choices.py"/>
  <source>The network uses Chezy-Manning friction, so pipes keep the roughness that the file gives them.</source>
  <translation>شبکه از اصطکاک شزی-مانینگ استفاده می‌کند، پس لوله‌ها همان زبری فایل را نگه می‌دارند.</translation></message>
<message><location filename="../engine/sizing/choices.py"/>
  <source>The pipe groups name {names}, which the network does not have. Check the ids.</source>
  <translation>گروه‌های لوله از {names} نام می‌برند که در شبکه نیست. شناسه‌ها را بررسی کنید.</translation></message>
<message><location filename="../engine/sizing/choices.py"/>
  <source>The catalogue has no rows of the groups {names}. Add them, or check the spelling.</source>
  <translation>کاتالوگ برای گروه‌های {names} ردیفی ندارد. آن‌ها را بیفزایید یا املا را بررسی کنید.</translation></message>
<message><location filename="../engine/sizing/choices.py"/>
  <source>No pipe is in the catalogue's groups {names}.</source>
  <translation>هیچ لوله‌ای در گروه‌های {names} کاتالوگ نیست.</translation></message>
<message><location filename="../engine/sizing/choices.py"/>
  <source>The pipes {names} are in no group. Give them one, or add catalogue rows without a group.</source>
  <translation>لوله‌های {names} در هیچ گروهی نیستند. به آن‌ها گروه بدهید یا ردیف‌هایی بدون گروه به کاتالوگ بیفزایید.</translation></message>
<message><location filename="../engine/sizing/fire_search.py"/>
  <source>The nearest design fails at the hydrants {names}.</source>
  <translation>نزدیک‌ترین طرح در شیرهای آتش‌نشانی {names} رد می‌شود.</translation></message>
<message><location filename="../engine/sizing/fire_search.py"/>
  <source>Hydrants that steered the search: {critical:,} of {count:,}. EPANET tried all of them.</source>
  <translation>شیرهای آتش‌نشانی تعیین‌کننده در جست‌وجو: {critical:,} از {count:,}. EPANET همهٔ آن‌ها را آزمود.</translation></message>
<message><location filename="../engine/sizing/fire_search.py"/>
  <source>With the widest pipes, a fire at {names} leaves too little pressure. The search may fail.</source>
  <translation>با بزرگ‌ترین لوله‌ها هم آتش‌سوزی در {names} فشار کافی باقی نمی‌گذارد. ممکن است جست‌وجو به نتیجه نرسد.</translation></message>
<message><location filename="../engine/sizing/hydrant_places.py"/>
  <source>{low:g} to {high:g} times the fire flow</source>
  <translation>{low:g} تا {high:g} برابر دبی آتش</translation></message>
<message><location filename="../engine/sizing/hydrant_places.py"/>
  <source>Over twice the fire flow</source>
  <translation>بیش از دو برابر دبی آتش</translation></message>
<message><location filename="../engine/sizing/hydrants.py"/>
  <source>The hydrants {names} are not junctions of the network. Check the ids.</source>
  <translation>شیرهای آتش‌نشانی {names} از گره‌های شبکه نیستند. شناسه‌ها را بررسی کنید.</translation></message>
<message><location filename="../engine/sizing/hydrants.py"/>
  <source>The hydrants {names} need a fire flow above 0.</source>
  <translation>دبی آتش شیرهای {names} باید بیش از 0 باشد.</translation></message>
<message><location filename="../engine/sizing/hydrants.py"/>
  <source>Fires are to break out in the loading {names}, but there is none of that name.</source>
  <translation>آتش‌سوزی باید در بارگذاری {names} رخ دهد، اما بارگذاری‌ای با این نام نیست.</translation></message>
<message><location filename="../engine/sizing/hydrants.py"/>
  <source>fire at {name}</source>
  <translation>آتش‌سوزی در {name}</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>the pressure at '{name}' is {value:.2f} m, under the least of {limit:.6g} m</source>
  <translation>فشار در «{name}» {value:.2f} متر و کمتر از حداقلِ {limit:.6g} متر است</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>the pressure at '{name}' is {value:.2f} m, over the greatest of {limit:.6g} m</source>
  <translation>فشار در «{name}» {value:.2f} متر و بیش از حداکثرِ {limit:.6g} متر است</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>the velocity in '{name}' is {value:.2f} m/s, over the greatest of {limit:g} m/s</source>
  <translation>سرعت در «{name}» {value:.2f} متر بر ثانیه و بیش از حداکثرِ {limit:g} متر بر ثانیه است</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>at hour {hour:.4g}, {fault}</source>
  <translation>در ساعت {hour:.4g}، {fault}</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>tank '{name}' ends at a level of {value:.2f} m, under {limit:.2f} m</source>
  <translation>مخزن «{name}» با تراز {value:.2f} متر به پایان می‌رسد، کمتر از {limit:.2f} متر</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>The pressure at '{name}' falls to {value:.1f} m in the loading '{loading}'.</source>
  <translation>در بارگذاری «{loading}» فشار در «{name}» به {value:.1f} متر می‌افتد.</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>The velocity in '{name}' reaches {value:.1f} m/s. MAX_VELOCITY can limit it.</source>
  <translation>سرعت در «{name}» به {value:.1f} متر بر ثانیه می‌رسد. با MAX_VELOCITY می‌توان آن را محدود کرد.</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>The design fails later in the file's run: {faults}. Set WHOLE_RUN to size for every period.</source>
  <translation>طرح در ادامهٔ شبیه‌سازی فایل جواب نمی‌دهد: {faults}. برای تعیین قطر بر پایهٔ همهٔ بازه‌ها، WHOLE_RUN را تنظیم کنید.</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>The cost includes the pumps' energy, at {price:g} a kWh for {years} years, discounted at {rate:g}%.</source>
  <translation>هزینه شامل انرژی پمپ‌هاست، با بهای {price:g} برای هر کیلووات‌ساعت، در {years} سال و با نرخ تنزیل {rate:g}%.</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>Energy is priced as if the file's first time step lasted all year. Set WHOLE_RUN to price every period.</source>
  <translation>انرژی چنان حساب شده که گویی نخستین گام زمانی فایل تمام سال ادامه دارد. برای حساب کردن همهٔ دوره‌ها WHOLE_RUN را تنظیم کنید.</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>During a fire at {names}, the velocity in a pipe reaches up to {value:.1f} m/s.</source>
  <translation>هنگام آتش‌سوزی در {names}، سرعت در یک لوله تا {value:.1f} m/s می‌رسد.</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>Loading '{name}': {faults}.</source>
  <translation>بارگذاری «{name}»: {faults}.</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>None of the {count:,} designs tried keeps every limit. This is the nearest.</source>
  <translation>هیچ‌یک از {count:,} طرح آزموده همهٔ حدود را رعایت نمی‌کند. این نزدیک‌ترین است.</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>Ease the limits, here or in NODE_LIMITS, add wider pipes, or allow more evaluations. If the node has no demand, turn on DEMAND_NODES_ONLY.</source>
  <translation>حدود را اینجا یا در NODE_LIMITS آسان‌تر کنید، لوله‌های قطورتر بیفزایید، یا ارزیابی بیشتری را مجاز کنید. اگر گره مصرف ندارد، DEMAND_NODES_ONLY را روشن کنید.</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>WHOLE_RUN can confine the limits to the first time step.</source>
  <translation>با WHOLE_RUN می‌توان حدها را به نخستین گام زمانی محدود کرد.</translation></message>
<message><location filename="../engine/sizing/limit_margins.py"/>
  <source>A pipe's pressure rating is exceeded.</source>
  <translation>فشار از حد مجاز یکی از لوله‌ها می‌گذرد.</translation></message>
<message><location filename="../engine/sizing/loadings.py"/>
  <source>through the run</source>
  <translation>در سراسر شبیه‌سازی</translation></message>
<message><location filename="../engine/sizing/loadings.py"/>
  <source>The rules {names} depend on pressures or flows. At a loading's hour they act as they do with the file's own pipes and demands. WHOLE_RUN applies them to each design.</source>
  <translation>قاعده‌های {names} به فشار یا دبی وابسته‌اند. در ساعت هر بارگذاری همان‌گونه عمل می‌کنند که با لوله‌ها و مصرف‌های خود فایل. WHOLE_RUN آن‌ها را بر هر طرح اعمال می‌کند.</translation></message>
<message><location filename="../engine/sizing/loadings.py"/>
  <source>as in the file</source>
  <translation>مانند فایل</translation></message>
<message><location filename="../engine/sizing/loadings.py"/>
  <source>The node limits name {names}, which the network does not have. Check the ids.</source>
  <translation>حدود گره‌ها از {names} نام می‌برند که در شبکه نیست. شناسه‌ها را بررسی کنید.</translation></message>
<message><location filename="../engine/sizing/loadings.py"/>
  <source>At {names} the least pressure is above the greatest. Change one of them.</source>
  <translation>در {names} حداقل فشار از حداکثر آن بیشتر است. یکی را تغییر دهید.</translation></message>
<message><location filename="../engine/sizing/loadings.py"/>
  <source>The loadings name {names}, which are not junctions of the network. Check the ids.</source>
  <translation>بارگذاری‌ها از {names} نام می‌برند که گره مصرف شبکه نیست. شناسه‌ها را بررسی کنید.</translation></message>
<message><location filename="../engine/sizing/pipe_roles.py"/>
  <source>The fixed pipes {names} are not pipes of the network. Check their ids.</source>
  <translation>لوله‌های ثابت {names} جزو لوله‌های شبکه نیستند. شناسه‌هایشان را بررسی کنید.</translation></message>
<message><location filename="../engine/sizing/pipe_roles.py"/>
  <source>Pipes under 1 mm wide beside a real one are taken as optional duplicates: {names}.</source>
  <translation>لوله‌های با قطر کمتر از 1 میلی‌متر در کنار یک لولهٔ واقعی، لولهٔ موازی اختیاری به شمار می‌آیند: {names}.</translation></message>
<message><location filename="../engine/sizing/pipe_roles.py"/>
  <source>The fixed pipes {names} have no real diameter. Give them a 'diameter_mm'.</source>
  <translation>لوله‌های ثابت {names} قطر واقعی ندارند. به آن‌ها «diameter_mm» بدهید.</translation></message>
<message><location filename="../engine/sizing/pipe_roles.py"/>
  <source>These pipes have a check valve or a control, and get no duplicate: {names}.</source>
  <translation>این لوله‌ها شیر یک‌طرفه یا کنترل دارند و لولهٔ موازی نمی‌گیرند: {names}.</translation></message>
<message><location filename="../engine/sizing/problem.py"/>
  <source>The file's demands are met in full only from {pressure:.1f} m on, so no less is allowed where water is drawn.</source>
  <translation>نیازهای فایل تنها از فشار {pressure:.1f} متر به بالا کامل تأمین می‌شوند، پس در محل برداشت آب فشار کمتری مجاز نیست.</translation></message>
<message><location filename="../engine/sizing/problem.py"/>
  <source>No junction of {name} has a demand at the first time step, so there is nothing to size for.</source>
  <translation>هیچ گرهی از {name} در نخستین گام زمانی مصرف ندارد، پس مبنایی برای اندازه‌گذاری نیست.</translation></message>
<message><location filename="../engine/sizing/problem.py"/>
  <source>leakage</source>
  <translation>نشت</translation></message>
<message><location filename="../engine/sizing/problem.py"/>
  <source>features of EPANET 2.3</source>
  <translation>ویژگی‌های EPANET 2.3</translation></message>
<message><location filename="../engine/sizing/problem.py"/>
  <source>No open pipe joins {names} to a source. Open one, or remove them.</source>
  <translation>هیچ لولهٔ بازی {names} را به منبعی وصل نمی‌کند. یکی را باز کنید، یا آن‌ها را حذف کنید.</translation></message>
<message><location filename="../engine/sizing/pumping.py"/>
  <source>Energy needs a price of 0 or more, a discount rate as a fraction, and at least one year.</source>
  <translation>برای انرژی، بهای 0 یا بیشتر، نرخ تنزیل به صورت کسر و دست‌کم یک سال لازم است.</translation></message>
<message><location filename="../engine/sizing/solver/layout.py"/>
  <source>nodes that no pipe joins to a source</source>
  <translation>گره‌هایی که هیچ لوله‌ای آن‌ها را به منبع وصل نمی‌کند</translation></message>
<message><location filename="../engine/sizing/solver/reading.py"/>
  <source>curves that do not rise</source>
  <translation>منحنی‌هایی که صعودی نیستند</translation></message>
<message><location filename="../engine/sizing/solver/reading.py"/>
  <source>unusual controls or rules</source>
  <translation>کنترل‌ها یا قاعده‌های نامعمول</translation></message>
<message><location filename="../engine/sizing/solver/reading.py"/>
  <source>very long patterns</source>
  <translation>الگوهای بسیار طولانی</translation></message>
<message><location filename="../engine/sizing/study.py"/>
  <source>EPANET solves every design, since the network has {features}.</source>
  <translation>همهٔ طرح‌ها را EPANET حل می‌کند، زیرا شبکه {features} دارد.</translation></message>
<message><location filename="../engine/sizing/study.py"/>
  <source>Time ran out for the proof of the least cost, so another run may differ.</source>
  <translation>زمان اثبات کمترین هزینه به پایان رسید، پس اجرای دیگر ممکن است نتیجهٔ دیگری بدهد.</translation></message>
<message><location filename="../engine/sizing/study.py"/>
  <source>The time limit ended the search after {count:,} evaluations, so another run may differ.</source>
  <translation>مهلت، جست‌وجو را پس از {count:,} ارزیابی پایان داد، پس اجرای دیگر شاید نتیجهٔ دیگری بدهد.</translation></message>
<message><location filename="../engine/sizing/tree_program.py"/>
  <source>The network is a tree. An integer program seeks its least cost.</source>
  <translation>شبکه درختی است. برنامه‌ریزی عدد صحیح کمترین هزینهٔ آن را می‌جوید.</translation></message>
<message><location filename="../engine/sizing/whole_run.py"/>
  <source>Even the widest pipes do not refill the tanks {names}: they end up to {depth:.1f} m too low. The catalogue may lack a wider size.</source>
  <translation>حتی بزرگ‌ترین لوله‌ها مخزن‌های {names} را دوباره پر نمی‌کنند: در پایان تا {depth:.1f} متر پایین‌ترند. شاید کاتالوگ قطر بزرگ‌تری کم دارد.</translation></message>
<message><location filename="../engine/streets/bill.py"/>
  <source>Trench for {pipe}</source>
  <translation>ترانشه برای {pipe}</translation></message>
<message><location filename="../engine/streets/bill.py"/>
  <source>Surcharge in streets of class '{name}'</source>
  <translation>اضافه‌بها در خیابان‌های ردهٔ «{name}»</translation></message>
<message><location filename="../engine/streets/bill.py"/>
  <source>Pressure-reducing valve DN{size:.0f}</source>
  <translation>شیر فشارشکن DN{size:.0f}</translation></message>
<message><location filename="../engine/streets/bill.py"/>
  <source>Closed valve between zones, {size:.0f} mm</source>
  <translation>شیر بسته میان پهنه‌ها، {size:.0f} میلی‌متر</translation></message>
<message><location filename="../engine/streets/bill.py"/>
  <source>Connections</source>
  <translation>انشعاب‌ها</translation></message>
<message><location filename="../engine/streets/bill.py"/>
  <source>Service pipe</source>
  <translation>لولهٔ انشعاب</translation></message>
<message><location filename="../engine/streets/bill.py"/>
  <source>Reducing valve at a consumer</source>
  <translation>شیر فشارشکن نزد مشترک</translation></message>
<message><location filename="../engine/streets/bill.py"/>
  <source>Booster for a consumer who is too high</source>
  <translation>بوستر برای مشترک بیش از حد مرتفع</translation></message>
<message><location filename="../engine/streets/bill.py"/>
  <source>Tank of {volume:,.0f} m³</source>
  <translation>مخزن {volume:,.0f} مترمکعبی</translation></message>
<message><location filename="../engine/streets/layout.py"/>
  <source>No street may have a pipe. Check STREET_PRICES, and that the DEM covers them.</source>
  <translation>در هیچ خیابانی نمی‌توان لوله گذاشت. STREET_PRICES را بررسی کنید و ببینید DEM خیابان‌ها را می‌پوشاند.</translation></message>
<message><location filename="../engine/streets/layout.py"/>
  <source>{length:,.0f} m of existing pipe join nothing, and are left out.</source>
  <translation>{length:,.0f} متر از لوله‌های موجود به جایی وصل نیست و کنار گذاشته شد.</translation></message>
<message><location filename="../engine/streets/layout.py"/>
  <source>The town has no source. Give at least one point.</source>
  <translation>شهر هیچ منبعی ندارد. دست‌کم یک نقطه بدهید.</translation></message>
<message><location filename="../engine/streets/layout.py"/>
  <source>The DEM has no height at these sources: {names}. Move them, or use a DEM that covers them.</source>
  <translation>DEM در این منبع‌ها ارتفاع ندارد: {names}. آن‌ها را جابه‌جا کنید یا DEM دیگری بدهید که آن‌ها را بپوشاند.</translation></message>
<message><location filename="../engine/streets/layout.py"/>
  <source>The sources '{a}' and '{b}' are at one place. Keep one.</source>
  <translation>منبع‌های «{a}» و «{b}» در یک جا هستند. یکی را نگه دارید.</translation></message>
<message><location filename="../engine/streets/layout.py"/>
  <source>The source '{name}' is joined to the streets by {length:,.0f} m of straight pipe, whatever lies between. To choose its way, add that to the streets.</source>
  <translation>منبع «{name}» با {length:,.0f} متر لولهٔ مستقیم، بی‌توجه به آنچه در میان است، به خیابان‌ها وصل شد. برای تعیین مسیر، آن را به خیابان‌ها بیفزایید.</translation></message>
<message><location filename="../engine/streets/layout.py"/>
  <source>No consumer with a demand is within {reach:g} m of a street that a source reaches. Move the source, or raise MAX_CONNECTION or MAX_GAP.</source>
  <translation>هیچ مشترکِ دارای تقاضا در {reach:g} متری خیابانی که منبعی به آن برسد نیست. منبع را جابه‌جا کنید یا MAX_CONNECTION یا MAX_GAP را بیشتر کنید.</translation></message>
<message><location filename="../engine/streets/layout.py"/>
  <source>Consumers that are not served, being more than {reach:g} m from any street that a source reaches: {count:,}, with {share:.1%} of the demand ({names}).</source>
  <translation>مشترکانی که آب نمی‌گیرند، چون بیش از {reach:g} متر از هر خیابانِ متصل به منبع دورند: {count:,}، با {share:.1%} از تقاضا ({names}).</translation></message>
<message><location filename="../engine/streets/layout.py"/>
  <source>The others share all of TOTAL_DEMAND.</source>
  <translation>همهٔ TOTAL_DEMAND میان دیگران تقسیم می‌شود.</translation></message>
<message><location filename="../engine/streets/layout.py"/>
  <source>Sources that the cheapest network does not use: {names}.</source>
  <translation>منبع‌هایی که ارزان‌ترین شبکه به کار نمی‌برد: {names}.</translation></message>
<message><location filename="../engine/streets/pipe_sizes.py"/>
  <source>A pipe would carry {pressure:.0f} m, more than any of the catalogue is rated for. Add a stronger class, or lower the source.</source>
  <translation>یک لوله {pressure:.0f} متر فشار خواهد داشت که از فشار مجاز همهٔ لوله‌های کاتالوگ بیشتر است. ردهٔ قوی‌تری بیفزایید یا منبع را پایین‌تر ببرید.</translation></message>
<message><location filename="../engine/streets/service.py"/>
  <source>No pipe of the catalogue is {size:g} mm wide. Lower MIN_DIAMETER, or add wider pipes.</source>
  <translation>هیچ لولهٔ کاتالوگ {size:g} میلی‌متر قطر ندارد. MIN_DIAMETER را کم کنید یا لوله‌های قطورتر بیفزایید.</translation></message>
<message><location filename="../engine/streets/supply.py"/>
  <source>Every consumer is at a source, so there is no network to lay.</source>
  <translation>همهٔ مشترکان در محل منبع‌اند، پس شبکه‌ای برای اجرا نیست.</translation></message>
<message><location filename="../engine/streets/supply.py"/>
  <source>These sources feed no pipe of their own, and are left out: {names}.</source>
  <translation>این منابع لوله‌ای از آنِ خود را تغذیه نمی‌کنند و کنار گذاشته شدند: {names}.</translation></message>
<message><location filename="../engine/streets/supply.py"/>
  <source>'{name}' gets a tank of {volume:,.0f} m³ on a {tower:.0f} m tower, with its water at {level:.1f} m.</source>
  <translation>«{name}» مخزنی {volume:,.0f} مترمکعبی روی برجی {tower:.0f} متری می‌گیرد، با تراز آب {level:.1f} متر.</translation></message>
<message><location filename="../engine/streets/supply.py"/>
  <source>'{name}' gets a tank of {volume:,.0f} m³ on the ground, with its water at {level:.1f} m.</source>
  <translation>«{name}» مخزنی زمینی و {volume:,.0f} مترمکعبی می‌گیرد، با تراز آب {level:.1f} متر.</translation></message>
<message><location filename="../engine/streets/supply.py"/>
  <source>It is {distance:,.0f} m from the source, and needs a lift of {lift:.0f} m from the ground there, before friction. Its pumps and rising main are not in the bill.</source>
  <translation>فاصلهٔ آن از منبع {distance:,.0f} متر است و بدون احتساب اصطکاک، {lift:.0f} متر پمپاژ از سطح زمینِ آنجا لازم دارد. پمپ‌ها و خط پمپاژ آن در فهرست مقادیر نیامده‌اند.</translation></message>
<message><location filename="../engine/streets/supply.py"/>
  <source>Consumers too high to get {least:g} m, or behind ground that is: {count:,}. The worst has {pressure:.0f} m. CONNECTIONS marks them, and the pipes carry their water. They need a booster or a higher source.</source>
  <translation>مشترکانی که خود یا زمین پیش از آن‌ها برای دریافت {least:g} متر فشار بیش از حد مرتفع است: {count:,}. بدترین آن‌ها {pressure:.0f} متر دارد. در CONNECTIONS مشخص شده‌اند و لوله‌ها آب آن‌ها را می‌برند. به بوستر یا منبعی بلندتر نیاز دارند.</translation></message>
<message><location filename="../engine/streets/supply.py"/>
  <source>Consumers above {most:g} m, on or near pipes that must keep their head for higher ground: {count:,}. The worst has {pressure:.0f} m. CONNECTIONS marks them, and each is billed a reducing valve of its own.</source>
  <translation>مشترکان با فشار بیش از {most:g} متر، روی لوله‌هایی که باید هد خود را برای زمین بلندتر نگه دارند یا نزدیک آن‌ها: {count:,}. بدترین آن‌ها {pressure:.0f} متر دارد. در CONNECTIONS مشخص شده‌اند و برای هر یک شیر فشارشکنی جداگانه منظور شده است.</translation></message>
<message><location filename="../engine/streets/supply.py"/>
  <source>These pipes are too narrow to keep to {limit:g} m/s, and cost pressure: {names}.</source>
  <translation>این لوله‌ها برای رعایت {limit:g} متر بر ثانیه بیش از حد باریک‌اند و فشار را کم می‌کنند: {names}.</translation></message>
<message><location filename="../engine/streets/supply.py"/>
  <source>EPANET confirms the pressure of {count:,} consumers. Pressure zones: {zones}.</source>
  <translation>EPANET فشار {count:,} مشترک را تأیید می‌کند. پهنه‌های فشار: {zones}.</translation></message>
<message><location filename="../engine/streets/tapping.py"/>
  <source>No consumer is within {reach:g} m of a street that may have a pipe. Check that the layers are of one town, or raise MAX_CONNECTION.</source>
  <translation>هیچ مشترکی در {reach:g} متری خیابانی که بتوان در آن لوله گذاشت نیست. ببینید لایه‌ها از یک شهر باشند، یا MAX_CONNECTION را بیشتر کنید.</translation></message>
<message><location filename="../engine/streets/ways.py"/>
  <source>Lines that are left out where the DEM has no height: {count:,}.</source>
  <translation>خط‌هایی که در جاهای بدون ارتفاعِ DEM کنار گذاشته شدند: {count:,}.</translation></message>
<message><location filename="../engine/streets/ways.py"/>
  <source>Streets cross without a shared vertex at {count:,} places, which are taken for crossroads. To mark a bridge, give its line a field 'bridge' of 1.</source>
  <translation>خیابان‌ها در {count:,} جا بدون رأس مشترک از هم می‌گذرند و این‌ها چهارراه فرض شدند. برای مشخص کردن پل، فیلد 'bridge' خط آن را 1 کنید.</translation></message>
<message><location filename="../engine/streets/ways.py"/>
  <source>Crossings without a shared vertex are taken for bridges: {count:,}. If they are crossroads, give the streets a field 'bridge' of 0.</source>
  <translation>تقاطع‌های بدون رأس مشترک پل فرض شدند: {count:,}. اگر چهارراه‌اند، به خیابان‌ها فیلد 'bridge' با مقدار 0 بدهید.</translation></message>
<message><location filename="../engine/surge/schedule.py"/>
  <source>Air vessel</source>
  <translation>مخزن ضربه‌گیر هوا</translation></message>
<message><location filename="../engine/surge/schedule.py"/>
  <source>Non-slam air valve</source>
  <translation>شیر هوای ضدضربه</translation></message>
<message><location filename="../engine/surge/schedule.py"/>
  <source>Relief valve</source>
  <translation>شیر اطمینان</translation></message>
<message><location filename="../engine/surge/schedule.py"/>
  <source>One-way feed tank</source>
  <translation>مخزن تغذیهٔ یک‌طرفه</translation></message>
<message><location filename="../engine/surge/schedule.py"/>
  <source>Set of flywheels</source>
  <translation>دستهٔ چرخ طیار</translation></message>
<message><location filename="../engine/surge/schedule.py"/>
  <source>The charts only estimate this design's protection from surge. Now that it is simulated, the capital cost is {cost:,.0f} instead of {charted:,.0f}, and the life-cycle cost is {lifecycle:,.0f}.</source>
  <translation>نمودارها حفاظت این طرح در برابر ضربهٔ قوچ را فقط برآورد می‌کنند. اکنون که شبیه‌سازی شده است، هزینهٔ سرمایه‌ای به جای {charted:,.0f} برابر {cost:,.0f} و هزینهٔ چرخهٔ عمر {lifecycle:,.0f} است.</translation></message>
<message><location filename="../engine/surge/schedule.py"/>
  <source>Delivery point</source>
  <translation>نقطهٔ تحویل</translation></message>
<message><location filename="../engine/surge/schedule.py"/>
  <source>Inlet of a tank or a station</source>
  <translation>ورودی مخزن یا ایستگاه</translation></message>
<message><location filename="../engine/surge/wording.py"/>
  <source>Air vessel of {volume:g} m³</source>
  <translation>مخزن ضربه‌گیر {volume:g} m³</translation></message>
<message><location filename="../engine/surge/wording.py"/>
  <source>Non-slam air valve, {inlet:.0f} mm in and {outlet:.1f} mm out</source>
  <translation>شیر هوای ضدضربه، ورود {inlet:.0f} mm و خروج {outlet:.1f} mm</translation></message>
<message><location filename="../engine/surge/wording.py"/>
  <source>Relief valve of {size:.0f} mm</source>
  <translation>شیر اطمینان {size:.0f} mm</translation></message>
<message><location filename="../engine/surge/wording.py"/>
  <source>One-way feed tank of {volume:g} m³</source>
  <translation>مخزن تغذیهٔ یک‌طرفهٔ {volume:g} m³</translation></message>
<message><location filename="../engine/surge/wording.py"/>
  <source>Flywheels, of {inertia:.3g} kg m² on the running pumps</source>
  <translation>چرخ لنگر، {inertia:.3g} kg m² روی پمپ‌های در کار</translation></message>
<message><location filename="../engine/surge/wording.py"/>
  <source>No protection was found that keeps surge within the pipe's rating. It passes it over {length:,.0f} m, by up to {excess:.1f} m at km {km:.2f} from '{start}' to '{end}'.</source>
  <translation>حفاظتی یافت نشد که ضربهٔ قوچ را در حد فشار مجاز لوله نگه دارد. در طول {length:,.0f} m از آن می‌گذرد، تا {excess:.1f} m در کیلومتر {km:.2f} از «{start}» تا «{end}».</translation></message>
<message><location filename="../engine/surge/wording.py"/>
  <source>No protection was found that keeps surge above the least pressure. It falls below it over {length:,.0f} m, by up to {excess:.1f} m at km {km:.2f} from '{start}' to '{end}'.</source>
  <translation>حفاظتی یافت نشد که ضربهٔ قوچ را بالای کمترین فشار نگه دارد. در طول {length:,.0f} m از آن پایین‌تر می‌رود، تا {excess:.1f} m در کیلومتر {km:.2f} از «{start}» تا «{end}».</translation></message>
<message><location filename="../engine/weighting/ahp.py"/>
  <source>There is nothing to weigh. Give a judgement between two criteria.</source>
  <translation>چیزی برای وزن‌دهی نیست. یک قضاوت میان دو معیار بدهید.</translation></message>
<message><location filename="../engine/weighting/ahp.py"/>
  <source>Under {parent}, no judgement names {names}. Compare each with another of {members}.</source>
  <translation>زیر {parent}، هیچ قضاوتی از {names} نام نمی‌برد. هر یک را با یکی دیگر از {members} مقایسه کنید.</translation></message>
<message><location filename="../engine/weighting/ahp.py"/>
  <source>Under {parent}, no judgement links {first} with {second}. Add one, such as '{a}' against '{b}'.</source>
  <translation>زیر {parent}، هیچ قضاوتی {first} را به {second} پیوند نمی‌دهد. یکی بیفزایید، مانند «{a}» در برابر «{b}».</translation></message>
<message><location filename="../engine/weighting/ahp.py"/>
  <source>The judgements form {count} separate sets ({sets}) and the hierarchy is unknown, so the weights sum to 1 within each set. For overall weights, give the criteria table, or each row's parent in a 'group' column.</source>
  <translation>قضاوت‌ها {count} مجموعهٔ جدا می‌سازند ({sets}) و سلسله‌مراتب معلوم نیست، پس مجموع وزن‌ها در هر مجموعه 1 است. برای وزن‌های کلی، جدول معیارها را بدهید، یا والد هر ردیف را در ستون «group» بنویسید.</translation></message>
<message><location filename="../engine/weighting/ahp.py"/>
  <source>The judgements of {subject} are inconsistent: the consistency ratio is {ratio:.3f}, above {limit}. Look again at '{a}' against '{b}': it is {value}, where the other judgements imply {fitting}.</source>
  <translation>قضاوت‌های {subject} ناسازگارند: نرخ ناسازگاری {ratio:.3f} و بیش از {limit} است. «{a}» در برابر «{b}» را بازبینی کنید: مقدار آن {value} است، حال آنکه از قضاوت‌های دیگر {fitting} برمی‌آید.</translation></message>
<message><location filename="../engine/weighting/ahp_hierarchy.py"/>
  <source>The criterion name '{name}' is empty or repeated. Give each its own.</source>
  <translation>نام معیار «{name}» خالی یا تکراری است. به هر یک نامی جداگانه بدهید.</translation></message>
<message><location filename="../engine/weighting/ahp_hierarchy.py"/>
  <source>'{name}' is the name of both a criterion and a group. Rename one.</source>
  <translation>«{name}» هم نام معیار است و هم نام گروه. نام یکی را عوض کنید.</translation></message>
<message><location filename="../engine/weighting/ahp_hierarchy.py"/>
  <source>'{name}' is under both {first} and {second}. Keep it in one group.</source>
  <translation>«{name}» هم زیر {first} است و هم زیر {second}. آن را در یک گروه نگه دارید.</translation></message>
<message><location filename="../engine/weighting/ahp_hierarchy.py"/>
  <source>The group '{name}' lies within itself. Correct the 'group' column.</source>
  <translation>گروه «{name}» درون خودش قرار دارد. ستون «group» را اصلاح کنید.</translation></message>
<message><location filename="../engine/weighting/ahp_hierarchy.py"/>
  <source>'{name}' is neither a weighted criterion nor a group. Use one of {known}.</source>
  <translation>«{name}» نه معیار وزن‌دار است و نه گروه. یکی از {known} را به کار ببرید.</translation></message>
<message><location filename="../engine/weighting/ahp_hierarchy.py"/>
  <source>'{a}' is under {first} and '{b}' under {second}. Compare members of one group with each other, and groups with groups.</source>
  <translation>«{a}» زیر {first} و «{b}» زیر {second} است. اعضای یک گروه را با هم، و گروه‌ها را با گروه‌ها مقایسه کنید.</translation></message>
<message><location filename="../engine/weighting/ahp_hierarchy.py"/>
  <source>the goal</source>
  <translation>هدف</translation></message>
<message><location filename="../engine/weighting/ahp_hierarchy.py"/>
  <source>the group '{name}'</source>
  <translation>گروه «{name}»</translation></message>
<message><location filename="../engine/weighting/ahp_judgements.py"/>
  <source>A name is missing. A judgement needs both of the names that it compares.</source>
  <translation>یک نام جا افتاده است. هر قضاوت به هر دو نامی که مقایسه می‌کند نیاز دارد.</translation></message>
<message><location filename="../engine/weighting/ahp_judgements.py"/>
  <source>'{a}' cannot be {value:g} times as important as '{b}'. Enter a value above 0, such as 3 for more important or 1/3 for less, or leave the judgement out.</source>
  <translation>اهمیت «{a}» نمی‌تواند {value:g} برابر «{b}» باشد. مقداری بیش از 0 وارد کنید، مانند 3 برای مهم‌تر یا 1/3 برای کم‌اهمیت‌تر، یا این قضاوت را کنار بگذارید.</translation></message>
<message><location filename="../engine/weighting/ahp_judgements.py"/>
  <source>'{a}' is judged {value:g} against itself. Correct the name, or enter 1.</source>
  <translation>«{a}» در برابر خودش {value:g} گرفته است. نام را اصلاح کنید، یا 1 وارد کنید.</translation></message>
<message><location filename="../engine/weighting/ahp_judgements.py"/>
  <source>'{a}' against '{b}' is judged both {first}{place} and {second}. Keep one, make the reverse judgement its reciprocal, or give each its own name in an 'expert' column.</source>
  <translation>«{a}» در برابر «{b}» هم {first}{place} گرفته است و هم {second}. یکی را نگه دارید، قضاوت عکس را وارون آن کنید، یا برای هر یک نامی در ستون «expert» بنویسید.</translation></message>
<message><location filename="../engine/weighting/criteria.py"/>
  <source>Criterion '{name}': {message}</source>
  <translation>معیار «{name}»: {message}</translation></message>
<message><location filename="../engine/weighting/criteria.py"/>
  <source>{where} ('{name}'): {message}</source>
  <translation>{where} («{name}»): {message}</translation></message>
<message><location filename="../engine/weighting/criteria.py"/>
  <source>There are no weights and no comparisons, so all criteria count equally.</source>
  <translation>وزن و مقایسه‌ای داده نشده است، پس همهٔ معیارها وزن برابر دارند.</translation></message>
<message><location filename="../engine/weighting/criteria.py"/>
  <source>it has no weight, and others have. Enter one (0 leaves it out), or give comparisons.</source>
  <translation>وزن ندارد، در حالی که بقیه دارند. وزنی وارد کنید (0 آن را کنار می‌گذارد)، یا مقایسه‌ها را بدهید.</translation></message>
<message><location filename="../engine/weighting/criteria.py"/>
  <source>The weights of {names} are all 0. Raise at least one.</source>
  <translation>وزن {names} همگی 0 است. دست‌کم یکی را بیشتر کنید.</translation></message>
<message><location filename="../engine/weighting/scoring.py"/>
  <source>{low} to {high}</source>
  <translation>{low} تا {high}</translation></message>
<message><location filename="../engine/weighting/scoring.py"/>
  <source>below {high}</source>
  <translation>کمتر از {high}</translation></message>
<message><location filename="../engine/weighting/scoring.py"/>
  <source>{low} or more</source>
  <translation>{low} یا بیشتر</translation></message>
<message><location filename="../engine/weighting/scoring.py"/>
  <source>other</source>
  <translation>سایر</translation></message>
<message><location filename="../engine/weighting/scoring.py"/>
  <source>inside</source>
  <translation>درون</translation></message>
<message><location filename="../engine/wells/collector.py"/>
  <source>Pipe '{name}' closes a loop. The collector must be a tree: merge or remove it.</source>
  <translation>لولهٔ «{name}» حلقه می‌سازد. خط جمع‌آوری باید درختی باشد: آن را ادغام یا حذف کنید.</translation></message>
<message><location filename="../engine/wells/collector.py"/>
  <source>Nothing joins {names} to '{reservoir}'. Check the names at the pipes' ends, or close the gap.</source>
  <translation>هیچ لوله‌ای {names} را به «{reservoir}» وصل نمی‌کند. نام‌های دو سر لوله‌ها را بررسی کنید، یا شکاف را ببندید.</translation></message>
<message><location filename="../engine/wells/collector.py"/>
  <source>The pipes {names} have no diameter. Give one, or a CATALOGUE to choose from.</source>
  <translation>لوله‌های {names} قطر ندارند. قطر را بدهید، یا یک CATALOGUE برای انتخاب.</translation></message>
<message><location filename="../engine/wells/collector.py"/>
  <source>It is not clear where the collector ends: its ends that are no well are {names}. Name one in RESERVOIR.</source>
  <translation>معلوم نیست خط جمع‌آوری کجا پایان می‌یابد: سرهایی از آن که چاه نیستند {names} هستند. یکی را در RESERVOIR نام ببرید.</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>INTERFERENCE needs the positions of {names}. Give a point layer, or columns x and y in metres.</source>
  <translation>گزینهٔ INTERFERENCE به جای {names} نیاز دارد. لایهٔ نقطه‌ای، یا ستون‌های x و y به متر، بدهید.</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>A well field needs at least one well and one pipe.</source>
  <translation>میدان چاه دست‌کم به یک چاه و یک لوله نیاز دارد.</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>The wells '{first}' and '{second}' are so close that they touch. Give their x and y in metres, not degrees.</source>
  <translation>چاه‌های «{first}» و «{second}» چنان نزدیک‌اند که به هم می‌رسند. x و y آن‌ها را به متر بدهید، نه درجه.</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>the aquifer's capacity allows no more</source>
  <translation>ظرفیت آبخوان بیش از این اجازه نمی‌دهد</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>the wells give no more in {hours:g} hours a day, at their greatest depth and their safe yield or own limit</source>
  <translation>چاه‌ها با بیشترین عمق و آبدهی مجاز یا حد خودشان، در {hours:g} ساعت در روز بیش از این نمی‌دهند</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>The demand of {demand:.6g} L/s cannot be met: {cause}. The plan is for {supplied:.2f} L/s.</source>
  <translation>نیاز {demand:.6g} لیتر بر ثانیه تأمین نمی‌شود: {cause}. برنامه برای {supplied:.2f} لیتر بر ثانیه است.</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>No plan was found that gives so little with every well that must run. Let some be shut.</source>
  <translation>برنامه‌ای یافت نشد که با کار همهٔ چاه‌های الزامی، دبی‌ای به این کمی بدهد. اجازه دهید برخی بسته شوند.</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>The pump price is below 0 at the duty of a well, and was taken as 0. Check PUMP_COST.</source>
  <translation>بهای پمپ در نقطهٔ کار یکی از چاه‌ها منفی است و 0 فرض شد. PUMP_COST را بررسی کنید.</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>The collector's head lies below the ground at {names}, by up to {depth:.0f} m. It would run part full there, and needs a break tank or a sustaining valve. Check RESERVOIR_LEVEL.</source>
  <translation>هد خط جمع‌آوری در {names} تا {depth:.0f} متر زیر سطح زمین است. لوله در آنجا نیمه‌پر می‌شود و مخزن فشارشکن یا شیر نگهدارندهٔ فشار می‌خواهد. RESERVOIR_LEVEL را بررسی کنید.</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>{names} are dry even at their greatest depth. Check the water level, its decline and the bedrock.</source>
  <translation>چاه‌های {names} حتی در بیشترین عمق خشک‌اند. سطح آب، افت آن و سنگ کف را بررسی کنید.</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>{names} are dry even at their greatest depth, and stay shut.</source>
  <translation>چاه‌های {names} حتی در بیشترین عمق خشک‌اند و بسته می‌مانند.</translation></message>
<message><location filename="../engine/wells/study.py"/>
  <source>The wells draw each other dry. Check their positions, or turn INTERFERENCE off.</source>
  <translation>چاه‌ها یکدیگر را خشک می‌کنند. جای آن‌ها را بررسی کنید، یا INTERFERENCE را خاموش کنید.</translation></message>
<message><location filename="../layers/charts/framing.py"/>
  <source>Least land cost</source>
  <translation>کمترین هزینهٔ زمین</translation></message>
<message><location filename="../layers/charts/framing.py"/>
  <source>Least life-cycle cost</source>
  <translation>کمترین هزینهٔ چرخهٔ عمر</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>Pareto front</source>
  <translation>جبههٔ پارتو</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>{count:,} more in the table</source>
  <translation>{count:,} مورد دیگر در جدول</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>Pareto axes</source>
  <translation>محورهای پارتو</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>Off the overall front</source>
  <translation>بیرون از جبههٔ کلی</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>Off the front</source>
  <translation>بیرون از جبهه</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>Recommended</source>
  <translation>پیشنهادی</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>On the front</source>
  <translation>روی جبهه</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>Recommended: route {number}</source>
  <translation>پیشنهادی: مسیر {number}</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>Route {number}</source>
  <translation>مسیر {number}</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>Route {number}, off the overall front</source>
  <translation>مسیر {number}، بیرون از جبههٔ کلی</translation></message>
<message><location filename="../layers/charts/pareto.py"/>
  <source>{title}, log scale</source>
  <translation>{title}، مقیاس لگاریتمی</translation></message>
<message><location filename="../layers/charts/stored_front.py"/>
  <source>'{name}' holds no designs. Choose a Pareto front that Qanat wrote, with its own style.</source>
  <translation>در «{name}» طرحی نیست. جبههٔ پارتویی را انتخاب کنید که قنات نوشته است، با سبک خودش.</translation></message>
<message><location filename="../layers/charts/stored_front.py"/>
  <source>The designs of '{name}' come from a later Qanat. Update the plugin.</source>
  <translation>طرح‌های «{name}» از نسخهٔ جدیدتری از قنات است. افزونه را به‌روز کنید.</translation></message>
<message><location filename="../layers/charts/stored_front.py"/>
  <source>The designs of '{name}' are damaged. Run the study again.</source>
  <translation>طرح‌های «{name}» آسیب دیده است. مطالعه را دوباره اجرا کنید.</translation></message>
<message><location filename="../layers/charts/style.py"/>
  <source>Panel</source>
  <translation>قاب</translation></message>
<message><location filename="../layers/charts/style.py"/>
  <source>Grid</source>
  <translation>خطوط شبکه</translation></message>
<message><location filename="../layers/charts/style.py"/>
  <source>Axes</source>
  <translation>محورها</translation></message>
<message><location filename="../layers/charts/style.py"/>
  <source>Text</source>
  <translation>متن</translation></message>
<message><location filename="../layers/epanet/input.py"/>
  <source>A layer of the network has no CRS. It is taken to share that of the others, or to be in metres.</source>
  <translation>یکی از لایه‌های شبکه سامانهٔ مختصات ندارد. فرض می‌شود همان سامانهٔ لایه‌های دیگر را دارد، یا بر حسب متر است.</translation></message>
<message><location filename="../layers/epanet/input.py"/>
  <source>{where} cannot be reprojected. Check the layer's CRS.</source>
  <translation>مختصات {where} تبدیل نمی‌شود. سامانهٔ مختصات لایه را بررسی کنید.</translation></message>
<message><location filename="../layers/epanet/input.py"/>
  <source>{where} is no pipe and no PRV. For pumps and other valves, give the network as an EPANET file.</source>
  <translation>{where} نه لوله است و نه PRV. برای پمپ‌ها و شیرهای دیگر، شبکه را به صورت فایل EPANET بدهید.</translation></message>
<message><location filename="../layers/epanet/input.py"/>
  <source>{where} has a negative diameter, roughness or length. Correct it.</source>
  <translation>{where} قطر، زبری یا طول منفی دارد. آن را اصلاح کنید.</translation></message>
<message><location filename="../layers/epanet/output.py"/>
  <source>Pipes</source>
  <translation>لوله‌ها</translation></message>
<message><location filename="../layers/epanet/output.py"/>
  <source>Nodes</source>
  <translation>گره‌ها</translation></message>
<message><location filename="../layers/files/archives.py"/>
  <source>The archive {path} is empty or damaged. Download it again.</source>
  <translation>بایگانی {path} خالی یا خراب است. دوباره آن را بارگیری کنید.</translation></message>
<message><location filename="../layers/files/archives.py"/>
  <source>{file} lacks its side files {names}. Copy them to the same folder.</source>
  <translation>{file} فایل‌های جانبی {names} را ندارد. آن‌ها را در همان پوشه کپی کنید.</translation></message>
<message><location filename="../layers/files/code_pages.py"/>
  <source>{table} is not in Unicode and was read as {page}, which gives {sample}. If that is wrong, save it as UTF-8.</source>
  <translation>فایل {table} یونیکد نیست و با {page} خوانده شد که {sample} را می‌دهد. اگر نادرست است، آن را با UTF-8 ذخیره کنید.</translation></message>
<message><location filename="../layers/files/gdal_calls.py"/>
  <source>'{name}' cannot be read or written: {cause}. Check that the file is whole, that its folder exists and that the disk has room.</source>
  <translation>«{name}» خوانده یا نوشته نمی‌شود: {cause}. بررسی کنید که فایل سالم باشد، پوشه‌اش وجود داشته باشد و دیسک جا داشته باشد.</translation></message>
<message><location filename="../layers/files/gdal_calls.py"/>
  <source>there is no such file</source>
  <translation>چنین فایلی وجود ندارد</translation></message>
<message><location filename="../layers/gas/corridors.py"/>
  <source>The nodes cannot be placed on the Earth. Check the layer's CRS.</source>
  <translation>جای گره‌ها روی زمین معلوم نمی‌شود. سامانهٔ مختصات لایه را بررسی کنید.</translation></message>
<message><location filename="../layers/gas/corridors.py"/>
  <source>The nodes '{first}' and '{second}' are at one place. Merge them.</source>
  <translation>گره‌های «{first}» و «{second}» در یک جا هستند. آن‌ها را یکی کنید.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>{where}: there is no node '{name}'. Check its spelling.</source>
  <translation>{where}: گرهی به نام «{name}» نیست. املای آن را بررسی کنید.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>{where} needs a 'name' of its own.</source>
  <translation>{where} به «name» جداگانه نیاز دارد.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>{where}: the role is '{role}'. Give supply, demand, or transit with no demand.</source>
  <translation>{where}: نقش «{role}» است. supply، demand، یا transit بدون مصرف بدهید.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>The sources {names} have a 'demand_mcmd', which is drawn there. What they can give belongs in 'capacity_mcmd'.</source>
  <translation>منبع‌های {names} مقدار 'demand_mcmd' دارند که در همان‌جا برداشت می‌شود. آنچه می‌توانند بدهند باید در 'capacity_mcmd' بیاید.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>{where}: '{name}' does not have the role 'supply'.</source>
  <translation>{where}: «{name}» نقش «supply» ندارد.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>{where}: the period must be a whole number, and given once for a node.</source>
  <translation>{where}: دوره باید عدد صحیح باشد و برای هر گره یک بار بیاید.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>PERIODS is {count}, so the demands of later periods are left out.</source>
  <translation>PERIODS برابر {count} است، پس نیازهای دوره‌های بعدی کنار گذاشته شدند.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>These nodes have the role 'demand' but draw no gas: {names}.</source>
  <translation>این گره‌ها نقش 'demand' دارند اما گازی برداشت نمی‌کنند: {names}.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>{table} lists no pipes. Add a row for each size.</source>
  <translation>در {table} لوله‌ای نیست. برای هر قطر یک ردیف بیفزایید.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>{where} starts and ends at one node. Correct it.</source>
  <translation>{where} در یک گره آغاز و تمام می‌شود. آن را اصلاح کنید.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>{where} passes {names}, and is joined there.</source>
  <translation>{where} از {names} می‌گذرد و در آنجا وصل می‌شود.</translation></message>
<message><location filename="../layers/gas/input.py"/>
  <source>{where} ends far from every node. Add a transit node there, or fill in '{column}'.</source>
  <translation>{where} دور از همهٔ گره‌ها تمام می‌شود. آنجا گره عبوری بیفزایید، یا «{column}» را پر کنید.</translation></message>
<message><location filename="../layers/gas/output.py"/>
  <source>Compressor stations</source>
  <translation>ایستگاه‌های تقویت فشار</translation></message>
<message><location filename="../layers/gas/output.py"/>
  <source>Node pressures</source>
  <translation>فشار گره‌ها</translation></message>
<message><location filename="../layers/gas/output.py"/>
  <source>Cost by item</source>
  <translation>هزینه به تفکیک اقلام</translation></message>
<message><location filename="../layers/gas/output.py"/>
  <source>Analyses</source>
  <translation>تحلیل‌ها</translation></message>
<message><location filename="../layers/gas/style.py"/>
  <source>Active</source>
  <translation>فعال</translation></message>
<message><location filename="../layers/gas/style.py"/>
  <source>Bypassed</source>
  <translation>کنارگذر</translation></message>
<message><location filename="../layers/gas/style.py"/>
  <source>Closed</source>
  <translation>بسته</translation></message>
<message><location filename="../layers/gas/style.py"/>
  <source>Not yet built</source>
  <translation>هنوز ساخته نشده</translation></message>
<message><location filename="../layers/gas/style.py"/>
  <source>{low:g}–{high:g} bar</source>
  <translation>{low:g} تا {high:g} بار</translation></message>
<message><location filename="../layers/gas/style.py"/>
  <source>No gas</source>
  <translation>بدون گاز</translation></message>
<message><location filename="../layers/gas/style.py"/>
  <source>Period {number}</source>
  <translation>دورهٔ {number}</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>Using the built-in pipe catalogue. Its prices are illustrative.</source>
  <translation>کاتالوگ داخلی لوله به کار می‌رود. بهاهای آن نمونه‌اند.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>Using the built-in PE100 and ductile iron pipes, priced in illustrative US dollars of 2025.</source>
  <translation>لوله‌های پیش‌فرض PE100 و چدن داکتیل به کار می‌رود، با بهای نمونه به دلار آمریکا در سال 2025.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>{table}: '{column}' is taken for the outer diameter, less the wall. If it is the bore, call it 'inner_mm'.</source>
  <translation>{table}: «{column}» قطر خارجی گرفته شد و جداره از آن کم شد. اگر قطر داخلی است، آن را 'inner_mm' بنامید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>{table}: '{column}' is taken for the bore. If it includes the wall, call it 'outer_mm'.</source>
  <translation>{table}: «{column}» قطر داخلی گرفته شد. اگر جداره را هم در بر دارد، آن را 'outer_mm' بنامید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>an outer diameter needs the wall's thickness, the SDR or the bore. Add one.</source>
  <translation>قطر خارجی به ضخامت جداره، SDR یا قطر داخلی نیاز دارد. یکی را بیفزایید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>{table}: no pipe is wider than {size:g} mm. If the diameters are in inches, say so in their header.</source>
  <translation>{table}: هیچ لوله‌ای از {size:g} میلی‌متر بزرگ‌تر نیست. اگر قطرها به اینچ است، در سرستون بنویسید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>{table}: no rating is above {limit} m of water. If they are in bar, say so in their header.</source>
  <translation>{table}: هیچ فشار اسمی بیش از {limit} متر آب نیست. اگر به بار است، در سرستون بنویسید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>{table} names pressure classes but has no column for them, so no pipe has a rating. Add a column 'PN'.</source>
  <translation>{table} رده‌های فشار را نام می‌برد ولی ستونی برایشان ندارد، پس هیچ لوله‌ای فشار اسمی ندارد. ستون 'PN' را بیفزایید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>no pipe has a diameter of {value:g} mm. Correct 'diameter_mm'.</source>
  <translation>هیچ لوله‌ای قطر {value:g} میلی‌متر ندارد. «diameter_mm» را اصلاح کنید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>a diameter of {value:g} looks like metres or inches. Give its unit.</source>
  <translation>قطر {value:g} به نظر متر یا اینچ است. واحدش را بدهید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>by its name the pipe is {value:g} inches wide, but its column is in millimetres. Call that 'diameter_in'.</source>
  <translation>به گواه نامش لوله {value:g} اینچی است، ولی ستونش به میلی‌متر است. آن ستون را 'diameter_in' بنامید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>the price {value:g} is negative. Correct 'cost_per_m'.</source>
  <translation>بهای {value:g} منفی است. «cost_per_m» را اصلاح کنید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>'max_pressure_m' is {value:g}. Enter a rating above 0, or none for no limit.</source>
  <translation>مقدار «max_pressure_m» برابر {value:g} است. فشاری بیش از 0 وارد کنید، یا برای نبود حد آن را خالی بگذارید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>a roughness of {value:g} looks like millimetres. Choose Darcy-Weisbach, or give the Hazen-Williams C, usually 80 to 150.</source>
  <translation>زبری {value:g} به میلی‌متر می‌ماند. دارسی-وایسباخ را انتخاب کنید، یا ضریب هیزن-ویلیامز را بدهید که معمولاً 80 تا 150 است.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>no pipe has a Hazen-Williams C of {value:g}. It is usually 80 to 150.</source>
  <translation>هیچ لوله‌ای ضریب هیزن-ویلیامز {value:g} ندارد. این ضریب معمولاً 80 تا 150 است.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>a roughness of {value:g} looks like a Hazen-Williams C, but the law in use is Darcy-Weisbach. Give millimetres, usually 0.001 to 3, in a 'roughness_mm' column.</source>
  <translation>زبری {value:g} به ضریب C هیزن-ویلیامز می‌ماند، اما رابطهٔ به‌کاررفته دارسی-وایسباخ است. آن را به میلی‌متر، معمولاً 0.001 تا 3، در ستون 'roughness_mm' بدهید.</translation></message>
<message><location filename="../layers/hydraulics/catalogue.py"/>
  <source>a roughness of {value:g} mm is not above 0. The smoothest pipe has 0.0015.</source>
  <translation>زبری {value:g} میلی‌متر بیش از 0 نیست. زبری صاف‌ترین لوله 0.0015 است.</translation></message>
<message><location filename="../layers/hydraulics/charts.py"/>
  <source>Pipe cost</source>
  <translation>هزینهٔ لوله</translation></message>
<message><location filename="../layers/hydraulics/charts.py"/>
  <source>Capital cost</source>
  <translation>هزینهٔ سرمایه‌ای</translation></message>
<message><location filename="../layers/hydraulics/charts.py"/>
  <source>Energy (kWh a year)</source>
  <translation>انرژی (کیلووات‌ساعت در سال)</translation></message>
<message><location filename="../layers/hydraulics/charts.py"/>
  <source>Energy axes</source>
  <translation>محورهای انرژی</translation></message>
<message><location filename="../layers/hydraulics/charts.py"/>
  <source>Life-cycle cost</source>
  <translation>هزینهٔ چرخهٔ عمر</translation></message>
<message><location filename="../layers/hydraulics/charts.py"/>
  <source>Land cost</source>
  <translation>هزینهٔ زمین</translation></message>
<message><location filename="../layers/hydraulics/charts.py"/>
  <source>Land axes</source>
  <translation>محورهای زمین</translation></message>
<message><location filename="../layers/hydraulics/existing.py"/>
  <source>'{name}' has no lines. Give the existing pipes as a line layer.</source>
  <translation>«{name}» خطی ندارد. لوله‌های موجود را به صورت لایهٔ خطی بدهید.</translation></message>
<message><location filename="../layers/hydraulics/handover/drawing.py"/>
  <source>Source, delivery or junction</source>
  <translation>منبع، نقطهٔ تحویل یا انشعاب</translation></message>
<message><location filename="../layers/hydraulics/handover/drawing.py"/>
  <source>Crossing</source>
  <translation>تقاطع</translation></message>
<message><location filename="../layers/hydraulics/handover/dxf.py"/>
  <source>Line {number}</source>
  <translation>خط {number}</translation></message>
<message><location filename="../layers/hydraulics/handover/dxf.py"/>
  <source>{line}; heights × {factor}</source>
  <translation>{line}؛ ارتفاع‌ها × {factor}</translation></message>
<message><location filename="../layers/hydraulics/handover/long_section.py"/>
  <source>Chainage (km+m)</source>
  <translation>کیلومتراژ (کیلومتر+متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/long_section.py"/>
  <source>Ground (m)</source>
  <translation>زمین (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/long_section.py"/>
  <source>Invert (m)</source>
  <translation>کف لوله (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/long_section.py"/>
  <source>Depth to invert (m)</source>
  <translation>عمق تا کف لوله (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/long_section.py"/>
  <source>Pipe</source>
  <translation>لوله</translation></message>
<message><location filename="../layers/hydraulics/handover/long_section.py"/>
  <source>Test pressure (m)</source>
  <translation>فشار آزمون (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/long_section.py"/>
  <source>Leg</source>
  <translation>قطعه</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>Highest surge, protected (m)</source>
  <translation>بیشینهٔ ضربه، با حفاظت (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>Lowest surge, protected (m)</source>
  <translation>کمینهٔ ضربه، با حفاظت (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>Highest surge, unprotected (m)</source>
  <translation>بیشینهٔ ضربه، بی حفاظت (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>Lowest surge, unprotected (m)</source>
  <translation>کمینهٔ ضربه، بی حفاظت (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>Line {number}: {start} to {end}</source>
  <translation>خط {number}: {start} تا {end}</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>Water main from {source} to {town}</source>
  <translation>خط انتقال آب از {source} به {town}</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>Water main from {source} to {count} delivery points</source>
  <translation>خط انتقال آب از {source} به {count} نقطهٔ تحویل</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>Storage {volume:,.0f} m³</source>
  <translation>ذخیره {volume:,.0f} مترمکعب</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>{pipe}, existing</source>
  <translation>{pipe}، موجود</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>{pipe}, beside {existing}</source>
  <translation>{pipe}، در کنار {existing}</translation></message>
<message><location filename="../layers/hydraulics/handover/main_lines.py"/>
  <source>Level {level:.1f} m</source>
  <translation>تراز {level:.1f} متر</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Line {line}, sheet {sheet}</source>
  <translation>خط {line}، برگ {sheet}</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Level (m)</source>
  <translation>تراز (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Match line, sheet {sheet}</source>
  <translation>خط انطباق، برگ {sheet}</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>{start} to {end}</source>
  <translation>از {start} تا {end}</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>{reach}; from line {line} at {chainage}, sheet {sheet}</source>
  <translation>{reach}؛ از خط {line} در {chainage}، برگ {sheet}</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Index of sheets</source>
  <translation>فهرست برگ‌ها</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Line</source>
  <translation>خط</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Length (m)</source>
  <translation>طول (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Sheets</source>
  <translation>برگ‌ها</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Legend</source>
  <translation>راهنما</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Pipe, at its invert</source>
  <translation>لوله، در تراز کف</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Pipe on another sheet</source>
  <translation>لوله در برگی دیگر</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Ground</source>
  <translation>زمین</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Grade line</source>
  <translation>خط گرادیان</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Match line</source>
  <translation>خط انطباق</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Chainage is measured along the ground, from the start of each line.</source>
  <translation>کیلومتراژ روی زمین و از آغاز هر خط اندازه‌گیری می‌شود.</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>Levels are in metres, on the datum of the ground's heights. Survey the line before building.</source>
  <translation>ترازها به متر و بر مبنای ارتفاع‌های زمین‌اند. پیش از ساخت، مسیر را نقشه‌برداری کنید.</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>A test pressure is in metres of water, at the lowest point of its length.</source>
  <translation>فشار آزمون به متر آب و در پایین‌ترین نقطهٔ آن طول است.</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>The scales hold on A3 paper.</source>
  <translation>مقیاس‌ها روی کاغذ A3 درست‌اند.</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_drawing.py"/>
  <source>This design lays the pipe on the ground: it has no trench.</source>
  <translation>این طرح لوله را روی زمین می‌گذارد و ترانشه ندارد.</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_layers.py"/>
  <source>Profile text</source>
  <translation>نوشته‌های پروفیل</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_layers.py"/>
  <source>Profile symbols</source>
  <translation>نمادهای پروفیل</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_layers.py"/>
  <source>Profile lines</source>
  <translation>خط‌های پروفیل</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_layers.py"/>
  <source>Plan symbols</source>
  <translation>نمادهای پلان</translation></message>
<message><location filename="../layers/hydraulics/handover/sheet_layers.py"/>
  <source>Plan lines</source>
  <translation>خط‌های پلان</translation></message>
<message><location filename="../layers/hydraulics/handover/sheets.py"/>
  <source>The sheets cannot be printed. Check that the disk of {folder} has room.</source>
  <translation>برگ‌ها چاپ نمی‌شوند. بررسی کنید که دیسکِ {folder} جا داشته باشد.</translation></message>
<message><location filename="../layers/hydraulics/handover/sheets.py"/>
  <source>Sheets of design {design}</source>
  <translation>برگ‌های طرح {design}</translation></message>
<message><location filename="../layers/hydraulics/handover/sheets.py"/>
  <source>Key plan, with the numbers of the sheets in brackets</source>
  <translation>پلان راهنما، با شمارهٔ برگ‌ها در کروشه</translation></message>
<message><location filename="../layers/hydraulics/handover/sheets.py"/>
  <source>Line {line} (leg {legs}), {start} to {end}</source>
  <translation>خط {line} (قطعهٔ {legs})، {start} تا {end}</translation></message>
<message><location filename="../layers/hydraulics/handover/sheets.py"/>
  <source>Horizontal {horizontal}
Vertical 1:{vertical:,.0f}</source>
  <translation>افقی {horizontal}
قائم 1:{vertical:,.0f}</translation></message>
<message><location filename="../layers/hydraulics/handover/sheets.py"/>
  <source>as shown</source>
  <translation>مطابق نقشه</translation></message>
<message><location filename="../layers/hydraulics/handover/sheets.py"/>
  <source>Design {design}</source>
  <translation>طرح {design}</translation></message>
<message><location filename="../layers/hydraulics/handover/sheets.py"/>
  <source>PRELIMINARY
Not for construction</source>
  <translation>مقدماتی
برای اجرا نیست</translation></message>
<message><location filename="../layers/hydraulics/handover/sheets.py"/>
  <source>Sheet {sheet} of {count}</source>
  <translation>برگ {sheet} از {count}</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Chainage (m)</source>
  <translation>کیلومتراژ (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Along the leg (m)</source>
  <translation>در طول قطعه (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Item</source>
  <translation>شرح</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Description</source>
  <translation>شرح</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Unit</source>
  <translation>واحد</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Quantity</source>
  <translation>مقدار</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Rate</source>
  <translation>بهای واحد</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Amount</source>
  <translation>مبلغ</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Bill of quantities</source>
  <translation>فهرست مقادیر</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>From (m)</source>
  <translation>از (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>To (m)</source>
  <translation>تا (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Leg to</source>
  <translation>قطعه تا</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Bore (mm)</source>
  <translation>قطر داخلی (میلی‌متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Flow (L/s)</source>
  <translation>دبی (لیتر بر ثانیه)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Velocity (m/s)</source>
  <translation>سرعت (متر بر ثانیه)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Least pressure (m)</source>
  <translation>حداقل فشار (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Greatest pressure (m)</source>
  <translation>حداکثر فشار (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Rating (m)</source>
  <translation>فشار مجاز (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Cost</source>
  <translation>هزینه</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Name</source>
  <translation>نام</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Kind</source>
  <translation>نوع</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Arriving head (m)</source>
  <translation>هد ورودی (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Pump head (m)</source>
  <translation>هد پمپ (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Power (kW)</source>
  <translation>توان (کیلووات)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Duty pumps</source>
  <translation>پمپ‌های در کار</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Works</source>
  <translation>تأسیسات</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Size (mm)</source>
  <translation>اندازه (میلی‌متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Bend (°)</source>
  <translation>خم (درجه)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Volume (m³)</source>
  <translation>حجم (مترمکعب)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Fittings</source>
  <translation>متعلقات</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Air (m³)</source>
  <translation>هوا (m³)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Outflow k (s²/m⁵)</source>
  <translation>ضریب k خروج (s²/m⁵)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Inflow k (s²/m⁵)</source>
  <translation>ضریب k ورود (s²/m⁵)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Inlet (mm)</source>
  <translation>ورودی (میلی‌متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Outlet (mm)</source>
  <translation>خروجی (میلی‌متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Inertia (kg m²)</source>
  <translation>لختی (kg m²)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Surge protection</source>
  <translation>حفاظت ضربهٔ قوچ</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Least time to bring the flow evenly to rest (s)</source>
  <translation>کمترین زمان توقف یکنواخت جریان (ثانیه)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>none is safe</source>
  <translation>هیچ زمانی ایمن نیست</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Closing times</source>
  <translation>زمان‌های بستن</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Place</source>
  <translation>محل</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Storage</source>
  <translation>ذخیره</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Head (m)</source>
  <translation>هد (متر)</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Laying</source>
  <translation>روش اجرا</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Profile</source>
  <translation>پروفیل</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Title</source>
  <translation>عنوان</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Design</source>
  <translation>طرح</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Route</source>
  <translation>مسیر</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Coordinate system</source>
  <translation>سیستم مختصات</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Currency</source>
  <translation>واحد پول</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>that of the catalogue</source>
  <translation>همان واحد کاتالوگ</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Head-loss law</source>
  <translation>رابطهٔ افت هد</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Hazen-Williams</source>
  <translation>هیزن-ویلیامز</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Darcy-Weisbach</source>
  <translation>دارسی-وایسباخ</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Head at the source</source>
  <translation>هد در منبع</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Least pressure</source>
  <translation>حداقل فشار</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Least velocity</source>
  <translation>کمترین سرعت</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Greatest velocity</source>
  <translation>حداکثر سرعت</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Greatest head of a station</source>
  <translation>حداکثر هد هر ایستگاه</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Pump efficiency</source>
  <translation>بازده پمپ</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Shut-off head over duty head</source>
  <translation>نسبت هد قطع جریان به هد کاری</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Peak factor</source>
  <translation>ضریب اوج</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Pumping hours on a peak day</source>
  <translation>ساعات پمپاژ در روز اوج</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Growth of demand, a year</source>
  <translation>رشد سالانهٔ مصرف</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Design flow over today's mean</source>
  <translation>نسبت دبی طرح به میانگین امروز</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Energy price, a kWh</source>
  <translation>بهای انرژی، هر کیلووات‌ساعت</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Demand charge, a kW a year</source>
  <translation>بهای دیماند، هر کیلووات در سال</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Growth of the tariff, a year</source>
  <translation>رشد سالانهٔ تعرفه</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Discount rate</source>
  <translation>نرخ تنزیل</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Years of operation</source>
  <translation>سال‌های بهره‌برداری</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Energy a year</source>
  <translation>انرژی سالانه</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Design basis</source>
  <translation>مبانی طراحی</translation></message>
<message><location filename="../layers/hydraulics/handover/workbook.py"/>
  <source>Value</source>
  <translation>مقدار</translation></message>
<message><location filename="../layers/hydraulics/node_style.py"/>
  <source>Other</source>
  <translation>سایر</translation></message>
<message><location filename="../layers/hydraulics/node_style.py"/>
  <source>Source</source>
  <translation>منبع</translation></message>
<message><location filename="../layers/hydraulics/node_style.py"/>
  <source>Reservoir</source>
  <translation>مخزن تأمین</translation></message>
<message><location filename="../layers/hydraulics/node_style.py"/>
  <source>Pumping station</source>
  <translation>ایستگاه پمپاژ</translation></message>
<message><location filename="../layers/hydraulics/node_style.py"/>
  <source>Tank</source>
  <translation>مخزن</translation></message>
<message><location filename="../layers/hydraulics/node_style.py"/>
  <source>Junction</source>
  <translation>گره</translation></message>
<message><location filename="../layers/hydraulics/node_style.py"/>
  <source>Below 0 m</source>
  <translation>کمتر از 0 متر</translation></message>
<message><location filename="../layers/hydraulics/node_style.py"/>
  <source>Pressure {low:g}–{high:g} m</source>
  <translation>فشار {low:g} تا {high:g} متر</translation></message>
<message><location filename="../layers/hydraulics/pipe_style.py"/>
  <source>{size} mm</source>
  <translation>قطر {size} میلی‌متر</translation></message>
<message><location filename="../layers/hydraulics/pipe_style.py"/>
  <source>Pump, or no diameter</source>
  <translation>پمپ، یا بدون قطر</translation></message>
<message><location filename="../layers/hydraulics/pipe_style.py"/>
  <source>Existing pipe</source>
  <translation>لولهٔ موجود</translation></message>
<message><location filename="../layers/hydraulics/pipe_walls.py"/>
  <source>{table}: the material {names} is not known, and is left out. The known ones are {known}.</source>
  <translation>{table}: جنس {names} شناخته نیست و کنار گذاشته می‌شود. جنس‌های شناخته: {known}.</translation></message>
<message><location filename="../layers/hydraulics/pipe_walls.py"/>
  <source>{fault} Such values are left out: {count}.</source>
  <translation>{fault} چنین مقدارهایی کنار گذاشته می‌شود: {count}.</translation></message>
<message><location filename="../layers/hydraulics/pipe_walls.py"/>
  <source>{where}: the wall, the bore and the outer diameter disagree.</source>
  <translation>{where}: ضخامت جداره، قطر داخلی و قطر خارجی با هم نمی‌خواند.</translation></message>
<message><location filename="../layers/hydraulics/pipe_walls.py"/>
  <source>{where}: a rating with surge of {value:g} m is not 1 to {most} times 'max_pressure_m'.</source>
  <translation>{where}: فشار مجاز با ضربهٔ {value:g} متر، 1 تا {most} برابر 'max_pressure_m' نیست.</translation></message>
<message><location filename="../layers/hydraulics/pipe_walls.py"/>
  <source>{where}: no pipe has a wave speed of {value:g} m/s.</source>
  <translation>{where}: سرعت موج در هیچ لوله‌ای {value:g} متر بر ثانیه نیست.</translation></message>
<message><location filename="../layers/hydraulics/prices.py"/>
  <source>{where}: '{item}' is no item and no priced criterion, and is not used. The nearest is '{nearest}'.</source>
  <translation>{where}: «{item}» نه قلم است و نه معیار بهادار، و به کار نمی‌رود. نزدیک‌ترین «{nearest}» است.</translation></message>
<message><location filename="../layers/hydraulics/prices.py"/>
  <source>{where}: a rate or a diameter cannot be negative.</source>
  <translation>{where}: نرخ یا قطر نمی‌تواند منفی باشد.</translation></message>
<message><location filename="../layers/hydraulics/prices.py"/>
  <source>{where}: '{item}' already has a rate for this pipe. Give it one row, or one for each diameter.</source>
  <translation>{where}: «{item}» برای این لوله نرخ دارد. یک ردیف، یا برای هر قطر یک ردیف بدهید.</translation></message>
<message><location filename="../layers/hydraulics/profile_style.py"/>
  <source>On the ground</source>
  <translation>روی زمین</translation></message>
<message><location filename="../layers/hydraulics/profile_style.py"/>
  <source>Trench</source>
  <translation>ترانشه</translation></message>
<message><location filename="../layers/hydraulics/profile_style.py"/>
  <source>Deep cut</source>
  <translation>ترانشهٔ عمیق</translation></message>
<message><location filename="../layers/hydraulics/sites.py"/>
  <source>NO_WORKS: '{name}' is not a vector layer. Give polygons.</source>
  <translation>NO_WORKS: «{name}» لایهٔ برداری نیست. چندضلعی بدهید.</translation></message>
<message><location filename="../layers/hydraulics/survey.py"/>
  <source>The ground is taken from the heights (Z) of '{name}'.</source>
  <translation>تراز زمین از ارتفاع‌های (Z) «{name}» گرفته می‌شود.</translation></message>
<message><location filename="../layers/hydraulics/survey.py"/>
  <source>The points of '{name}' have no heights. Give them a Z or a field 'elevation_m'.</source>
  <translation>نقطه‌های «{name}» ارتفاع ندارند. به آن‌ها Z یا فیلد 'elevation_m' بدهید.</translation></message>
<message><location filename="../layers/hydraulics/survey.py"/>
  <source>Points of '{name}' with no height are skipped: {count}.</source>
  <translation>نقطه‌های بی‌ارتفاع «{name}» کنار گذاشته می‌شود: {count}.</translation></message>
<message><location filename="../layers/hydraulics/survey.py"/>
  <source>The heights of '{name}' look like feet, by the DEM or their CRS, and are read so.</source>
  <translation>ارتفاع‌های «{name}» بنا بر DEM یا CRS خود به فوت می‌نماید و به فوت خوانده می‌شود.</translation></message>
<message><location filename="../layers/hydraulics/survey.py"/>
  <source>The heights of '{name}' differ from the DEM's by up to {gap:,.0f} m, at ({x:.0f}, {y:.0f}). They are used: check their unit and datum, or drop them.</source>
  <translation>ارتفاع‌های «{name}» در ({x:.0f}, {y:.0f}) تا {gap:,.0f} متر با DEM اختلاف دارد. همین‌ها به کار می‌رود: یکا و سطح مبنای آن‌ها را بررسی یا آن‌ها را حذف کنید.</translation></message>
<message><location filename="../layers/pumping/input.py"/>
  <source>{table} has no rows. Add its readings.</source>
  <translation>جدول {table} ردیفی ندارد. قرائت‌هایش را بیفزایید.</translation></message>
<message><location filename="../layers/pumping/input.py"/>
  <source>{where}: {table} has no curve of the pump '{name}'. Its pumps are: {names}.</source>
  <translation>{where}: {table} منحنی پمپ «{name}» را ندارد. پمپ‌های آن: {names}.</translation></message>
<message><location filename="../layers/pumping/input.py"/>
  <source>{where}: the count of pumps must be a whole number.</source>
  <translation>{where}: تعداد پمپ‌ها باید عدد صحیح باشد.</translation></message>
<message><location filename="../layers/pumping/input.py"/>
  <source>{table} counts no pump. Give at least one.</source>
  <translation>{table} هیچ پمپی ندارد. دست‌کم یکی بدهید.</translation></message>
<message><location filename="../layers/pumping/input.py"/>
  <source>The logged power is left out. {cause}</source>
  <translation>توان ثبت‌شده کنار گذاشته شد. {cause}</translation></message>
<message><location filename="../layers/pumping/input.py"/>
  <source>The prices of {table} do not cover the whole inflow. Give prices for all its dates, or for one day that repeats.</source>
  <translation>قیمت‌های {table} همهٔ دورهٔ دبی ورودی را نمی‌پوشانند. قیمت همهٔ تاریخ‌های آن، یا قیمت یک روزِ تکرارشونده را بدهید.</translation></message>
<message><location filename="../layers/pumping/input.py"/>
  <source>{table} gives two prices for one time of day. Give the start of each period once.</source>
  <translation>جدول {table} برای یک ساعت از روز دو بها می‌دهد. آغاز هر بازه را یک بار بدهید.</translation></message>
<message><location filename="../layers/pumping/input.py"/>
  <source>{where}: this period does not end where the next begins. Give every time of day one price.</source>
  <translation>{where}: این بازه جایی که بازهٔ بعدی آغاز می‌شود پایان نمی‌یابد. به هر ساعت روز یک قیمت بدهید.</translation></message>
<message><location filename="../layers/pumping/input.py"/>
  <source>{where}: '{column}' is {value:g}, which is negative. Correct it, or empty the cell if it marks a gap.</source>
  <translation>{where}: «{column}» برابر {value:g} و منفی است. آن را اصلاح کنید، یا اگر نشانهٔ نبود داده است خانه را خالی کنید.</translation></message>
<message><location filename="../layers/pumping/input.py"/>
  <source>{where}: '{column}' is {value:g}. Negative values cannot be used, so enter 0 or more.</source>
  <translation>{where}: '{column}' برابر {value:g} است. مقدار منفی به کار نمی‌آید، پس 0 یا بیشتر وارد کنید.</translation></message>
<message><location filename="../layers/pumping/output.py"/>
  <source>Schedule</source>
  <translation>برنامهٔ زمانی</translation></message>
<message><location filename="../layers/pumping/output.py"/>
  <source>Scenario grid</source>
  <translation>جدول سناریوها</translation></message>
<message><location filename="../layers/pumping/output.py"/>
  <source>Readings with no level or no inflow get no speed: {count}.</source>
  <translation>قرائت‌های بدون تراز یا دبی ورودی، دور نمی‌گیرند: {count}.</translation></message>
<message><location filename="../layers/pumping/output.py"/>
  <source>The readings are {step:g} minutes apart, but each setting is safe for one minute only.</source>
  <translation>قرائت‌ها {step:g} دقیقه از هم فاصله دارند، اما هر تنظیم فقط برای یک دقیقه ایمن است.</translation></message>
<message><location filename="../layers/pumping/output.py"/>
  <source>Readings after which the well overflows, since the pumps are at their most or may not start yet: {count}.</source>
  <translation>قرائت‌هایی که پس از آن‌ها چاهک سرریز می‌کند، چون پمپ‌ها در بیشترین توان‌اند یا هنوز اجازهٔ راه‌اندازی ندارند: {count}.</translation></message>
<message><location filename="../layers/pumping/output.py"/>
  <source>Readings outside the controller's levels of {low:g} to {high:g} m: {count}. Check their datum.</source>
  <translation>قرائت‌های بیرون از ترازهای کنترل‌گر، {low:g} تا {high:g} متر: {count}. سطح مبنای آن‌ها را بررسی کنید.</translation></message>
<message><location filename="../layers/pumping/output.py"/>
  <source>Pump settings</source>
  <translation>تنظیمات پمپ</translation></message>
<message><location filename="../layers/rasters/capacity.py"/>
  <source>memory</source>
  <translation>حافظه</translation></message>
<message><location filename="../layers/rasters/capacity.py"/>
  <source>disk in {folder}</source>
  <translation>فضای دیسک در {folder}</translation></message>
<message><location filename="../layers/rasters/capacity.py"/>
  <source>A grid of {columns:,} by {rows:,} cells of {cell_size:g} m needs {needed:,.1f} GB of {resource}, and {free:,.1f} GB is free. A cell size of {fitting:g} m would fit; so would a smaller extent.</source>
  <translation>شبکه‌ای با {columns:,} در {rows:,} سلول {cell_size:g} متری به {needed:,.1f} گیگابایت {resource} نیاز دارد و {free:,.1f} گیگابایت آزاد است. با سلول {fitting:g} متری یا محدوده‌ای کوچک‌تر جا می‌شود.</translation></message>
<message><location filename="../layers/rasters/cost_input.py"/>
  <source>The cost raster '{name}' has the negative cost {value:g} at x = {x:.9g}, y = {y:.9g}. Costs must be zero or more. If that value marks forbidden ground, declare it as NoData.</source>
  <translation>رستر هزینهٔ «{name}» در x = {x:.9g}, y = {y:.9g} هزینهٔ منفی {value:g} دارد. هزینه باید صفر یا بیشتر باشد. اگر این مقدار نشانهٔ زمین ممنوع است، آن را NoData اعلام کنید.</translation></message>
<message><location filename="../layers/rasters/dem.py"/>
  <source>The DEM '{name}' has cells of -9999, or more than 9,000 m from sea level, that are not declared as NoData. They are treated as NoData.</source>
  <translation>مدل ارتفاعی «{name}» سلول‌هایی با مقدار ‎-9999‎ یا بیش از 9,000 متر فاصله از سطح دریا دارد که NoData اعلام نشده‌اند. NoData به شمار می‌آیند.</translation></message>
<message><location filename="../layers/rasters/dem.py"/>
  <source>The DEM '{name}' has a border of 0 ({share:.0%} of its cells) that is not declared as NoData. It is treated as NoData. If it is real ground, turn on KEEP_DEM_BORDER.</source>
  <translation>مدل ارتفاعی «{name}» حاشیه‌ای با مقدار 0 دارد ({share:.0%} از سلول‌هایش) که NoData اعلام نشده است. NoData به شمار می‌آید. اگر زمین واقعی است، KEEP_DEM_BORDER را روشن کنید.</translation></message>
<message><location filename="../layers/rasters/dem.py"/>
  <source>The DEM '{name}' is a picture: it holds colours, and no heights. Use the file of heights that it was drawn from. In QGIS, export 'Raw data', and not 'Rendered image'.</source>
  <translation>مدل ارتفاعی «{name}» یک تصویر است: رنگ دارد و ارتفاع ندارد. از فایل ارتفاعی که تصویر از آن ساخته شده استفاده کنید. در QGIS «دادهٔ خام» را صادر کنید، نه «تصویر رندرشده» را.</translation></message>
<message><location filename="../layers/rasters/dem.py"/>
  <source>The DEM '{name}' can hold only 0 to 255. Check that it is heights, and no shaded picture.</source>
  <translation>مدل ارتفاعی «{name}» تنها 0 تا 255 را نگه می‌دارد. بررسی کنید که ارتفاع باشد، نه تصویر سایه‌روشن.</translation></message>
<message><location filename="../layers/rasters/dem.py"/>
  <source>The heights of '{name}' are in units of {unit:.6g} m.</source>
  <translation>ارتفاع‌های «{name}» به واحد {unit:.6g} متر است.</translation></message>
<message><location filename="../layers/rasters/dem.py"/>
  <source>The DEM '{name}' has a narrow gap, of zeros or NoData, at {place}. Such seams and voids are bridged from the ground on either side. To keep them, turn on KEEP_DEM_BORDER.</source>
  <translation>مدل ارتفاعی «{name}» در {place} شکاف باریکی از صفر یا NoData دارد. چنین درزها و حفره‌هایی از روی زمین دو سو پر می‌شوند. برای نگه داشتنشان KEEP_DEM_BORDER را روشن کنید.</translation></message>
<message><location filename="../layers/rasters/dem.py"/>
  <source>The DEM '{name}' drops to a wide patch of 0 at {place}. Such patches are treated as NoData. If they are real ground, turn on KEEP_DEM_BORDER.</source>
  <translation>مدل ارتفاعی «{name}» در {place} به پهنهٔ وسیعی از صفر می‌افتد. چنین پهنه‌هایی NoData گرفته می‌شوند. اگر زمین واقعی‌اند، KEEP_DEM_BORDER را روشن کنید.</translation></message>
<message><location filename="../layers/rasters/grid_choice.py"/>
  <source>The cell size is {size:g} m. It must be more than zero.</source>
  <translation>اندازهٔ سلول {size:g} متر است. باید بیش از صفر باشد.</translation></message>
<message><location filename="../layers/rasters/grid_choice.py"/>
  <source>The extent ({extent} in {crs}) covers no part of '{name}'. Check the extent and its CRS, or leave it empty.</source>
  <translation>محدوده ({extent} در {crs}) هیچ بخشی از «{name}» را نمی‌پوشاند. محدوده و سامانهٔ مختصاتش را بررسی کنید، یا آن را خالی بگذارید.</translation></message>
<message><location filename="../layers/rasters/grid_choice.py"/>
  <source>The working grid has {columns:,} by {rows:,} cells of {size:.4g} m in {crs}.</source>
  <translation>شبکهٔ کاری {columns:,} در {rows:,} سلول {size:.4g} متری در {crs} دارد.</translation></message>
<message><location filename="../layers/rasters/grid_choice.py"/>
  <source>No layer has any features from which to lay out a grid. Give a DEM.</source>
  <translation>هیچ لایه‌ای عارضه‌ای ندارد که بتوان شبکهٔ سلولی را از آن ساخت. مدل ارتفاعی بدهید.</translation></message>
<message><location filename="../layers/rasters/opening.py"/>
  <source>These tiles are read as one raster: {names}.</source>
  <translation>این برگ‌ها یک رستر خوانده می‌شوند: {names}.</translation></message>
<message><location filename="../layers/rasters/opening.py"/>
  <source>{names} are not tiles of one raster: their bands differ, or some have no CRS. Give only the tiles.</source>
  <translation>{names} برگ‌های یک رستر نیستند: باندهایشان فرق دارد یا برخی CRS ندارند. تنها برگ‌ها را بدهید.</translation></message>
<message><location filename="../layers/rasters/projections.py"/>
  <source>The coordinates of '{name}' ({extent}) are no place on Earth in its CRS, {crs}. Assign the right CRS to the layer, or give a smaller extent.</source>
  <translation>مختصات «{name}» ({extent}) در سامانهٔ مختصات آن، {crs}، جایی روی زمین نیست. سامانهٔ درست را به لایه بدهید، یا محدودهٔ کوچک‌تری بدهید.</translation></message>
<message><location filename="../layers/rasters/projections.py"/>
  <source>'{name}' covers too much of the Earth for one grid. Give an extent.</source>
  <translation>«{name}» برای یک شبکهٔ سلولی بیش از حد پهناور است. محدوده‌ای بدهید.</translation></message>
<message><location filename="../layers/rasters/projections.py"/>
  <source>The area is so wide that lengths on the grid are out by up to {error:.1%}. A smaller extent makes them truer.</source>
  <translation>منطقه چنان پهناور است که طول‌ها روی شبکه تا {error:.1%} خطا دارند. محدودهٔ کوچک‌تر آن‌ها را دقیق‌تر می‌کند.</translation></message>
<message><location filename="../layers/rasters/projections.py"/>
  <source>The layer '{name}' has no CRS, and no other input tells which it is. Assign its CRS in the layer's properties.</source>
  <translation>لایهٔ «{name}» سامانهٔ مختصات ندارد و از ورودی‌های دیگر هم معلوم نمی‌شود. آن را در ویژگی‌های لایه تعیین کنید.</translation></message>
<message><location filename="../layers/rasters/projections.py"/>
  <source>The layer '{name}' has no CRS, and its coordinates ({extent}) do not fall inside the working grid ({area} in {crs}). Assign its CRS in the layer's properties.</source>
  <translation>لایهٔ «{name}» سامانهٔ مختصات ندارد و مختصاتش ({extent}) درون شبکهٔ کاری ({area} در {crs}) نمی‌افتد. سامانهٔ آن را در ویژگی‌های لایه تعیین کنید.</translation></message>
<message><location filename="../layers/rasters/projections.py"/>
  <source>The layer '{name}' has no CRS. It is taken to be in {crs}.</source>
  <translation>لایهٔ «{name}» سامانهٔ مختصات ندارد. فرض می‌شود در {crs} است.</translation></message>
<message><location filename="../layers/rasters/source.py"/>
  <source>The raster '{name}' is missing, or is not a file of values. Repair its data source, or export it as a GeoTIFF and use that.</source>
  <translation>رستر «{name}» وجود ندارد، یا فایلی از مقادیر نیست. منبع داده‌اش را تعمیر کنید، یا از آن خروجی GeoTIFF بگیرید و همان را به کار ببرید.</translation></message>
<message><location filename="../layers/routing/corridor_style.py"/>
  <source>Dearer</source>
  <translation>گران‌تر</translation></message>
<message><location filename="../layers/routing/corridor_style.py"/>
  <source>{low} to {high}% of runs</source>
  <translation>{low} تا {high} درصد اجراها</translation></message>
<message><location filename="../layers/routing/corridor_style.py"/>
  <source>Never used</source>
  <translation>هرگز استفاده نشده</translation></message>
<message><location filename="../layers/routing/corridor_style.py"/>
  <source>Within {percent:g}%</source>
  <translation>تا {percent:g} درصد</translation></message>
<message><location filename="../layers/routing/corridors.py"/>
  <source>Corridors</source>
  <translation>کریدورها</translation></message>
<message><location filename="../layers/routing/cost_split.py"/>
  <source>The criteria do not rebuild the cost surface: along a route they miss it by up to {share:.2%}. The report shows the remainder. Give the table, comparisons and DEM that the surface was built from.</source>
  <translation>معیارها سطح هزینه را بازسازی نمی‌کنند: در طول یک مسیر تا {share:.2%} با آن اختلاف دارند. گزارش، باقی‌مانده را نشان می‌دهد. همان جدول، مقایسه‌ها و مدل ارتفاعی را بدهید که سطح از آن‌ها ساخته شد.</translation></message>
<message><location filename="../layers/routing/cost_split.py"/>
  <source>Length in plan</source>
  <translation>طول افقی</translation></message>
<message><location filename="../layers/routing/cost_split.py"/>
  <source>Forbidden ground (estimated)</source>
  <translation>زمین ممنوع (برآورد)</translation></message>
<message><location filename="../layers/routing/cost_split.py"/>
  <source>Remainder, not in the criteria</source>
  <translation>باقی‌مانده، خارج از معیارها</translation></message>
<message><location filename="../layers/routing/cost_split.py"/>
  <source>Slope and length over the ground</source>
  <translation>شیب و طول روی زمین</translation></message>
<message><location filename="../layers/routing/cost_split.py"/>
  <source>off the grid</source>
  <translation>بیرون از شبکهٔ سلولی</translation></message>
<message><location filename="../layers/routing/crossings.py"/>
  <source>'{name}' is not a line layer. Remove it from CROSSING_LAYERS.</source>
  <translation>«{name}» لایهٔ خطی نیست. آن را از CROSSING_LAYERS حذف کنید.</translation></message>
<message><location filename="../layers/routing/crossings.py"/>
  <source>Crossings</source>
  <translation>تقاطع‌ها</translation></message>
<message><location filename="../layers/routing/route_lines.py"/>
  <source>Routes</source>
  <translation>مسیرها</translation></message>
<message><location filename="../layers/routing/route_lines.py"/>
  <source>The lines of '{name}' lie outside the DEM '{dem}'. Check the CRS of both, or use a DEM that covers the routes.</source>
  <translation>خط‌های «{name}» بیرون از مدل ارتفاعی «{dem}» هستند. سامانهٔ مختصات هر دو را بررسی کنید، یا مدلی بدهید که مسیرها را بپوشاند.</translation></message>
<message><location filename="../layers/routing/route_lines.py"/>
  <source>{table}, feature {number}</source>
  <translation>{table}، عارضهٔ {number}</translation></message>
<message><location filename="../layers/routing/route_lines.py"/>
  <source>Route {number} of '{layer}'</source>
  <translation>مسیر {number} از «{layer}»</translation></message>
<message><location filename="../layers/routing/route_lines.py"/>
  <source>The layer '{name}' has no features with a geometry. Draw them first.</source>
  <translation>لایهٔ «{name}» عارضهٔ دارای هندسه ندارد. نخست آن‌ها را رسم کنید.</translation></message>
<message><location filename="../layers/routing/route_lines.py"/>
  <source>Features of '{name}' with no geometry are skipped: {count}.</source>
  <translation>عوارض بدون هندسهٔ «{name}» کنار گذاشته شدند: {count}.</translation></message>
<message><location filename="../layers/routing/route_lines.py"/>
  <source>{where} has no 'route', though other lines do. Fill it in.</source>
  <translation>{where} مقدار «route» ندارد، در حالی که خط‌های دیگر دارند. آن را پر کنید.</translation></message>
<message><location filename="../layers/routing/route_lines.py"/>
  <source>The routes have names, and are numbered so in the results: {names}.</source>
  <translation>مسیرها نام دارند و در نتایج چنین شماره خورده‌اند: {names}.</translation></message>
<message><location filename="../layers/routing/route_lines.py"/>
  <source>{where} is not a line. Give the routes as a line layer.</source>
  <translation>{where} خط نیست. مسیرها را به شکل لایهٔ خطی بدهید.</translation></message>
<message><location filename="../layers/routing/sensitivity.py"/>
  <source>Routes of the runs</source>
  <translation>مسیرهای اجراها</translation></message>
<message><location filename="../layers/routing/sensitivity.py"/>
  <source>Influence of the criteria</source>
  <translation>اثر معیارها</translation></message>
<message><location filename="../layers/routing/stored_routes.py"/>
  <source>Reused from an earlier run: the first routes.</source>
  <translation>از اجرایی پیشین دوباره به کار رفت: مسیرهای نخستین.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{layer} needs at least two points, a source and a destination, and has {count}.</source>
  <translation>لایهٔ {layer} دست‌کم به دو نقطه، یک منبع و یک مقصد، نیاز دارد و {count} نقطه دارد.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{where} has no geometry. Give it a point, or remove it.</source>
  <translation>{where} هندسه ندارد. به آن نقطه‌ای بدهید، یا حذفش کنید.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{where} is not a point. Use a point layer, such as its centroids.</source>
  <translation>{where} نقطه نیست. لایهٔ نقطه‌ای به کار ببرید، مانند مرکزهای آن.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{where} is a MultiPoint of {count} points. Keep one, or make each a feature of its own.</source>
  <translation>{where} یک چندنقطه‌ای با {count} نقطه است. یکی را نگه دارید، یا هر یک را عارضه‌ای جدا کنید.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{where} at {x:.10g}, {y:.10g} cannot be reprojected from {crs}. Check the layer's CRS.</source>
  <translation>مختصات {where} در {x:.10g}, {y:.10g} از {crs} تبدیل نمی‌شود. سامانهٔ مختصات لایه را بررسی کنید.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{layer} has no CRS. Assign the one that its coordinates are in.</source>
  <translation>لایهٔ {layer} سامانهٔ مختصات ندارد. سامانه‌ای را که مختصاتش در آن است تعیین کنید.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{layer} has no CRS, and its coordinates do not all fall inside the study area. Assign the CRS that they are in.</source>
  <translation>لایهٔ {layer} سامانهٔ مختصات ندارد و همهٔ مختصاتش درون منطقهٔ مطالعه نمی‌افتد. سامانهٔ آن‌ها را تعیین کنید.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{layer} has no CRS. It falls inside the study area, so that CRS is assumed.</source>
  <translation>لایهٔ {layer} سامانهٔ مختصات ندارد. درون منطقهٔ مطالعه می‌افتد، پس همان سامانه فرض می‌شود.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{layer} gives no '{field}', so the points are joined in the order of its features. The source is {first}.</source>
  <translation>لایهٔ {layer} مقدار «{field}» ندارد، پس نقاط به ترتیب عوارض به هم وصل می‌شوند. منبع {first} است.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{where} has no '{field}', though others do. Number every point, starting at the source.</source>
  <translation>{where} مقدار «{field}» ندارد، در حالی که بقیه دارند. همهٔ نقاط را، با شروع از منبع، شماره بزنید.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{first} and {second} both have the '{field}' {rank:g}. Give each point its own number.</source>
  <translation>مقدار «{field}» در {first} و {second} هر دو {rank:g} است. به هر نقطه شمارهٔ جداگانه بدهید.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{layer} has '{field}', which makes no demand without DEMAND_PER_HEAD.</source>
  <translation>{layer} فیلد «{field}» را دارد که بدون DEMAND_PER_HEAD مصرفی نمی‌سازد.</translation></message>
<message><location filename="../layers/routing/terminals.py"/>
  <source>{where} has a negative demand, {demand:g} L/s. Enter the flow drawn there, or 0.</source>
  <translation>{where} مصرف منفی {demand:g} لیتر بر ثانیه دارد. دبی برداشت در آنجا یا 0 را وارد کنید.</translation></message>
<message><location filename="../layers/sensors/output.py"/>
  <source>Layouts</source>
  <translation>چیدمان‌ها</translation></message>
<message><location filename="../layers/sensors/output.py"/>
  <source>Impact before detection</source>
  <translation>اثر پیش از تشخیص</translation></message>
<message><location filename="../layers/sensors/style.py"/>
  <source>New sensor</source>
  <translation>حسگر جدید</translation></message>
<message><location filename="../layers/sensors/style.py"/>
  <source>Installed sensor</source>
  <translation>حسگر نصب‌شده</translation></message>
<message><location filename="../layers/sensors/style.py"/>
  <source>{low:,.10g} m³ or more</source>
  <translation>{low:,.10g} مترمکعب یا بیشتر</translation></message>
<message><location filename="../layers/sensors/style.py"/>
  <source>{low:,.10g}–{high:,.10g} m³</source>
  <translation>{low:,.10g} تا {high:,.10g} مترمکعب</translation></message>
<message><location filename="../layers/sensors/style.py"/>
  <source>No entry here</source>
  <translation>اینجا ورودی نیست</translation></message>
<message><location filename="../layers/sizing/groups.py"/>
  <source>{table} has a column 'group', but no pipe has a group, so each size has its lowest price. PIPE_GROUPS gives pipes their groups.</source>
  <translation>{table} ستون 'group' دارد، اما هیچ لوله‌ای گروه ندارد؛ پس هر قطر با کمترین قیمتش حساب می‌شود. گروه لوله‌ها را در PIPE_GROUPS بدهید.</translation></message>
<message><location filename="../layers/sizing/hydrants.py"/>
  <source>HYDRANTS lists no hydrants. Add some, or leave it empty.</source>
  <translation>در HYDRANTS هیچ شیر آتش‌نشانی نیست. چند شیر بیفزایید یا آن را خالی بگذارید.</translation></message>
<message><location filename="../layers/sizing/hydrants.py"/>
  <source>{where} lies far from every pipe. Check its place and the CRS.</source>
  <translation>{where} از همهٔ لوله‌ها دور است. جای آن و سیستم مختصات را بررسی کنید.</translation></message>
<message><location filename="../layers/sizing/hydrants.py"/>
  <source>{where} has no '{column}'. Fill it in.</source>
  <translation>{where} مقدار «{column}» ندارد. آن را پر کنید.</translation></message>
<message><location filename="../layers/sizing/hydrants.py"/>
  <source>Hydrants: {count:,}. Those without a fire flow of their own draw {flow:g} L/s: {usual:,}.</source>
  <translation>شیرهای آتش‌نشانی: {count:,}. شیرهایی که دبی آتش خود را ندارند و {flow:g} L/s برداشت می‌کنند: {usual:,}.</translation></message>
<message><location filename="../layers/sizing/hydrants.py"/>
  <source>The hydrants {names} are over {distance:g} m from the junction at which they draw, and the loss on the way is not counted. Add a junction at each.</source>
  <translation>شیرهای آتش‌نشانی {names} بیش از {distance:g} متر با گره برداشت خود فاصله دارند و افت این فاصله حساب نمی‌شود. در جای هر یک گرهی بیفزایید.</translation></message>
<message><location filename="../layers/sizing/hydrants.py"/>
  <source>{where}: '{column}' is {value:g}. Enter a number above 0.</source>
  <translation>{where}: «{column}» برابر {value:g} است. عددی بیش از 0 وارد کنید.</translation></message>
<message><location filename="../layers/sizing/hydrants.py"/>
  <source>Hydrants</source>
  <translation>شیرهای آتش‌نشانی</translation></message>
<message><location filename="../layers/sizing/input.py"/>
  <source>{where}: 'diameter_mm' is {value:g}. Give it in millimetres, or leave it empty.</source>
  <translation>{where}: «diameter_mm» برابر {value:g} است. آن را به میلی‌متر بدهید، یا خالی بگذارید.</translation></message>
<message><location filename="../layers/sizing/input.py"/>
  <source>{where}: '{column}' differs from an earlier row of this loading. Give it once.</source>
  <translation>{where}: «{column}» با ردیفی پیشین از این بارگذاری فرق دارد. آن را یک بار بدهید.</translation></message>
<message><location filename="../layers/sizing/output.py"/>
  <source>Designs</source>
  <translation>طرح‌ها</translation></message>
<message><location filename="../layers/streets/consumers.py"/>
  <source>'{name}' has no consumer that can be placed. Check its CRS.</source>
  <translation>«{name}» هیچ مشترکی ندارد که بتوان جایش را یافت. CRS آن را بررسی کنید.</translation></message>
<message><location filename="../layers/streets/consumers.py"/>
  <source>'{field}' states no unit, and is read in L/s. If it counts people, give DEMAND_PER_HEAD, and if it is only a weight, TOTAL_DEMAND.</source>
  <translation>«{field}» واحدی ندارد و به L/s خوانده شد. اگر شمار افراد است DEMAND_PER_HEAD را بدهید، و اگر فقط وزن است TOTAL_DEMAND را.</translation></message>
<message><location filename="../layers/streets/consumers.py"/>
  <source>{where} is a line. Give the consumers as points or polygons.</source>
  <translation>{where} خط است. مشترکان را به صورت نقطه یا چندضلعی بدهید.</translation></message>
<message><location filename="../layers/streets/consumers.py"/>
  <source>{where} has a negative demand or population, {value:g}. Enter 0 or more.</source>
  <translation>{where} تقاضا یا جمعیت منفی دارد: {value:g}. صفر یا بیشتر وارد کنید.</translation></message>
<message><location filename="../layers/streets/population.py"/>
  <source>'{name}' has too many cells here. Clip it to the town.</source>
  <translation>«{name}» در این محدوده سلول‌های بیش از حد دارد. آن را به اندازهٔ شهر ببرید.</translation></message>
<message><location filename="../layers/streets/population.py"/>
  <source>'{name}' has no people in the town. Check its extent and its CRS.</source>
  <translation>«{name}» در شهر جمعیتی ندارد. گستره و CRS آن را بررسی کنید.</translation></message>
<message><location filename="../layers/streets/sources.py"/>
  <source>Source {number}</source>
  <translation>منبع {number}</translation></message>
<message><location filename="../layers/streets/sources.py"/>
  <source>'{layer}' has no source named {missing}. Choose among {names}.</source>
  <translation>«{layer}» منبعی به نام {missing} ندارد. از میان {names} انتخاب کنید.</translation></message>
<message><location filename="../layers/streets/sources.py"/>
  <source>The main feeds the town at {names}.</source>
  <translation>خط انتقال در {names} به شهر آب می‌دهد.</translation></message>
<message><location filename="../layers/streets/sources.py"/>
  <source>The main delivers only {pressure:.0f} m at '{name}', which is under MIN_PRESSURE. Design it with a higher DELIVERY_PRESSURE, or clear its head_m to have a tank proposed.</source>
  <translation>خط انتقال در «{name}» فقط {pressure:.0f} متر فشار می‌دهد که از MIN_PRESSURE کمتر است. آن را با DELIVERY_PRESSURE بیشتری طراحی کنید، یا head_m آن را پاک کنید تا مخزن پیشنهاد شود.</translation></message>
<message><location filename="../layers/streets/style.py"/>
  <source>Closed between zones</source>
  <translation>بسته میان پهنه‌ها</translation></message>
<message><location filename="../layers/streets/style.py"/>
  <source>Served</source>
  <translation>تأمین‌شده</translation></message>
<message><location filename="../layers/streets/style.py"/>
  <source>Above the greatest pressure</source>
  <translation>بالاتر از بیشترین فشار</translation></message>
<message><location filename="../layers/streets/style.py"/>
  <source>Too high</source>
  <translation>بیش از حد مرتفع</translation></message>
<message><location filename="../layers/streets/style.py"/>
  <source>Not connected</source>
  <translation>بدون انشعاب</translation></message>
<message><location filename="../layers/streets/ways.py"/>
  <source>STREET_PRICES: '{pair}' is not a class with a price of 0 or more. Write as in 'primary:40; motorway:forbidden'.</source>
  <translation>STREET_PRICES: «{pair}» یک رده با قیمت صفر یا بیشتر نیست. مانند 'primary:40; motorway:forbidden' بنویسید.</translation></message>
<message><location filename="../layers/streets/ways.py"/>
  <source>'{name}' has no lines. Give the streets' centre lines.</source>
  <translation>«{name}» خطی ندارد. محور خیابان‌ها را بدهید.</translation></message>
<message><location filename="../layers/streets/ways.py"/>
  <source>STREET_PRICES names classes that no street has: {names}. Check them, and CLASS_FIELD.</source>
  <translation>STREET_PRICES رده‌هایی را نام می‌برد که هیچ خیابانی ندارد: {names}. آن‌ها و CLASS_FIELD را بررسی کنید.</translation></message>
<message><location filename="../layers/streets/ways.py"/>
  <source>No pipe is laid along these streets: {names}.</source>
  <translation>در این خیابان‌ها لوله‌ای گذاشته نمی‌شود: {names}.</translation></message>
<message><location filename="../layers/tables/decoding.py"/>
  <source>{table} is damaged or is not text. Save it again as CSV in UTF-8.</source>
  <translation>فایل {table} آسیب دیده یا متنی نیست. آن را دوباره به شکل CSV با UTF-8 ذخیره کنید.</translation></message>
<message><location filename="../layers/tables/decoding.py"/>
  <source>{table}, line {line}: a character is not UTF-8 and was read as �. Type it again.</source>
  <translation>{table}، خط {line}: یک نویسه UTF-8 نیست و � خوانده شد. آن را دوباره تایپ کنید.</translation></message>
<message><location filename="../layers/tables/delimited.py"/>
  <source>{path} cannot be read ({cause}). Check its permissions, and close it in other programs.</source>
  <translation>فایل {path} خوانده نمی‌شود ({cause}). مجوزهایش را بررسی کنید و آن را در برنامه‌های دیگر ببندید.</translation></message>
<message><location filename="../layers/tables/delimited.py"/>
  <source>{table} is not a table ({cause}). Check its quotation marks.</source>
  <translation>فایل {table} جدول نیست ({cause}). نشانه‌های نقل‌قول آن را بررسی کنید.</translation></message>
<message><location filename="../layers/tables/delimited.py"/>
  <source>{table}, row {number}: a quotation mark is never closed. Close or remove it.</source>
  <translation>{table}، ردیف {number}: یک نشانهٔ نقل‌قول بسته نشده است. آن را ببندید یا حذف کنید.</translation></message>
<message><location filename="../layers/tables/delimited.py"/>
  <source>{table}, row {number} has {count} cells, but the header has {width}. Name every column, and put quotation marks round a value that contains {sign!r}.</source>
  <translation>{table}، ردیف {number} تعداد {count} خانه دارد، ولی سرستون {width} خانه. همهٔ ستون‌ها را نام‌گذاری کنید و مقداری را که {sign!r} دارد در نقل‌قول بگذارید.</translation></message>
<message><location filename="../layers/tables/header.py"/>
  <source>{table} is empty. It needs a header and a row for each item.</source>
  <translation>جدول {table} خالی است. به سرستون و یک ردیف برای هر مورد نیاز دارد.</translation></message>
<message><location filename="../layers/tables/keys.py"/>
  <source>{where}: '{name}' is listed twice. Keep one row.</source>
  <translation>{where}: «{name}» دو بار آمده است. یک ردیف را نگه دارید.</translation></message>
<message><location filename="../layers/tables/keys.py"/>
  <source>{where}: '{column}' is {value:g}, outside {least:g} to {most:g}. Check its unit.</source>
  <translation>{where}: «{column}» برابر {value:g} و بیرون از {least:g} تا {most:g} است. واحد آن را بررسی کنید.</translation></message>
<message><location filename="../layers/tables/matching.py"/>
  <source>{table}: '{column}' states no unit, and is read in {unit}. If that is wrong, give the unit in its header or in COLUMNS.</source>
  <translation>{table}: «{column}» واحد ندارد و به {unit} خوانده می‌شود. اگر نادرست است، واحد را در سرستون یا در COLUMNS بدهید.</translation></message>
<message><location filename="../layers/tables/matching.py"/>
  <source>{table}: '{column}' is read, and not {others}.</source>
  <translation>{table}: «{column}» خوانده شد، نه {others}.</translation></message>
<message><location filename="../layers/tables/matching.py"/>
  <source>{table}: the column '{column}' has '{unit}' under its header. Give it one unit.</source>
  <translation>{table}: ستون «{column}» زیر سرستونش «{unit}» دارد. به آن یک واحد بدهید.</translation></message>
<message><location filename="../layers/tables/matching.py"/>
  <source>{table}: the column '{given}' is not read. If it means '{wanted}', rename it, or enter {given}={wanted} in COLUMNS.</source>
  <translation>{table}: ستون «{given}» خوانده نمی‌شود. اگر منظور «{wanted}» است، نامش را عوض کنید یا در COLUMNS بنویسید {given}={wanted}.</translation></message>
<message><location filename="../layers/tables/matching.py"/>
  <source>{table}: the column '{column}' is not read, since its unit is not known. Give one in its header, or in COLUMNS, as in {column}={unit}.</source>
  <translation>{table}: ستون «{column}» خوانده نمی‌شود، چون واحدش معلوم نیست. واحد را در سرستون یا در COLUMNS بدهید، مانند {column}={unit}.</translation></message>
<message><location filename="../layers/tables/meanings.py"/>
  <source>'{entry}' does not say what a column means. Write it as flow=m3/h or Q=flow (m3/h).</source>
  <translation>«{entry}» معنای ستونی را نمی‌گوید. آن را مانند flow=m3/h یا Q=flow (m3/h) بنویسید.</translation></message>
<message><location filename="../layers/tables/names.py"/>
  <source>{source} repeats names, so the later ones are now {names}.</source>
  <translation>در {source} نام‌ها تکراری‌اند، پس نام‌های بعدی اکنون {names} هستند.</translation></message>
<message><location filename="../layers/tables/numbers.py"/>
  <source>'{text}' could mean {first} or {second}</source>
  <translation>«{text}» می‌تواند {first} یا {second} باشد</translation></message>
<message><location filename="../layers/tables/numbers.py"/>
  <source>'{text}' is not a number</source>
  <translation>«{text}» عدد نیست</translation></message>
<message><location filename="../layers/tables/ogr_sources.py"/>
  <source>{table} has no sheet or layer '{sheet}'. Choose one of {names}.</source>
  <translation>فایل {table} برگه یا لایهٔ «{sheet}» ندارد. یکی از {names} را انتخاب کنید.</translation></message>
<message><location filename="../layers/tables/ogr_sources.py"/>
  <source>{table}: '{sheet}' was read, and not {others}. To choose another, add |layername= and its name to the path.</source>
  <translation>{table}: «{sheet}» خوانده شد، نه {others}. برای انتخاب دیگری، ‎|layername=‎ و نام آن را به مسیر فایل بیفزایید.</translation></message>
<message><location filename="../layers/tables/reading.py"/>
  <source>The table {path} does not exist. Check the path.</source>
  <translation>جدول {path} وجود ندارد. مسیر فایل را بررسی کنید.</translation></message>
<message><location filename="../layers/tables/reading.py"/>
  <source>{path} cannot be opened as a table: it may be empty, damaged or locked by a password. Save it again as XLSX, ODS or CSV.</source>
  <translation>فایل {path} به‌عنوان جدول باز نمی‌شود: شاید خالی، آسیب‌دیده یا رمزدار باشد. آن را دوباره به شکل XLSX، ODS یا CSV ذخیره کنید.</translation></message>
<message><location filename="../layers/tables/reading.py"/>
  <source>The layer {name} cannot be read. Repair its data source.</source>
  <translation>لایهٔ {name} خوانده نمی‌شود. منبع داده‌اش را تعمیر کنید.</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>{where} holds totals, and is left out.</source>
  <translation>{where} جمع ستون‌هاست و کنار گذاشته شد.</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>{table} has no column {missing}. Its columns are {present}. Add what is missing, or say in COLUMNS which of them it is.</source>
  <translation>{table} ستون {missing} را ندارد. ستون‌هایش {present} است. آنچه کم است بیفزایید، یا در COLUMNS بگویید کدام است.</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>{table} has more than one column '{column}'. Remove or rename all but one.</source>
  <translation>جدول {table} بیش از یک ستون «{column}» دارد. همه را جز یکی حذف کنید یا نامشان را عوض کنید.</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>{table}, row {number}</source>
  <translation>{table}، ردیف {number}</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>there is no value. Enter a number.</source>
  <translation>مقداری نیست. عددی وارد کنید.</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>the field mixes numbers and text, and QGIS cannot read it. Make all numbers.</source>
  <translation>این فیلد عدد و متن را با هم دارد و QGIS نمی‌تواند آن را بخواند. همه را عدد کنید.</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>{doubt}, and the table's other numbers do not settle it. Write it with no thousands separator, and if it has decimals, with a point and one more zero at the end.</source>
  <translation>{doubt}، و عددهای دیگر جدول ابهام را رفع نمی‌کنند. آن را بدون جداکنندهٔ هزارگان بنویسید، و اگر اعشار دارد، با نقطه و یک صفر اضافه در پایان.</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>'{text}' is neither yes nor no. Enter one of them.</source>
  <translation>«{text}» نه بله است و نه خیر. یکی از این دو را وارد کنید.</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>{where}, column '{column}': {cause}</source>
  <translation>{where}، ستون «{column}»: {cause}</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>'{text}' is a date. A spreadsheet turns a fraction such as 1/3 into one. Format the cell as a number, and enter =1/3 or a decimal.</source>
  <translation>«{text}» تاریخ است. صفحه‌گسترده کسری مانند 1/3 را به تاریخ تبدیل می‌کند. قالب خانه را عدد کنید و ‎=1/3‎ یا عدد اعشاری وارد کنید.</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>'{text}' is not a number in a known unit. Enter one in {unit}.</source>
  <translation>«{text}» عددی با واحد شناخته‌شده نیست. عددی به {unit} وارد کنید.</translation></message>
<message><location filename="../layers/tables/table.py"/>
  <source>'{text}' is not a number. Enter a number, without a unit.</source>
  <translation>«{text}» عدد نیست. عددی بدون واحد وارد کنید.</translation></message>
<message><location filename="../layers/tables/times.py"/>
  <source>{table}: the times are plain numbers. Name their column 'hour' or 'minute'.</source>
  <translation>{table}: زمان‌ها عدد ساده‌اند. نام ستونشان را «hour» یا «minute» بگذارید.</translation></message>
<message><location filename="../layers/tables/times.py"/>
  <source>{where}: '{text}' is not a time. Write it as 14:30 or 2024-03-21 14:30.</source>
  <translation>{where}: «{text}» زمان نیست. آن را به شکل 14:30 یا ‎2024-03-21 14:30‎ بنویسید.</translation></message>
<message><location filename="../layers/vectors/coordinates.py"/>
  <source>{where}: {value:g} is no {column} in degrees. Call projected coordinates 'x' and 'y'.</source>
  <translation>{where}: {value:g} یک {column} به درجه نیست. مختصات تصویری را 'x' و 'y' بنامید.</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>The layer '{name}' has no features.</source>
  <translation>لایهٔ «{name}» عارضه‌ای ندارد.</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>with no geometry, or a damaged one (skipped)</source>
  <translation>بدون هندسه یا با هندسهٔ آسیب‌دیده (کنار گذاشته شد)</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>that cannot be repaired or reprojected (skipped)</source>
  <translation>که تعمیر یا تبدیل مختصات نمی‌شود (کنار گذاشته شد)</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>Features of the layer '{name}': {counts}.</source>
  <translation>عوارض لایهٔ «{name}»: {counts}.</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>The layer '{name}' has no features in or near the study area.</source>
  <translation>لایهٔ «{name}» در منطقهٔ مطالعه یا نزدیک آن عارضه‌ای ندارد.</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>All lines of '{name}' are closed, and count as lines. If they are areas, run Lines to polygons on them.</source>
  <translation>همهٔ خط‌های «{name}» بسته‌اند و خط به شمار می‌آیند. اگر سطح‌اند، ابزار تبدیل خط به چندضلعی را روی آن‌ها اجرا کنید.</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>Closed lines of '{name}' that count as areas: {count}.</source>
  <translation>خط‌های بستهٔ «{name}» که سطح به شمار می‌آیند: {count}.</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>The layer '{name}' has no field '{field}'. Choose one of its fields: {fields}.</source>
  <translation>لایهٔ «{name}» فیلد «{field}» ندارد. یکی از فیلدهایش را انتخاب کنید: {fields}.</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>with Z or M values (flattened)</source>
  <translation>با مقادیر Z یا M (دوبعدی شد)</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>with curves (made straight segments)</source>
  <translation>با قوس (به پاره‌خط تبدیل شد)</translation></message>
<message><location filename="../layers/vectors/features.py"/>
  <source>with invalid geometry (repaired)</source>
  <translation>با هندسهٔ نامعتبر (تعمیر شد)</translation></message>
<message><location filename="../layers/vectors/opening.py"/>
  <source>{file}: the folders {names} are read as one layer.</source>
  <translation>{file}: پوشه‌های {names} یک لایه خوانده می‌شوند.</translation></message>
<message><location filename="../layers/vectors/opening.py"/>
  <source>{file} holds the layers {names}. Choose one, as in '{file}|layername={first}'.</source>
  <translation>{file} لایه‌های {names} را دارد. یکی را برگزینید، مانند '{file}|layername={first}'.</translation></message>
<message><location filename="../layers/weighting/build.py"/>
  <source>Reused from an earlier run: the scores of {reused} of the {count} criteria.</source>
  <translation>از اجرایی پیشین دوباره به کار رفت: امتیازهای {reused} معیار از {count} معیار.</translation></message>
<message><location filename="../layers/weighting/build.py"/>
  <source>Reused from an earlier run: the prices of {reused} of the {count} priced criteria.</source>
  <translation>از اجرایی پیشین دوباره به کار رفت: قیمت‌های {reused} معیار از {count} معیار قیمت‌دار.</translation></message>
<message><location filename="../layers/weighting/burning.py"/>
  <source>features</source>
  <translation>عوارض</translation></message>
<message><location filename="../layers/weighting/combining.py"/>
  <source>Reused from an earlier run: the cost surface.</source>
  <translation>از اجرایی پیشین دوباره به کار رفت: سطح هزینه.</translation></message>
<message><location filename="../layers/weighting/combining.py"/>
  <source>Every cell is forbidden, by a barrier or because the DEM has no height there. Check the barriers, their buffers and the extent.</source>
  <translation>همهٔ سلول‌ها ممنوع‌اند، یا به سبب مانع یا چون مدل ارتفاعی در آنجا ارتفاع ندارد. موانع، حریم آن‌ها و محدوده را بررسی کنید.</translation></message>
<message><location filename="../layers/weighting/combining.py"/>
  <source>Routes may use {share:.1%} of the grid.</source>
  <translation>مسیرها می‌توانند از {share:.1%} شبکهٔ سلولی بگذرند.</translation></message>
<message><location filename="../layers/weighting/combining.py"/>
  <source>its layer leaves {share:.3g}% of the passable ground uncovered, which scores {score:g}. To choose another score, set GAP_SCORE or add a pair such as 'outside:1'.</source>
  <translation>لایهٔ آن {share:.3g}% از زمین قابل عبور را نمی‌پوشاند و آنجا امتیاز {score:g} می‌گیرد. برای امتیازی دیگر، GAP_SCORE را تنظیم کنید یا جفتی مانند «outside:1» بیفزایید.</translation></message>
<message><location filename="../layers/weighting/combining.py"/>
  <source>its layer covers no cell of the grid.</source>
  <translation>لایهٔ آن هیچ سلولی از شبکه را نمی‌پوشاند.</translation></message>
<message><location filename="../layers/weighting/comparisons.py"/>
  <source>{table} holds no judgements. Compare at least two names.</source>
  <translation>در {table} قضاوتی نیست. دست‌کم دو نام را مقایسه کنید.</translation></message>
<message><location filename="../layers/weighting/comparisons.py"/>
  <source>{where}: '{a}' against '{b}' is {value}, outside the scale of 1/9 to 9. Such judgements ({count} in all) are used as they are.</source>
  <translation>{where}: «{a}» در برابر «{b}» {value} و بیرون از مقیاس 1/9 تا 9 است. چنین قضاوت‌هایی (در مجموع {count}) همان‌گونه که هستند به کار می‌روند.</translation></message>
<message><location filename="../layers/weighting/comparisons.py"/>
  <source>{where}: the name is empty or repeated. Give each its own.</source>
  <translation>{where}: نام خالی یا تکراری است. به هر یک نامی جداگانه بدهید.</translation></message>
<message><location filename="../layers/weighting/comparisons.py"/>
  <source>{table}: '{first}' and '{second}' count as two names. Spell one name in one way.</source>
  <translation>{table}: «{first}» و «{second}» دو نام به شمار می‌آیند. هر نام را به یک شکل بنویسید.</translation></message>
<message><location filename="../layers/weighting/comparisons.py"/>
  <source>{where} has no value and counts as a missing judgement.</source>
  <translation>{where} مقدار ندارد و قضاوت جاافتاده به شمار می‌آید.</translation></message>
<message><location filename="../layers/weighting/comparisons.py"/>
  <source>{table} needs the columns 'a', 'b' and 'value', or a square matrix with the same names in its first row and column. Its columns are {columns}.</source>
  <translation>جدول {table} به ستون‌های «a»، «b» و «value» نیاز دارد، یا به ماتریسی مربعی با نام‌های یکسان در نخستین ردیف و ستون. ستون‌های آن {columns} است.</translation></message>
<message><location filename="../layers/weighting/comparisons.py"/>
  <source>{table}: the matrix's rows and columns differ in {names}. Give every name both a row and a column, and remove totals and notes.</source>
  <translation>{table}: ردیف‌ها و ستون‌های ماتریس در {names} فرق دارند. به هر نام هم ردیف و هم ستون بدهید، و جمع‌ها و یادداشت‌ها را حذف کنید.</translation></message>
<message><location filename="../layers/weighting/comparisons.py"/>
  <source>{where}: {value:.0f} is a spreadsheet's number for a date, which it makes of a fraction such as 1/3. Enter =1/3 or a decimal.</source>
  <translation>{where}: {value:.0f} عددی است که صفحه‌گسترده برای تاریخ به کار می‌برد و آن را از کسری مانند 1/3 می‌سازد. ‎=1/3‎ یا عدد اعشاری وارد کنید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>{table} has no criteria. Add a row for each.</source>
  <translation>در {table} معیاری نیست. برای هر معیار یک ردیف بیفزایید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>an earlier row has the same name. Give each criterion its own.</source>
  <translation>ردیفی پیش‌تر همین نام را دارد. به هر معیار نامی جداگانه بدهید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>its rule reads no field, so 'field' is ignored.</source>
  <translation>قاعدهٔ آن فیلدی نمی‌خواند، پس «field» نادیده گرفته می‌شود.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>it names no layer, and there is no DEM. Give one or the other.</source>
  <translation>لایه‌ای را نام نبرده و مدل ارتفاعی هم نیست. یکی از این دو را بدهید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>{where} has no name. Give the criterion one.</source>
  <translation>{where} نام ندارد. به معیار نامی بدهید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>{where}: '{rule}' is not a rule. Use one of {rules}.</source>
  <translation>{where}: «{rule}» قاعده نیست. یکی از {rules} را به کار ببرید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>'min_angle' is for the rule 'crossing'. Add such a row for this layer.</source>
  <translation>«min_angle» برای قاعدهٔ «crossing» است. چنین ردیفی برای این لایه بیفزایید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>'min_angle' is {value:g}. Enter 0 to 90 degrees.</source>
  <translation>«min_angle» برابر {value:g} است. از 0 تا 90 درجه وارد کنید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>'{column}' is {value:g}. Enter 0 or more.</source>
  <translation>مقدار «{column}» برابر {value:g} است. 0 یا بیشتر وارد کنید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>barriers, crossings and followed lines count in full, so 'weight' is ignored.</source>
  <translation>مانع‌ها، تقاطع‌ها و خط‌های دنبال‌شده کامل به حساب می‌آیند، پس «weight» نادیده گرفته می‌شود.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>The rule '{rule}' needs a layer. Name one in 'layer'.</source>
  <translation>قاعدهٔ «{rule}» به لایه نیاز دارد. لایه‌ای را در «layer» نام ببرید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>'follow' and 'min_angle' need the lines themselves. Name a vector layer.</source>
  <translation>«follow» و «min_angle» به خود خط‌ها نیاز دارند. یک لایهٔ برداری نام ببرید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>On a raster, only 'distance' and 'barrier' take a buffer. Clear 'buffer_m'.</source>
  <translation>روی رستر، تنها «distance» و «barrier» حریم می‌پذیرند. «buffer_m» را خالی کنید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>The rule '{rule}' needs a raster of heights, and '{name}' is a vector layer. Clear 'layer' to use the DEM.</source>
  <translation>قاعدهٔ «{rule}» به رستر ارتفاع نیاز دارد و «{name}» لایهٔ برداری است. برای استفاده از مدل ارتفاعی، «layer» را خالی کنید.</translation></message>
<message><location filename="../layers/weighting/criteria_table.py"/>
  <source>Its scores depend on an attribute of '{name}'. Enter one of {fields} in 'field'.</source>
  <translation>امتیازهای آن به یکی از ویژگی‌های «{name}» بستگی دارد. یکی از {fields} را در «field» وارد کنید.</translation></message>
<message><location filename="../layers/weighting/layer_lookup.py"/>
  <source>'{text}' stands for one of LAYERS, which holds {count}. Add the layer there.</source>
  <translation>«{text}» به یکی از LAYERS اشاره دارد که {count} لایه دارد. لایه را به آنجا بیفزایید.</translation></message>
<message><location filename="../layers/weighting/layer_lookup.py"/>
  <source>The loaded layers are {names}.</source>
  <translation>لایه‌های بارگذاری‌شده: {names}.</translation></message>
<message><location filename="../layers/weighting/layer_lookup.py"/>
  <source>There is no file {path}, and no layer named '{text}'. Correct the column 'layer'.</source>
  <translation>نه فایل {path} هست و نه لایه‌ای به نام «{text}». ستون «layer» را اصلاح کنید.</translation></message>
<message><location filename="../layers/weighting/layer_lookup.py"/>
  <source>More than one layer is named '{text}'. Rename all but one.</source>
  <translation>بیش از یک لایه «{text}» نام دارد. نام همه را جز یکی عوض کنید.</translation></message>
<message><location filename="../layers/weighting/layer_lookup.py"/>
  <source>The raster '{name}' has no band '{field}'. Clear 'field', or enter a number from 1 to {count}.</source>
  <translation>رستر «{name}» باند «{field}» ندارد. «field» را خالی کنید، یا عددی از 1 تا {count} وارد کنید.</translation></message>
<message><location filename="../layers/weighting/layer_lookup.py"/>
  <source>'{name}' cannot be read as a vector or raster layer. Repair or replace it.</source>
  <translation>«{name}» به‌عنوان لایهٔ برداری یا رستری خوانده نمی‌شود. آن را تعمیر یا جایگزین کنید.</translation></message>
<message><location filename="../layers/weighting/layer_lookup.py"/>
  <source>'{name}' is a table with no geometry. Name a map layer.</source>
  <translation>«{name}» جدولی بدون هندسه است. یک لایهٔ نقشه را نام ببرید.</translation></message>
<message><location filename="../layers/weighting/parts.py"/>
  <source>no data</source>
  <translation>بدون داده</translation></message>
<message><location filename="../layers/weighting/parts.py"/>
  <source>outside</source>
  <translation>بیرون</translation></message>
<message><location filename="../layers/weighting/raster_rules.py"/>
  <source>The raster '{name}' has cells of -9999 that are not declared as NoData. They are treated as NoData.</source>
  <translation>رستر «{name}» سلول‌هایی با مقدار ‎-9999‎ دارد که NoData اعلام نشده‌اند. NoData به شمار می‌آیند.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>a barrier cannot be passed at any price. Clear 'prices', or use 'classes'.</source>
  <translation>از مانع به هیچ بهایی نمی‌توان گذشت. «prices» را پاک کنید یا «classes» را به کار ببرید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>all of a barrier is forbidden, so 'scores' is ignored.</source>
  <translation>سراسر مانع ممنوع است، پس «scores» نادیده گرفته می‌شود.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>some scores lie outside 1 to 9. They are used as they are.</source>
  <translation>برخی امتیازها بیرون از 1 تا 9 هستند. همان‌گونه که هستند به کار می‌روند.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>only features are crossed, so 'outside' has no charge. Remove it.</source>
  <translation>تنها عوارض قطع می‌شوند، پس «outside» هزینه‌ای ندارد. آن را حذف کنید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>off its lines the other criteria apply, so 'outside' has no use. Remove it.</source>
  <translation>بیرون از خط‌های آن معیارهای دیگر حاکم‌اند، پس «outside» کاربردی ندارد. آن را بردارید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>it has no scores. Enter pairs such as '{example}'.</source>
  <translation>امتیاز ندارد. جفت‌هایی مانند «{example}» وارد کنید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>a key such as 18% is read as 0.18. If the layer holds 18, write that.</source>
  <translation>کلیدی مانند 18% برابر 0.18 خوانده می‌شود. اگر مقدار لایه 18 است، همان را بنویسید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>'*' is for classes. Scores stay flat beyond the last number: remove it.</source>
  <translation>«*» برای طبقه‌هاست. امتیاز پس از آخرین عدد ثابت می‌ماند: آن را حذف کنید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>two keys in 'scores' are the same number. Keep one.</source>
  <translation>دو کلید در «scores» یک عددند. یکی را نگه دارید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>'{pair}' in 'scores' is not one pair. Write key:score, with ';' between pairs.</source>
  <translation>«{pair}» در «scores» یک جفت نیست. به شکل کلید:امتیاز بنویسید و جفت‌ها را با «;» جدا کنید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>'scores' gives '{key}' twice. Keep one.</source>
  <translation>در «scores» کلید «{key}» دو بار آمده است. یکی را نگه دارید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>the score in '{pair}' is negative. Enter 0 or more.</source>
  <translation>امتیاز در «{pair}» منفی است. 0 یا بیشتر وارد کنید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>'{text}' in 'scores' is no length. Enter metres.</source>
  <translation>«{text}» در 'scores' طول نیست. به متر وارد کنید.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>in 'scores', {doubt}. Write it with no thousands separator, and if it has decimals, with a point and one more zero at the end.</source>
  <translation>در «scores»، {doubt}. آن را بدون جداکنندهٔ هزارگان بنویسید، و اگر اعشار دارد، با نقطه و یک صفر اضافه در پایان.</translation></message>
<message><location filename="../layers/weighting/score_pairs.py"/>
  <source>'{text}' in 'scores' is not a number. Enter a number, without a unit.</source>
  <translation>«{text}» در «scores» عدد نیست. عددی بدون واحد وارد کنید.</translation></message>
<message><location filename="../layers/weighting/scorer.py"/>
  <source>'scores' does not cover these values of '{layer}': {values}. Add a score for each, or '*' for any other value.</source>
  <translation>ستون «scores» این مقادیر «{layer}» را پوشش نمی‌دهد: {values}. برای هر یک امتیازی بیفزایید، یا «*» برای هر مقدار دیگر.</translation></message>
<message><location filename="../layers/weighting/scorer.py"/>
  <source>With no 'scores', the values of '{layer}' are the scores, and it has {value:g} at {place}. Costs must be zero or more: correct the layer, or enter breakpoints.</source>
  <translation>بدون «scores»، مقادیر «{layer}» خود امتیازند، و این لایه در {place} مقدار {value:g} دارد. هزینه باید صفر یا بیشتر باشد: لایه را اصلاح کنید، یا نقاط شکست را وارد کنید.</translation></message>
<message><location filename="../layers/weighting/suitability.py"/>
  <source>The suitability raster '{name}' is empty or has one value throughout, so it tells no ground from any other. Choose another raster, or leave it out.</source>
  <translation>رستر تناسب «{name}» خالی است یا همه‌جا یک مقدار دارد، پس میان زمین‌ها فرقی نمی‌گذارد. رستر دیگری انتخاب کنید، یا آن را کنار بگذارید.</translation></message>
<message><location filename="../layers/weighting/suitability.py"/>
  <source>A suitability of {low:g} scores 9, and one of {high:g} scores 1.</source>
  <translation>تناسب {low:g} امتیاز 9 و تناسب {high:g} امتیاز 1 می‌گیرد.</translation></message>
<message><location filename="../layers/weighting/vector_rules.py"/>
  <source>no feature in the study area is {unused}, while '*' covers {others}. Check the spelling.</source>
  <translation>هیچ عارضه‌ای در منطقهٔ مطالعه {unused} نیست، در حالی که «*» شامل {others} می‌شود. املا را بررسی کنید.</translation></message>
<message><location filename="../layers/weighting/vector_rules.py"/>
  <source>feature {id}</source>
  <translation>عارضهٔ {id}</translation></message>
<message><location filename="../layers/weighting/vector_rules.py"/>
  <source>features with no '{field}' are skipped ({count:,}).</source>
  <translation>عوارض بدون «{field}» کنار گذاشته شدند ({count:,}).</translation></message>
<message><location filename="../layers/weighting/vector_rules.py"/>
  <source>In the field '{field}' of '{layer}', feature {id}, {cause}. Correct it, or use 'classes'.</source>
  <translation>در فیلد «{field}» از «{layer}»، عارضهٔ {id}، {cause}. آن را اصلاح کنید، یا «classes» را به کار ببرید.</translation></message>
<message><location filename="../layers/weighting/weights.py"/>
  <source>The weights come from the comparisons, and not from the column 'weight'.</source>
  <translation>وزن‌ها از مقایسه‌ها می‌آیند، نه از ستون «weight».</translation></message>
<message><location filename="../layers/weighting/weights.py"/>
  <source>{where}: give each weighted criterion once, with 0 or more. '{name}' does not fit.</source>
  <translation>{where}: هر معیار وزن‌دار را یک بار و با مقدار 0 یا بیشتر بدهید. «{name}» جور درنمی‌آید.</translation></message>
<message><location filename="../layers/wells/input.py"/>
  <source>{where} has no '{column}', and the raster has no value there. Fill it in.</source>
  <translation>{where} مقدار «{column}» ندارد و رستر هم در آنجا مقداری ندارد. آن را پر کنید.</translation></message>
<message><location filename="../layers/wells/input.py"/>
  <source>{where}: the depth is {depth:g} m, the water {level:.6g} m and the bedrock {bedrock:.6g} m. All are measured down from the ground, and no well passes the bedrock.</source>
  <translation>{where}: عمق {depth:g} متر، آب {level:.6g} متر و سنگ کف {bedrock:.6g} متر است. همه از سطح زمین به پایین اندازه گرفته می‌شوند و هیچ چاهی از سنگ کف نمی‌گذرد.</translation></message>
<message><location filename="../layers/wells/input.py"/>
  <source>{where} needs 'from_name' and 'to_name', unless wells and pipes are both layers.</source>
  <translation>{where} به «from_name» و «to_name» نیاز دارد، مگر آنکه چاه‌ها و لوله‌ها هر دو لایه باشند.</translation></message>
<message><location filename="../layers/wells/input.py"/>
  <source>The collector has several free ends: {places}.</source>
  <translation>خط جمع‌آوری چند سر آزاد دارد: {places}.</translation></message>
<message><location filename="../layers/wells/output.py"/>
  <source>Wells</source>
  <translation>چاه‌ها</translation></message>
<message><location filename="../layers/wells/output.py"/>
  <source>Collector</source>
  <translation>خط جمع‌آوری</translation></message>
<message><location filename="../layers/wells/style.py"/>
  <source>Deepen</source>
  <translation>کف‌شکنی</translation></message>
<message><location filename="../layers/wells/style.py"/>
  <source>New well</source>
  <translation>چاه جدید</translation></message>
<message><location filename="../layers/wells/style.py"/>
  <source>Keep as it is</source>
  <translation>بدون تغییر</translation></message>
<message><location filename="../layers/wells/style.py"/>
  <source>Shut</source>
  <translation>بستن</translation></message>
<message><location filename="../layers/wells/style.py"/>
  <source>Not drilled</source>
  <translation>حفر نشده</translation></message>
<message><location filename="../layers/writing/geopackage.py"/>
  <source>{path} cannot be changed ({cause}), and is left as it was. Check that the disk has room, and close the file in other programs.</source>
  <translation>{path} را نمی‌توان تغییر داد ({cause}) و همان‌گونه که بود ماند. بررسی کنید دیسک جا داشته باشد و فایل را در برنامه‌های دیگر ببندید.</translation></message>
<message><location filename="../layers/writing/geopackage.py"/>
  <source>{path} exists and is not a GeoPackage. Remove it, or choose another name.</source>
  <translation>فایل {path} وجود دارد و GeoPackage نیست. آن را حذف کنید، یا نام دیگری انتخاب کنید.</translation></message>
<message><location filename="../layers/writing/raster_files.py"/>
  <source>{file} cannot be written. Choose GeoTIFF (.tif).</source>
  <translation>فایل {file} نوشته نمی‌شود. قالب GeoTIFF (.tif) را انتخاب کنید.</translation></message>
<message><location filename="../layers/writing/vector_files.py"/>
  <source>{file} holds only shapes: its format has no attributes.</source>
  <translation>فایل {file} تنها شکل‌ها را دارد: قالب آن اطلاعات توصیفی ندارد.</translation></message>
<message><location filename="../layers/writing/vector_files.py"/>
  <source>{file} cannot be written: {cause}. Choose another format, such as GeoPackage.</source>
  <translation>فایل {file} نوشته نمی‌شود: {cause}. قالب دیگری مانند GeoPackage انتخاب کنید.</translation></message>
<message><location filename="../layers/writing/vector_files.py"/>
  <source>A Shapefile allows 10 characters in a field's name, so {file} has {changes}. The units are unchanged. A GeoPackage keeps the full names.</source>
  <translation>نام فیلد در Shapefile حداکثر 10 نویسه است، پس {file} این تغییرها را دارد: {changes}. واحدها تغییر نکرده‌اند. GeoPackage نام‌های کامل را نگه می‌دارد.</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>passed</source>
  <translation>درست</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>failed</source>
  <translation>ناموفق</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>wrong answer</source>
  <translation>پاسخ نادرست</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>These do not work</source>
  <translation>این‌ها کار نمی‌کنند</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Every package loads, and every case gives its known answer.</source>
  <translation>همهٔ بسته‌ها بارگذاری می‌شوند و هر نمونه پاسخ معلوم خود را می‌دهد.</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Part</source>
  <translation>بخش</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Known case</source>
  <translation>نمونهٔ معلوم</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Result</source>
  <translation>نتیجه</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Found</source>
  <translation>به‌دست‌آمده</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Expected</source>
  <translation>مورد انتظار</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Package</source>
  <translation>بسته</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Version</source>
  <translation>نسخه</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Loads from</source>
  <translation>محل بارگذاری</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Known cases</source>
  <translation>نمونه‌های معلوم</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Versions and paths</source>
  <translation>نسخه‌ها و مسیرها</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Tracebacks</source>
  <translation>ردگیری خطاها</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Check of the installation</source>
  <translation>گزارش بررسی نصب</translation></message>
<message><location filename="../reports/checking/report.py"/>
  <source>Attach this file when you report a bug.</source>
  <translation>هنگام گزارش اشکال، این فایل را پیوست کنید.</translation></message>
<message><location filename="../reports/frame.py"/>
  <source>Warnings from this run</source>
  <translation>هشدارهای این اجرا</translation></message>
<message><location filename="../reports/frame.py"/>
  <source>Made with Qanat for QGIS.</source>
  <translation>ساخته‌شده با قنات برای QGIS. متن فارسی ترجمهٔ ماشینی است.</translation></message>
<message><location filename="../reports/gas/charts.py"/>
  <source>Existing</source>
  <translation>موجود</translation></message>
<message><location filename="../reports/gas/charts.py"/>
  <source>Compressor station</source>
  <translation>ایستگاه تقویت فشار</translation></message>
<message><location filename="../reports/gas/charts.py"/>
  <source>Demand</source>
  <translation>مصرف</translation></message>
<message><location filename="../reports/gas/charts.py"/>
  <source>Map</source>
  <translation>نقشه</translation></message>
<message><location filename="../reports/gas/charts.py"/>
  <source>The network when all is built.</source>
  <translation>شبکه پس از ساخت کامل.</translation></message>
<message><location filename="../reports/gas/charts.py"/>
  <source>Pressure (bar)</source>
  <translation>فشار (بار)</translation></message>
<message><location filename="../reports/gas/charts.py"/>
  <source>Distance along the pipe (km)</source>
  <translation>فاصله در طول لوله (کیلومتر)</translation></message>
<message><location filename="../reports/gas/charts.py"/>
  <source>Mm³ a day</source>
  <translation>میلیون مترمکعب در روز</translation></message>
<message><location filename="../reports/gas/charts.py"/>
  <source>Period {period}, the peak, along the greatest flow from the largest source. Each jump is a station.</source>
  <translation>دورهٔ {period}، دورهٔ اوج، در امتداد بیشترین جریان از بزرگ‌ترین منبع. هر جهش یک ایستگاه است.</translation></message>
<message><location filename="../reports/gas/charts.py"/>
  <source>Pressure along the trunk</source>
  <translation>فشار در طول خط اصلی</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>A gas transmission network</source>
  <translation>شبکهٔ انتقال گاز</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Pipes, compressor stations and when to build them</source>
  <translation>لوله‌ها، ایستگاه‌های تقویت فشار و زمان ساخت آن‌ها</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>New pipe: {length} km. New compressor units: {units}. No network whose gas costs as little can be built for less than {bound}, which is {gap:.1%} under this one.</source>
  <translation>لولهٔ جدید: {length} کیلومتر. واحدهای کمپرسور جدید: {units}. هیچ شبکه‌ای که هزینهٔ گاز آن به همین اندازه کم باشد با کمتر از {bound} ساخته نمی‌شود، که {gap:.1%} کمتر از این شبکه است.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>New pipe: {length} km. New compressor units: {units}. No network can be built for less than {bound}, so a better design could save at most {gap:.1%}.</source>
  <translation>لولهٔ تازه: {length} کیلومتر. واحدهای کمپرسور تازه: {units}. هیچ شبکه‌ای با کمتر از {bound} ساخته نمی‌شود، پس طرح بهتر حداکثر {gap:.1%} صرفه‌جویی می‌کند.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Build cost</source>
  <translation>هزینهٔ ساخت</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>With gas and transport</source>
  <translation>با گاز و انتقال</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Peak demand</source>
  <translation>اوج مصرف</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>{flow} Mm³ a day</source>
  <translation>{flow} میلیون مترمکعب در روز</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Recommendation</source>
  <translation>پیشنهاد</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>The build cost is pipes, land and stations, with their operation.</source>
  <translation>هزینهٔ ساخت شامل لوله، زمین و ایستگاه‌ها، با بهره‌برداری آن‌هاست.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>At the peak the stations burn {flow} Mm³ a day, {share:.1%} of the demand. Their fuel costs {cost} over the {days} days studied; a longer study would favour wider pipes. The bound leaves fuel out, so pipe that is bought to save it widens the gap.</source>
  <translation>در اوج، ایستگاه‌ها روزانه {flow} میلیون متر مکعب می‌سوزانند که {share:.1%} تقاضاست. هزینهٔ سوخت آن‌ها در {days} روزِ بررسی‌شده {cost} است؛ دورهٔ بررسی بلندتر به سود لوله‌های قطورتر خواهد بود. کران سوخت را در بر نمی‌گیرد، پس لوله‌ای که برای صرفه‌جویی در آن خریده شود شکاف را بیشتر می‌کند.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Period</source>
  <translation>دوره</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Pipe laid</source>
  <translation>لوله‌گذاری</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Units added</source>
  <translation>واحدهای افزوده</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Power</source>
  <translation>توان</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Stations</source>
  <translation>ایستگاه‌ها</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Operation of stations</source>
  <translation>بهره‌برداری ایستگاه‌ها</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Operation of pipes</source>
  <translation>بهره‌برداری لوله‌ها</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Regulators</source>
  <translation>رگولاتورها</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Transport</source>
  <translation>انتقال</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Fuel</source>
  <translation>سوخت</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Total</source>
  <translation>جمع</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Present worth</source>
  <translation>ارزش فعلی</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Change</source>
  <translation>تغییر</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Difference</source>
  <translation>اختلاف</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Only {size}</source>
  <translation>تنها {size}</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>none found</source>
  <translation>یافت نشد</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Each was searched again from the design, more briefly, so it may be further from its own best.</source>
  <translation>هر یک با شروع از این طرح و کوتاه‌تر جست‌وجو شد، پس شاید از بهترین حالت خود دورتر باشد.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Other prices and sizes</source>
  <translation>بهاها و قطرهای دیگر</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Length</source>
  <translation>طول</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Units</source>
  <translation>واحدها</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Build cost without land</source>
  <translation>هزینهٔ ساخت بدون زمین</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>This design's additions</source>
  <translation>افزوده‌های این طرح</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>This design</source>
  <translation>این طرح</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>The given network</source>
  <translation>شبکهٔ داده‌شده</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Against a given network</source>
  <translation>مقایسه با شبکهٔ داده‌شده</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>It is priced as if it were new and all its units ran. Whether it meets these demands is not checked.</source>
  <translation>با این فرض قیمت‌گذاری شده که نو باشد و همهٔ واحدهایش کار کنند. تأمین این مصرف‌ها با آن بررسی نشده است.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Regulators lower the pressure at {nodes}.</source>
  <translation>رگولاتورها فشار را در {nodes} کاهش می‌دهند.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>A separate solution of the exact equations keeps every limit in every period, and differs by at most {misfit:.4f} bar.</source>
  <translation>حل جداگانهٔ معادلات دقیق، همهٔ حدود را در همهٔ دوره‌ها رعایت می‌کند و حداکثر {misfit:.4f} بار اختلاف دارد.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>The design is the best found by annealing. Pipes meet only at nodes, with up to {lines} new lines between two.</source>
  <translation>این طرح بهترین یافتهٔ تبرید شبیه‌سازی‌شده است. لوله‌ها تنها در گره‌ها به هم می‌رسند، با حداکثر {lines} خط جدید میان دو گره.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>With so many nodes, only near ones may be joined. The bound holds for those pairs.</source>
  <translation>با این تعداد گره، تنها گره‌های نزدیک به هم وصل می‌شوند. کران برای همین جفت‌ها معتبر است.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>They are not priced.</source>
  <translation>بهای آن‌ها حساب نشده است.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Flow is steady and at one temperature. Stations have no spare units.</source>
  <translation>جریان پایا و هم‌دماست. ایستگاه‌ها واحد یدکی ندارند.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>The ground is level.</source>
  <translation>زمین تراز است.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Pipes slope evenly between nodes.</source>
  <translation>شیب لوله‌ها میان گره‌ها یکنواخت است.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Fuel is bought but not carried, so real pressures are lower. DEMAND_MARGIN can leave room.</source>
  <translation>سوخت خریده می‌شود اما جزو جریان لوله‌ها نیست، پس فشارهای واقعی کمترند. با DEMAND_MARGIN می‌توان برای آن جا گذاشت.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Stations burn no gas.</source>
  <translation>ایستگاه‌ها گاز نمی‌سوزانند.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Price of a new station's site</source>
  <translation>بهای ساختگاه یک ایستگاه نو</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Price of a regulator</source>
  <translation>بهای یک رگولاتور</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Fuel for a MWh of compression (m³)</source>
  <translation>سوخت هر مگاوات‌ساعت تراکم (متر مکعب)</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Price of fuel (a million m³)</source>
  <translation>بهای سوخت (هر میلیون متر مکعب)</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Pressure</source>
  <translation>فشار</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Price of a compressor unit</source>
  <translation>بهای یک واحد کمپرسور</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Capacity of a unit (million m³ a day)</source>
  <translation>ظرفیت هر واحد (میلیون مترمکعب در روز)</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Days in a period</source>
  <translation>تعداد روز هر دوره</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>A km of {size}</source>
  <translation>هر کیلومتر {size}</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Costs are in the currency of the pipe catalogue. The default prices are in billions of tomans.</source>
  <translation>هزینه‌ها به واحد پول کاتالوگ لوله‌اند. بهاهای پیش‌فرض به میلیارد تومان‌اند.</translation></message>
<message><location filename="../reports/gas/report.py"/>
  <source>Basis and limits</source>
  <translation>مبانی و محدودیت‌ها</translation></message>
<message><location filename="../reports/hydraulics/alternatives.py"/>
  <source>Each route is shown with its own design of least life-cycle cost.</source>
  <translation>هر مسیر با طرحی از خودش که کمترین هزینهٔ چرخهٔ عمر را دارد نشان داده شده است.</translation></message>
<message><location filename="../reports/hydraulics/alternatives.py"/>
  <source>The other routes are under 'Routes compared'.</source>
  <translation>مسیرهای دیگر زیر «مقایسهٔ مسیرها» آمده‌اند.</translation></message>
<message><location filename="../reports/hydraulics/alternatives.py"/>
  <source>Alternatives</source>
  <translation>گزینه‌های دیگر</translation></message>
<message><location filename="../reports/hydraulics/alternatives.py"/>
  <source>Along lines</source>
  <translation>در امتداد خط‌ها</translation></message>
<message><location filename="../reports/hydraulics/alternatives.py"/>
  <source>Across country</source>
  <translation>از میان اراضی</translation></message>
<message><location filename="../reports/hydraulics/alternatives.py"/>
  <source>recommended</source>
  <translation>پیشنهادی</translation></message>
<message><location filename="../reports/hydraulics/alternatives.py"/>
  <source>breaks a rule</source>
  <translation>قاعده‌ای را می‌شکند</translation></message>
<message><location filename="../reports/hydraulics/alternatives.py"/>
  <source>Life-cycle cost (millions)</source>
  <translation>هزینهٔ چرخهٔ عمر (میلیون)</translation></message>
<message><location filename="../reports/hydraulics/alternatives.py"/>
  <source>Life-cycle cost (thousands)</source>
  <translation>هزینهٔ چرخهٔ عمر (هزار)</translation></message>
<message><location filename="../reports/hydraulics/alternatives.py"/>
  <source>Life-cycle cost against land cost. Lower and further left is better.</source>
  <translation>هزینهٔ چرخهٔ عمر در برابر هزینهٔ زمین. پایین‌تر و چپ‌تر بهتر است.</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Detail</source>
  <translation>جزئیات</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>full</source>
  <translation>کامل</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>pipes and pumps only</source>
  <translation>فقط لوله و پمپ</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Pressure at the source</source>
  <translation>فشار در منبع</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Velocity</source>
  <translation>سرعت</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Greatest friction in a new pipe</source>
  <translation>بیشترین افت اصطکاکی در لولهٔ جدید</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Price of land, a metre of score 1</source>
  <translation>بهای زمین، هر متر با امتیاز 1</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Price of a station</source>
  <translation>بهای هر ایستگاه</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Further price of a station, a kW</source>
  <translation>بهای اضافی ایستگاه، هر کیلووات</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Price of a break-pressure tank</source>
  <translation>بهای مخزن فشارشکن</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Pipes were chosen from the {count} of Qanat's built-in catalogue. Its prices are illustrative, and come from no supplier: give a catalogue of local prices before a budget is set.</source>
  <translation>لوله‌ها از میان {count} لولهٔ کاتالوگ داخلی قنات انتخاب شدند. بهاهای آن نمونه‌اند و از هیچ فروشنده‌ای نیستند: پیش از تعیین بودجه، کاتالوگی با بهاهای محلی بدهید.</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Pipes were chosen from the {count} in '{name}'.</source>
  <translation>لوله‌ها از میان {count} لولهٔ «{name}» انتخاب شدند.</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Internal diameter</source>
  <translation>قطر داخلی</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Roughness</source>
  <translation>زبری</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Rating</source>
  <translation>فشار مجاز</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Pipes used</source>
  <translation>لوله‌های به‌کاررفته</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Built-in prices stand for US dollars of 2025. Naming a currency converts nothing.</source>
  <translation>قیمت‌های پیش‌فرض به دلار آمریکا در سال 2025 هستند. نام‌بردن از واحد پول چیزی را تبدیل نمی‌کند.</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Multiplies this criterion's prices</source>
  <translation>بهاهای این معیار را ضرب می‌کند</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>given</source>
  <translation>داده‌شده</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>built-in</source>
  <translation>پیش‌فرض</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Meaning</source>
  <translation>معنا</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Origin</source>
  <translation>منشأ</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>Other prices and rules of thumb</source>
  <translation>بهاهای دیگر و قاعده‌های سرانگشتی</translation></message>
<message><location filename="../reports/hydraulics/basis.py"/>
  <source>{rate} at {size:g} mm</source>
  <translation>{rate} در {size:g} mm</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>No design needs pumping, so neither the energy price nor the discount rate matters.</source>
  <translation>هیچ طرحی به پمپاژ نیاز ندارد، پس بهای انرژی و نرخ تنزیل اثری ندارند.</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Capital against energy</source>
  <translation>سرمایه در برابر انرژی</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Each row changes one input alone, among the designs found. A dash means that no energy price, or no discount rate from 0 to 100%, brings that change.</source>
  <translation>هر ردیف تنها یک ورودی را تغییر می‌دهد، در میان طرح‌های یافته‌شده. خط تیره یعنی هیچ بهای انرژی، یا هیچ نرخ تنزیلی از 0 تا 100%، آن تغییر را پدید نمی‌آورد.</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>When the recommendation changes</source>
  <translation>پیشنهاد کِی تغییر می‌کند</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Capital cost (millions)</source>
  <translation>هزینهٔ سرمایه‌ای (میلیون)</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Capital cost (thousands)</source>
  <translation>هزینهٔ سرمایه‌ای (هزار)</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Energy (MWh a year)</source>
  <translation>انرژی (مگاوات‌ساعت در سال)</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>What more capital saves in energy.</source>
  <translation>صرفه‌جویی انرژی در ازای سرمایهٔ بیشتر.</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Another design on its route is 1% cheaper</source>
  <translation>طرح دیگری روی همین مسیر 1% ارزان‌تر است</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Another route is recommended</source>
  <translation>مسیر دیگری پیشنهاد می‌شود</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>If energy counts for</source>
  <translation>اگر اهمیت انرژی</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Energy price</source>
  <translation>بهای انرژی</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>a kWh</source>
  <translation>هر کیلووات‌ساعت</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Or discount rate</source>
  <translation>یا نرخ تنزیل</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>In favour of</source>
  <translation>به سود</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>less</source>
  <translation>کمتر شود</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>more</source>
  <translation>بیشتر شود</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>The energy price is {price:,.10g} a kWh, and the discount rate {rate:g}%.</source>
  <translation>بهای انرژی {price:,.10g} برای هر کیلووات‌ساعت و نرخ تنزیل {rate:g}% است.</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Route {route} stays recommended at any price and rate.</source>
  <translation>مسیر {route} با هر بها و نرخی پیشنهادی می‌ماند.</translation></message>
<message><location filename="../reports/hydraulics/energy.py"/>
  <source>Design {design} on route {route}</source>
  <translation>طرح {design} در مسیر {route}</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>The recommended design was written as an EPANET file and run. Its {count} nodes include the crests and low points that govern the pressure in each stretch of pipe.</source>
  <translation>طرح پیشنهادی به شکل فایل EPANET نوشته و اجرا شد. {count} گره آن، نقاط بلند و پستی را که فشار هر بخش لوله را تعیین می‌کنند در بر دارد.</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>The largest difference in head is {difference:.3f} m; {limit:g} m is allowed.</source>
  <translation>بیشترین اختلاف هد {difference:.3f} متر است؛ حد مجاز {limit:g} متر است.</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>The least pressure that EPANET finds is {pressure} m; the design calls for {limit:g} m.</source>
  <translation>کمترین فشاری که EPANET می‌یابد {pressure} متر است؛ طرح {limit:g} متر می‌خواهد.</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>EPANET agrees with the design</source>
  <translation>نتیجهٔ EPANET با طرح می‌خواند</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>EPANET disagrees with the design</source>
  <translation>نتیجهٔ EPANET با طرح نمی‌خواند</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>Node</source>
  <translation>گره</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>Design head</source>
  <translation>هد طرح</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>EPANET head</source>
  <translation>هد EPANET</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>Listed are the deliveries, the outlets of stations and tanks, and the worst node.</source>
  <translation>نقاط تحویل، خروجی ایستگاه‌ها و مخازن، و بدترین گره فهرست شده‌اند.</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>EPANET check</source>
  <translation>کنترل با EPANET</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>The heads are those at {hour}:00, when the pumping hours begin. EPANET then ran a peak day, and found each delivery's tank this full.</source>
  <translation>هدها مربوط به ساعت {hour}:00، آغاز ساعت‌های پمپاژ، هستند. سپس EPANET یک روز اوج را اجرا کرد و پُری مخزن هر نقطهٔ تحویل را چنین یافت.</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>At the start</source>
  <translation>در آغاز</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>Lowest</source>
  <translation>کمترین</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>Highest</source>
  <translation>بیشترین</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>After a day</source>
  <translation>پس از یک روز</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>refills</source>
  <translation>دوباره پر می‌شود</translation></message>
<message><location filename="../reports/hydraulics/epanet.py"/>
  <source>fails</source>
  <translation>ناموفق</translation></message>
<message><location filename="../reports/hydraulics/front_marks.py"/>
  <source>Overall front</source>
  <translation>جبههٔ کلی</translation></message>
<message><location filename="../reports/hydraulics/front_marks.py"/>
  <source>The axes span the designs within {margin:.0%} of the recommended life-cycle cost, and the best of the front. The layer PARETO holds all.</source>
  <translation>محورها طرح‌های تا {margin:.0%} هزینهٔ چرخهٔ عمر پیشنهادی و بهترین‌های جبهه را در بر می‌گیرند. لایهٔ PARETO همه را دارد.</translation></message>
<message><location filename="../reports/hydraulics/fronts.py"/>
  <source>Pipe cost (millions)</source>
  <translation>هزینهٔ لوله (میلیون)</translation></message>
<message><location filename="../reports/hydraulics/fronts.py"/>
  <source>Pipe cost (thousands)</source>
  <translation>هزینهٔ لوله (هزار)</translation></message>
<message><location filename="../reports/hydraulics/fronts.py"/>
  <source>Friction loss (m)</source>
  <translation>افت اصطکاکی (متر)</translation></message>
<message><location filename="../reports/hydraulics/fronts.py"/>
  <source>Wider pipes cost more and lose less head. Each dot is a feasible design. Of the {count:,} found, {front:,} are on the overall front: no other design, on any route, has both cheaper pipes and less loss.</source>
  <translation>لولهٔ بزرگ‌تر گران‌تر است و افت هد کمتری دارد. هر نقطه یک طرح شدنی است. از {count:,} طرح یافته‌شده، {front:,} روی جبههٔ کلی‌اند: هیچ طرح دیگری در هیچ مسیری هم لولهٔ ارزان‌تر و هم افت کمتر ندارد.</translation></message>
<message><location filename="../reports/hydraulics/fronts.py"/>
  <source>Designs along a route's front keep one pipe type through each leg. The design of least life-cycle cost may change pipe within a leg, and pays for stronger pipe where that saves a station or a tank, so it need not lie on the front.</source>
  <translation>طرح‌های جبههٔ هر مسیر در هر قطعه یک نوع لوله دارند. طرح با کمترین هزینهٔ چرخهٔ عمر ممکن است درون قطعه لوله را عوض کند، و هرجا ایستگاه یا مخزنی را حذف کند بهای لولهٔ محکم‌تر را می‌پردازد؛ پس لزوماً روی جبهه نیست.</translation></message>
<message><location filename="../reports/hydraulics/fronts.py"/>
  <source>Pipe cost against friction loss, and against life-cycle cost, for the same designs.</source>
  <translation>هزینهٔ لوله در برابر افت اصطکاکی و در برابر هزینهٔ چرخهٔ عمر، برای همان طرح‌ها.</translation></message>
<message><location filename="../reports/hydraulics/fronts.py"/>
  <source>Cost against head loss</source>
  <translation>هزینه در برابر افت هد</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>Long profile</source>
  <translation>پروفیل طولی</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>The pressure at any point is the height of the grade line above the ground. The line falls with friction, rises at a pump station, and drops at a break-pressure tank. The shut-off line is the head when the flow is stopped. The lower chart shows the pressures between their limits, and the band that an unchecked surge would sweep.</source>
  <translation>فشار در هر نقطه برابر ارتفاع خط گرادیان از زمین است. این خط با اصطکاک پایین می‌آید، در ایستگاه پمپاژ بالا می‌رود و در مخزن فشارشکن می‌افتد. خط قطع جریان، هد هنگام توقف جریان است. نمودار پایین فشارها را میان حدودشان نشان می‌دهد، و نیز بازه‌ای را که ضربهٔ قوچ مهارنشده در بر می‌گیرد.</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>The pressure at any point is the height of the grade line above the pipe's invert. The line falls with friction and minor losses, rises at a station or a booster, and drops at a break-pressure tank or a reducing valve. The shut-off line is the head when the flow is stopped. The lower chart shows the pressures between their limits, and the envelopes of surge with and without protection. Those are of a loss of power where pumps drive the water, and elsewhere of closing a valve: in its stated time, or at once.</source>
  <translation>فشار در هر نقطه، ارتفاع خط گرادیان از کف لوله است. این خط با اصطکاک و افت‌های موضعی پایین می‌آید، در ایستگاه یا بوستر بالا می‌رود و در مخزن یا شیر فشارشکن می‌افتد. خط هد قطع، هد هنگام توقف جریان است. نمودار پایین فشارها را میان حدودشان و پوش‌های ضربهٔ قوچ را با حفاظت و بی آن نشان می‌دهد. این پوش‌ها در جایی که پمپ آب را می‌راند از قطع برق‌اند و در جاهای دیگر از بستن شیر: در زمان تعیین‌شده یا یک‌باره.</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>Profiles of all branches</source>
  <translation>پروفیل همهٔ شاخه‌ها</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>Pressure (m)</source>
  <translation>فشار (متر)</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>Invert</source>
  <translation>کف لوله</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>Shut-off</source>
  <translation>قطع جریان</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>From {start} to {end}.</source>
  <translation>از {start} تا {end}.</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>Surge, unprotected</source>
  <translation>ضربه، بی حفاظت</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>Surge, protected</source>
  <translation>ضربه، با حفاظت</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>Surge</source>
  <translation>ضربهٔ قوچ</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>Pipe rating</source>
  <translation>فشار مجاز لوله</translation></message>
<message><location filename="../reports/hydraulics/long_profile.py"/>
  <source>Rating with surge</source>
  <translation>فشار مجاز با ضربه</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>The ground was read from the elevation model at most {spacing:.0f} m apart along each route. At each of those points the pressure is held above the least allowed, and within any rating both when water flows and at shut-off.</source>
  <translation>ارتفاع زمین در طول هر مسیر با فاصلهٔ حداکثر {spacing:.0f} متر از مدل ارتفاعی خوانده شد. در هر یک از این نقاط، فشار بالاتر از حداقل مجاز و، چه هنگام جریان و چه هنگام قطع آن، در حد هر فشار مجازی که داده شده نگه داشته می‌شود.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Each route's design of least life-cycle cost was found by dynamic programming along its profile, in head steps of {step:g} m. A station, a tank or a change of pipe was considered about every {sites:g} m.</source>
  <translation>طرح با کمترین هزینهٔ چرخهٔ عمر هر مسیر با برنامه‌ریزی پویا در طول پروفیل و با گام هد {step:g} متر یافت شد. تقریباً هر {sites:g} متر، امکان ایستگاه، مخزن یا تغییر لوله بررسی شد.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>The ground was read at most {spacing:.0f} m apart along each route. The pipe lies under at least {cover:g} m of cover, at gradients that lead air to its valves. At each of those points the pressure is held above the least allowed, and at the invert within any rating, both when water flows and at shut-off.</source>
  <translation>تراز زمین در طول هر مسیر با فاصلهٔ حداکثر {spacing:.0f} m خوانده شد. لوله زیر دست‌کم {cover:g} m پوشش و با شیب‌هایی قرار دارد که هوا را به شیرهای آن می‌رسانند. در هر یک از این نقاط، فشار بالاتر از کمترین مقدار مجاز و در کف لوله در حد فشار مجاز نگه داشته می‌شود، هم هنگام جریان و هم در قطع جریان.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Each route's design of least life-cycle cost was found by dynamic programming along its profile, in head steps of {step:g} m. A station, a booster, a tank, a reducing valve or a change of pipe was considered about every {sites:g} m, and a deeper cut or a tunnel at the chief crests.</source>
  <translation>طرح با کمترین هزینهٔ چرخهٔ عمر هر مسیر با برنامه‌ریزی پویا در طول پروفیل آن و با گام‌های هد {step:g} m یافت شد. ایستگاه، بوستر، مخزن، شیر فشارشکن یا تغییر لوله تقریباً در هر {sites:g} m، و ترانشهٔ عمیق‌تر یا تونل در قله‌های اصلی بررسی شد.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>The front of each route, with one pipe type to a leg, was found exactly, by combining the legs' choices and dropping those that are beaten.</source>
  <translation>جبههٔ هر مسیر، با یک نوع لوله در هر قطعه، با ترکیب گزینه‌های قطعه‌ها و حذف گزینه‌های مغلوب به‌طور دقیق یافت شد.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>The front of each route was searched by a particle swarm (MOPSO, seed {seed}), which may miss better designs.</source>
  <translation>جبههٔ هر مسیر با ازدحام ذرات (MOPSO، بذر {seed}) جست‌وجو شد که ممکن است طرح‌های بهتر را نیابد.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>The front of each route was searched by a genetic algorithm (NSGA-II, seed {seed}), which may miss better designs.</source>
  <translation>جبههٔ هر مسیر با الگوریتم ژنتیک (NSGA-II، بذر {seed}) جست‌وجو شد که ممکن است طرح‌های بهتر را نیابد.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Only the routes shown were compared. Another route may be cheaper.</source>
  <translation>تنها مسیرهای نشان‌داده‌شده مقایسه شدند. شاید مسیر دیگری ارزان‌تر باشد.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Limits</source>
  <translation>محدودیت‌ها</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Method and limits</source>
  <translation>روش و محدودیت‌ها</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>A proven lower bound shows how far the pipes and works of each route's best design can at most be above the least life-cycle cost on those sites. {gaps}.</source>
  <translation>یک کران پایین اثبات‌شده نشان می‌دهد لوله‌ها و تأسیسات بهترین طرح هر مسیر حداکثر چقدر می‌تواند از کمترین هزینهٔ چرخهٔ عمر روی همان محل‌ها بیشتر باشد. {gaps}.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>This is a preliminary design. The pipe follows the elevation model, which is no survey.</source>
  <translation>این طرح مقدماتی است. لوله از مدل ارتفاعی پیروی می‌کند که جای نقشه‌برداری را نمی‌گیرد.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>The main runs at its design flow for as long as each year's water takes. Storage at the delivery points, which that needs, is not designed.</source>
  <translation>خط انتقال به اندازه‌ای که آب هر سال لازم دارد با دبی طرح کار می‌کند. مخازن ذخیرهٔ لازم در نقاط تحویل طراحی نشده‌اند.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Only pipe friction is counted. Bends, valves and fittings add a little loss.</source>
  <translation>تنها اصطکاک لوله به حساب آمده است. خم‌ها، شیرها و اتصالات اندکی افت می‌افزایند.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Surge (water hammer) is only screened, and may call for stronger pipe or for protection.</source>
  <translation>ضربهٔ قوچ تنها غربال شده است و ممکن است لولهٔ محکم‌تر یا تجهیزات حفاظتی بخواهد.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Costs leave out land, crossings, valves, power lines, maintenance and renewals, unless the given prices include them.</source>
  <translation>هزینه‌ها شامل زمین، تقاطع‌ها، شیرها، خطوط برق، نگه‌داری و نوسازی نیست، مگر در بهاهای داده‌شده آمده باشد.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>This is a preliminary design. Its levels are no better than the heights that it was given, and trench and tunnel are priced with no knowledge of rock or groundwater.</source>
  <translation>این یک طرح مقدماتی است. ترازهای آن از ارتفاع‌های داده‌شده دقیق‌تر نیستند، و ترانشه و تونل بدون آگاهی از سنگ یا آب زیرزمینی قیمت‌گذاری شده‌اند.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>The main runs at its design flow for as long as each year's water takes. Storage at the deliveries is sized for a typical day's pattern, with no reserve for fire.</source>
  <translation>خط انتقال تا زمانی که آب هر سال لازم دارد با دبی طرح کار می‌کند. ذخیرهٔ نقاط تحویل برای الگوی یک روز معمول و بدون ذخیرهٔ آتش‌نشانی تعیین شده است.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Bends and valves are taken to lose {share:g}% of the friction.</source>
  <translation>افت خم‌ها و شیرها {share:g}% افت اصطکاکی فرض شده است.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Surge (water hammer) is simulated for this design and for the best few of each route. The other pumped designs carry an allowance for their protection. 'Surge' lists what a specialist must still confirm.</source>
  <translation>ضربهٔ قوچ برای این طرح و چند طرح برتر هر مسیر شبیه‌سازی شده است. دیگر طرح‌های پمپاژی مبلغی برآوردی برای حفاظت دارند. بخش «ضربهٔ قوچ» آنچه را متخصص باید تأیید کند برمی‌شمارد.</translation></message>
<message><location filename="../reports/hydraulics/method.py"/>
  <source>Costs include trench, fittings, storage, protection from surge, upkeep and the renewal of pumps. Land, crossings, power lines and roads count only where they were given and priced. Design fees, taxes and contingencies are left out.</source>
  <translation>هزینه‌ها ترانشه، متعلقات، ذخیره، حفاظت ضربهٔ قوچ، نگهداری و نوسازی پمپ‌ها را در بر دارند. زمین، تقاطع‌ها، خطوط برق و راه‌ها تنها جایی به حساب می‌آیند که داده و قیمت‌گذاری شده باشند. حق‌الزحمهٔ طراحی، مالیات و هزینه‌های پیش‌بینی‌نشده منظور نشده‌اند.</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>not priced</source>
  <translation>بدون بها</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>An air valve stands at each high point, and a washout at each low point, that the ground leaves by more than {relief:g} m on both sides. Long even slopes may need more air valves.</source>
  <translation>در هر نقطهٔ بلند یک شیر هوا و در هر نقطهٔ پست یک شیر تخلیه هست، به شرط آنکه زمین در دو سوی آن بیش از {relief:g} متر تغییر کند. شیب‌های یکنواخت طولانی شاید شیر هوای بیشتری بخواهند.</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>Air valves stand at high points and at most {air:g} m apart, washouts at low points, and line valves at most {line:g} m apart. Bends of {bend:g}° or more have thrust blocks, unless the pipe is welded. Existing pipe is not billed. Upkeep and renewals are in the life-cycle cost only.</source>
  <translation>شیرهای هوا در نقاط مرتفع و با فاصلهٔ حداکثر {air:g} m، شیرهای تخلیه در نقاط پست، و شیرهای قطع و وصل با فاصلهٔ حداکثر {line:g} m قرار دارند. خم‌های {bend:g}° یا بیشتر بلوک مهار دارند، مگر آنکه لوله جوشی باشد. لولهٔ موجود در فهرست نمی‌آید. نگهداری و نوسازی فقط در هزینهٔ چرخهٔ عمر آمده‌اند.</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>If the flow stopped at once, a wave at {speed:g} m/s would raise and lower the pressure by Joukowsky's head. A stretch is flagged where that passes its rating, or falls below vapour pressure ({vapour:g} m).</source>
  <translation>اگر جریان یکباره بایستد، موجی با سرعت {speed:g} متر بر ثانیه فشار را به اندازهٔ هد ژوکوفسکی بالا و پایین می‌برد. بخشی علامت می‌خورد که فشارش از حد مجاز بگذرد، یا به زیر فشار بخار ({vapour:g} متر) برسد.</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>Surge screen</source>
  <translation>غربال ضربهٔ قوچ</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>No stretch is flagged.</source>
  <translation>هیچ بخشی علامت نخورده است.</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>{flagged} of {length} km need a transient study. The screen counts no protection, and is no such study.</source>
  <translation>{flagged} کیلومتر از {length} کیلومتر به مطالعهٔ جریان گذرا نیاز دارد. این غربال تجهیزات حفاظتی را در نظر نمی‌گیرد و جای آن مطالعه را نمی‌گیرد.</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>Largest wave</source>
  <translation>بزرگ‌ترین موج</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>Stretches passing the rating</source>
  <translation>بخش‌های فراتر از فشار مجاز</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>By up to</source>
  <translation>حداکثر به میزان</translation></message>
<message><location filename="../reports/hydraulics/quantities.py"/>
  <source>Stretches reaching vapour pressure</source>
  <translation>بخش‌های رسیده به فشار بخار</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Design {design} on route {route} is recommended.</source>
  <translation>طرح {design} در مسیر {route} پیشنهاد می‌شود.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Design {design} on route {route} was chosen by its number.</source>
  <translation>طرح {design} در مسیر {route} با شماره‌اش انتخاب شد.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>It carries {flow} L/s from {source} through {length} km of {sizes} mm pipe.</source>
  <translation>این طرح {flow} لیتر بر ثانیه را از {source} با {length} کیلومتر لوله به قطر {sizes} میلی‌متر منتقل می‌کند.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>It needs no pumping.</source>
  <translation>به پمپاژ نیاز ندارد.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Head loss</source>
  <translation>افت هد</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Friction loss</source>
  <translation>افت اصطکاکی</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Highest ground</source>
  <translation>بلندترین نقطه</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Pump stations</source>
  <translation>ایستگاه‌های پمپاژ</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>M is a million. The pipe prices are the built-in, illustrative ones: they serve to compare designs, not to set a budget.</source>
  <translation>حرف M یعنی میلیون. بهای لوله‌ها همان بهاهای داخلی و نمونه است: برای مقایسهٔ طرح‌ها به کار می‌آید، نه برای تعیین بودجه.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Costs are in the currency of the pipe catalogue. M is a million.</source>
  <translation>هزینه‌ها به واحد پول کاتالوگ لوله است. حرف M یعنی میلیون.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>The life-cycle cost includes energy, upkeep and renewals.</source>
  <translation>هزینهٔ چرخهٔ عمر انرژی، نگهداری و نوسازی را در بر دارد.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Chosen design</source>
  <translation>طرح انتخاب‌شده</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Margins of the recommended design</source>
  <translation>حاشیه‌های طرح پیشنهادی</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Tanks + reducing valves</source>
  <translation>مخزن‌ها + شیرهای فشارشکن</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Break-pressure tanks</source>
  <translation>مخازن فشارشکن</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Of the pipe, {length} m are in tunnel.</source>
  <translation>{length} m از لوله در تونل است.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>It uses {kept} km of existing pipe, and lays a second pipe beside {doubled} km of that.</source>
  <translation>از {kept} km لولهٔ موجود استفاده می‌کند و کنار {doubled} km از آن لولهٔ دومی می‌گذارد.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>In plan, {along} km run along {names} and {across} km across country.</source>
  <translation>در پلان، {along} km در امتداد {names} و {across} km از میان اراضی می‌گذرد.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Over its life it costs {excess} less than the recommended design {design}, on route {route}.</source>
  <translation>در طول عمر خود {excess} کمتر از طرح پیشنهادی {design} روی مسیر {route} هزینه دارد.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Over its life it costs {excess} more than the recommended design {design}, on route {route}.</source>
  <translation>در طول عمرش {excess} گران‌تر از طرح پیشنهادی {design} در مسیر {route} است.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>It has the best balance of land cost and life-cycle cost, which is the capital cost and the present worth of {years} years of energy, upkeep and renewals.</source>
  <translation>بهترین توازن را میان هزینهٔ زمین و هزینهٔ چرخهٔ عمر دارد، که همان هزینهٔ سرمایه‌ای و ارزش فعلی {years} سال انرژی، نگهداری و نوسازی است.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>It has the least life-cycle cost of the designs found: its capital cost, and the present worth of {years} years of energy, upkeep and renewals.</source>
  <translation>در میان طرح‌های یافته‌شده کمترین هزینهٔ چرخهٔ عمر را دارد: هزینهٔ سرمایه‌ای آن و ارزش فعلی {years} سال انرژی، نگهداری و نوسازی.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>It has the best balance of land cost and life-cycle cost, which is the capital cost and the present worth of {years} years of energy.</source>
  <translation>بهترین توازن را میان هزینهٔ زمین و هزینهٔ چرخهٔ عمر دارد، که سرمایه و ارزش فعلی {years} سال انرژی است.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>It has the least life-cycle cost of the designs found: its capital cost, and the present worth of {years} years of energy.</source>
  <translation>در میان طرح‌های یافته‌شده کمترین هزینهٔ چرخهٔ عمر را دارد: هزینهٔ سرمایه‌ای به‌علاوهٔ ارزش فعلی {years} سال انرژی.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Route {route} is left out of the choice, since it breaks a rule of the land.</source>
  <translation>مسیر {route} از انتخاب کنار گذاشته شده است، زیرا یکی از قواعد زمین را نقض می‌کند.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>The cheapest route is route {route}. Its best design costs {excess} less over its life, and {parts}.</source>
  <translation>ارزان‌ترین مسیر، مسیر {route} است. بهترین طرح آن در طول عمر {excess} کمتر هزینه دارد، و {parts}.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>The next cheapest route is route {route}. Its best design costs {excess} more over its life, and {parts}.</source>
  <translation>ارزان‌ترین مسیر بعدی، مسیر {route} است. بهترین طرح آن در طول عمر {excess} بیشتر هزینه دارد، و {parts}.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>That margin is under {share:.0%}, so access, land rights or ground conditions may fairly decide between the two.</source>
  <translation>این اختلاف کمتر از {share:.0%} است، پس دسترسی، تملک زمین یا وضع خاک می‌تواند میان این دو تعیین‌کننده باشد.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>Route {route}, of least land cost, climbs to {crest} m, against {own} m.</source>
  <translation>مسیر {route}، با کمترین هزینهٔ زمین، تا {crest} m بالا می‌رود، در برابر {own} m.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>The cheapest pipes on this route would save {saving} at first, but cost {excess} more over the main's life once stations, tanks and energy are counted.</source>
  <translation>ارزان‌ترین لوله‌ها در این مسیر در آغاز {saving} صرفه‌جویی دارند، ولی با احتساب ایستگاه‌ها، مخازن و انرژی، در طول عمر خط {excess} گران‌تر می‌شوند.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>The best design found with under half the friction loss, {loss} m, would cost {excess} more over the main's life.</source>
  <translation>بهترین طرح یافته‌شده با کمتر از نصف این افت اصطکاکی، یعنی {loss} متر، در طول عمر خط {excess} گران‌تر می‌شود.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>EPANET confirms the design's heads, but not every tank refills. See the EPANET check.</source>
  <translation>EPANET هدهای طرح را تأیید می‌کند، اما همهٔ مخزن‌ها دوباره پر نمی‌شوند. بررسی EPANET را ببینید.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>EPANET, run on the exported model, confirms the design's heads.</source>
  <translation>اجرای EPANET روی مدل خروجی، هدهای طرح را تأیید می‌کند.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>EPANET does not confirm the design's heads. See the EPANET check before relying on it.</source>
  <translation>اجرای EPANET هدهای طرح را تأیید نمی‌کند. پیش از تکیه بر طرح، بخش کنترل با EPANET را ببینید.</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>differs by {pipes} in pipes, {works} in stations and tanks, and {energy} in energy</source>
  <translation>اختلاف آن {pipes} در لوله، {works} در ایستگاه و مخزن، و {energy} در انرژی است</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>, with {laying} in laying and {upkeep} in upkeep</source>
  <translation>، با {laying} در لوله‌گذاری و {upkeep} در نگهداری</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>, with {protection} in protection from surge</source>
  <translation>، با {protection} در حفاظت ضربهٔ قوچ</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>, with {ground} in ground and crossings</source>
  <translation>، با {ground} برای زمین و تقاطع‌ها</translation></message>
<message><location filename="../reports/hydraulics/recommendation.py"/>
  <source>, with {land} in land</source>
  <translation>، با {land} در زمین</translation></message>
<message><location filename="../reports/hydraulics/report.py"/>
  <source>Read them before relying on the design: all {count} follow the profile.</source>
  <translation>پیش از اعتماد به طرح آن‌ها را بخوانید: هر {count} مورد پس از پروفیل آمده است.</translation></message>
<message><location filename="../reports/hydraulics/report.py"/>
  <source>Route comparison and preliminary hydraulic design</source>
  <translation>مقایسهٔ مسیرها و طراحی هیدرولیکی مقدماتی</translation></message>
<message><location filename="../reports/hydraulics/route_map.py"/>
  <source>The routes, with the stations and tanks of design {design}. Grid north is up.</source>
  <translation>مسیرها، با ایستگاه‌ها و مخازن طرح {design}. شمال شبکه رو به بالاست.</translation></message>
<message><location filename="../reports/hydraulics/route_map.py"/>
  <source>Coordinate system: {crs}.</source>
  <translation>سامانهٔ مختصات: {crs}.</translation></message>
<message><location filename="../reports/hydraulics/route_map.py"/>
  <source>Land cost per metre</source>
  <translation>هزینهٔ زمین در هر متر</translation></message>
<message><location filename="../reports/hydraulics/route_map.py"/>
  <source>Ground level (m)</source>
  <translation>تراز زمین (متر)</translation></message>
<message><location filename="../reports/hydraulics/route_map.py"/>
  <source>No passage</source>
  <translation>عبور ممنوع</translation></message>
<message><location filename="../reports/hydraulics/route_map.py"/>
  <source>Route {number} (own)</source>
  <translation>مسیر {number} (مسیر شما)</translation></message>
<message><location filename="../reports/hydraulics/route_map.py"/>
  <source>Route {number} (recommended)</source>
  <translation>مسیر {number} (پیشنهادی)</translation></message>
<message><location filename="../reports/hydraulics/route_map.py"/>
  <source>N</source>
  <translation>شمال</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>Land cost is the land's score summed along the route. At its price it is part of the capital cost.</source>
  <translation>هزینهٔ زمین مجموع امتیاز زمین در طول مسیر است. با بهای خود، بخشی از هزینهٔ سرمایه‌ای است.</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>Land cost is the land's score summed along the route. It is not money, and is no part of the life-cycle cost. The land weight balances the two.</source>
  <translation>هزینهٔ زمین جمع امتیاز زمین در طول مسیر است. پول نیست و جزو هزینهٔ چرخهٔ عمر نیست. وزن زمین این دو را متوازن می‌کند.</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>Routes with no feasible design</source>
  <translation>مسیرهای بدون طرح شدنی</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>Cheapest, balanced and least-loss designs</source>
  <translation>طرح‌های ارزان‌ترین، متعادل و با کمترین افت</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>The cheapest design has the least pipe cost, and the balanced one lies at the knee of its route's front. The recommended design is shaded.</source>
  <translation>ارزان‌ترین طرح کمترین هزینهٔ لوله را دارد و طرح متعادل در زانوی جبههٔ مسیر خود است. طرح پیشنهادی سایه خورده است.</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>Routes compared</source>
  <translation>مقایسهٔ مسیرها</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>Tanks</source>
  <translation>مخازن</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>Energy</source>
  <translation>انرژی</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>MWh a year</source>
  <translation>مگاوات‌ساعت در سال</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>Above the cheapest</source>
  <translation>بیش از ارزان‌ترین</translation></message>
<message><location filename="../reports/hydraulics/routes.py"/>
  <source>Role</source>
  <translation>نقش</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>The land cost of a metre is the weighted sum of these criteria's scores.</source>
  <translation>هزینهٔ زمین هر متر، مجموع وزنی امتیاز این معیارهاست.</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Scores and prices are linear between the values of a measure, and * is any other class. A price is for a metre of pipe, or for one crossing. On a followed line, its score and price stand in for those of the ground, and its buffer is the offset from the line.</source>
  <translation>امتیازها و بهاها میان مقدارهای یک سنجه خطی‌اند، و * هر طبقهٔ دیگر است. بها برای یک متر لوله یا یک تقاطع است. روی خط دنبال‌شده، امتیاز و بهای آن جای امتیاز و بهای زمین را می‌گیرد و حریم آن فاصله از خط است.</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Limits of the search</source>
  <translation>حدود جست‌وجو</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Rules that shaped the route</source>
  <translation>قاعده‌هایی که مسیر را شکل دادند</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>The weights are those of the criteria table, scaled to sum to 100%.</source>
  <translation>وزن‌ها همان وزن‌های جدول معیارهاست که مجموعشان به 100% رسانده شده است.</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>The weights come from pairwise comparisons (AHP). Their consistency ratio is {ratio:.3f}, within the usual limit of {limit:g}.</source>
  <translation>وزن‌ها از مقایسه‌های زوجی (AHP) می‌آیند. نرخ ناسازگاری آن‌ها {ratio:.3f} و در حد معمول {limit:g} است.</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>The weights come from pairwise comparisons (AHP). Their consistency ratio is {ratio:.3f}, above the usual limit of {limit:g}: the judgements conflict and should be reviewed.</source>
  <translation>وزن‌ها از مقایسه‌های زوجی (AHP) می‌آیند. نرخ ناسازگاری آن‌ها {ratio:.3f} و بیش از حد معمول {limit:g} است: قضاوت‌ها با هم تعارض دارند و باید بازبینی شوند.</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Criterion</source>
  <translation>معیار</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Rule</source>
  <translation>قاعده</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Scores</source>
  <translation>امتیازها</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Prices</source>
  <translation>بهاها</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Weight</source>
  <translation>وزن</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Buffer</source>
  <translation>حریم</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Least angle</source>
  <translation>کمترین زاویه</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>distance</source>
  <translation>فاصله</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>classes</source>
  <translation>طبقه‌ها</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>value</source>
  <translation>مقدار</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>slope</source>
  <translation>شیب</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>elevation</source>
  <translation>ارتفاع</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>ruggedness</source>
  <translation>ناهمواری</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>barrier</source>
  <translation>مانع</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>crossing</source>
  <translation>تقاطع</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>follow</source>
  <translation>دنبال کردن</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>the layer's values</source>
  <translation>مقدارهای لایه</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>{name} (and {buffer:g} m around)</source>
  <translation>{name} (و {buffer:g} m پیرامون آن)</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>No criterion is a barrier.</source>
  <translation>هیچ معیاری مانع نیست.</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>No traced route may enter these barriers: {names}.</source>
  <translation>هیچ مسیر یافته‌شده‌ای نباید وارد این مانع‌ها شود: {names}.</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Land weight</source>
  <translation>وزن زمین</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Cell size</source>
  <translation>اندازهٔ سلول</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Steepest slope along the pipe (degrees)</source>
  <translation>تندترین شیب طولی لوله (درجه)</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Steepest side slope (degrees)</source>
  <translation>تندترین شیب عرضی (درجه)</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>no limit</source>
  <translation>بدون حد</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Cost of slope along the pipe</source>
  <translation>هزینهٔ شیب طولی لوله</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Cost of side slope</source>
  <translation>هزینهٔ شیب عرضی</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Prices multiplied: {item}</source>
  <translation>بهاهای ضرب‌شده: {item}</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Layout</source>
  <translation>آرایش</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>tree</source>
  <translation>درخت</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>chain</source>
  <translation>زنجیره</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Number of routes</source>
  <translation>تعداد مسیرها</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Neighbours of a cell</source>
  <translation>همسایه‌های هر سلول</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>An alternative costs at most this much more than the best route (%)</source>
  <translation>حداکثر مازاد هزینهٔ مسیر جایگزین نسبت به بهترین (درصد)</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Two routes share at most this much of their length (%)</source>
  <translation>حداکثر طول مشترک دو مسیر (درصد)</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Offer a route whose crest is lower, or valley shallower, by (m)</source>
  <translation>ارائهٔ مسیری با گردنهٔ پست‌تر یا درهٔ کم‌عمق‌تر به اندازهٔ (متر)</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Routes nearer than this share their length (m)</source>
  <translation>مسیرهای نزدیک‌تر از این، طول مشترک دارند (متر)</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Move a terminal off forbidden ground by up to (m)</source>
  <translation>حداکثر جابه‌جایی پایانه از زمین ممنوع (متر)</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Smooth into straight runs and bends</source>
  <translation>هموارسازی به بخش‌های مستقیم و خم</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>no</source>
  <translation>خیر</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Smoothing adds at most this much cost (%)</source>
  <translation>حداکثر افزایش هزینه با هموارسازی (درصد)</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Largest bend (degrees)</source>
  <translation>بزرگ‌ترین خم (درجه)</translation></message>
<message><location filename="../reports/hydraulics/rules.py"/>
  <source>Least straight length (m)</source>
  <translation>حداقل طول مستقیم (متر)</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Distances are measured along the ground from the start of each leg. The least pressure is that of flowing water; the greatest includes shut-off.</source>
  <translation>فاصله‌ها روی زمین و از آغاز هر قطعه اندازه گرفته شده‌اند. حداقل فشار مربوط به آب جاری است؛ حداکثر آن حالت قطع جریان را هم در بر دارد.</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Pump stations (PS) and break-pressure tanks (BPT)</source>
  <translation>ایستگاه‌های پمپاژ (PS) و مخازن فشارشکن (BPT)</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Stations and boosters (PS), break-pressure tanks (BPT) and reducing valves (PRV)</source>
  <translation>ایستگاه‌ها و بوسترها (PS)، مخزن‌های فشارشکن (BPT) و شیرهای فشارشکن (PRV)</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Pressures are at the invert. The test pressure is that at the lowest point of the section. The cost is that of the pipe alone: trench, tunnel and fittings are in the bill.</source>
  <translation>فشارها در کف لوله‌اند. فشار آزمون مربوط به پایین‌ترین نقطهٔ قطعه است. هزینه فقط برای خود لوله است: ترانشه، تونل و متعلقات در فهرست مقادیر آمده‌اند.</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Pipe schedule</source>
  <translation>جدول لوله‌ها</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Deliveries</source>
  <translation>نقاط تحویل</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>From</source>
  <translation>از</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Flow</source>
  <translation>دبی</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Loss</source>
  <translation>افت</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Test</source>
  <translation>آزمون</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>At</source>
  <translation>در</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Arriving head</source>
  <translation>هد ورودی</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Level or setting</source>
  <translation>تراز یا تنظیم</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Water level</source>
  <translation>تراز آب</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Pump head</source>
  <translation>هد پمپ</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Duty + standby</source>
  <translation>در کار + رزرو</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Tank, raised {height:.1f} m</source>
  <translation>مخزن، {height:.1f} m بالاتر</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>In-line booster</source>
  <translation>بوستر درون‌خطی</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Reducing valve</source>
  <translation>شیر فشارشکن</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Design flow</source>
  <translation>دبی طرح</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Head</source>
  <translation>هد</translation></message>
<message><location filename="../reports/hydraulics/schedule.py"/>
  <source>Pressure at ground level</source>
  <translation>فشار در تراز زمین</translation></message>
<message><location filename="../reports/hydraulics/stored_report.py"/>
  <source>Preliminary hydraulic design</source>
  <translation>طراحی هیدرولیکی مقدماتی</translation></message>
<message><location filename="../reports/hydraulics/stored_report.py"/>
  <source>This design was chosen by its number. The study recommends design {design} on route {route}, with a life-cycle cost of {cost}.</source>
  <translation>این طرح با شماره‌اش برگزیده شد. مطالعه طرح {design} در مسیر {route} را با هزینهٔ چرخهٔ عمر {cost} پیشنهاد می‌کند.</translation></message>
<message><location filename="../reports/hydraulics/stored_report.py"/>
  <source>M is a million. Prices are those of the study: if it used the built-in ones, they are illustrative.</source>
  <translation>M یعنی میلیون. قیمت‌ها همان قیمت‌های مطالعه‌اند: اگر قیمت‌های داخلی به کار رفته باشد، نمونه‌اند.</translation></message>
<message><location filename="../reports/hydraulics/stored_report.py"/>
  <source>Summary</source>
  <translation>خلاصه</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>No protection was found that holds surge within its limits: it passes them by up to {excess} m.</source>
  <translation>حفاظتی یافت نشد که ضربهٔ قوچ را در حدودش نگه دارد: تا {excess} متر از آن‌ها می‌گذرد.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Some valves have no closing time that holds surge within its limits: {count}.</source>
  <translation>برخی شیرها زمان بستنی ندارند که ضربهٔ قوچ را در حدودش نگه دارد: {count}.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Surge needs no devices, if the valves close as slowly as stated.</source>
  <translation>اگر شیرها به کندیِ تعیین‌شده بسته شوند، ضربهٔ قوچ تجهیزی نمی‌خواهد.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Protection from surge costs {cost}: {devices}.</source>
  <translation>هزینهٔ حفاظت ضربهٔ قوچ {cost} است: {devices}.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>These events were simulated from the design flow, by the method of characteristics: the loss of power at each station, and at once at all that share a pressurised pipe; and the closing of each delivery, tank inlet and line valve alone. The pressure may not pass a pipe's rating with surge, nor fall more than {suction:g} m below atmospheric at its crown.</source>
  <translation>این رویدادها از دبی طراحی و به روش مشخصه‌ها شبیه‌سازی شدند: قطع برق در هر ایستگاه، و هم‌زمان در همهٔ ایستگاه‌هایی که لولهٔ تحت فشار مشترک دارند؛ و بستن هر نقطهٔ تحویل، ورودی مخزن و شیر قطع و وصل به‌تنهایی. فشار نباید از فشار مجاز لوله با ضربه بگذرد یا در تاج لوله بیش از {suction:g} متر زیر فشار جو برود.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Where the protection falls short</source>
  <translation>جاهایی که حفاظت کافی نیست</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>With and without protection</source>
  <translation>با حفاظت و بی آن</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Wave speeds and inertias</source>
  <translation>سرعت‌های موج و لختی‌ها</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>What a specialist must still confirm</source>
  <translation>آنچه متخصص هنوز باید تأیید کند</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Size</source>
  <translation>اندازه</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Setting</source>
  <translation>تنظیم</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>A vessel's connection loses k·Q², in m and m³/s. An air valve's size is that of its inlet and its outlet. Heads and levels are above the datum.</source>
  <translation>افت اتصال مخزن k·Q² است، بر حسب m و m³/s. اندازهٔ شیر هوا اندازهٔ ورودی و خروجی آن است. هدها و ترازها از سطح مبنا هستند.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>{air:.3g} m³ of air; k {outflow} out, {inflow} in</source>
  <translation>{air:.3g} m³ هوا؛ k خروج {outflow}، ورود {inflow}</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Shared by the running pumps</source>
  <translation>مشترک میان پمپ‌های در کار</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Opens at atmospheric pressure</source>
  <translation>در فشار جو باز می‌شود</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Opens at a head of {level:.1f} m</source>
  <translation>در هد {level:.1f} متر باز می‌شود</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Event</source>
  <translation>رویداد</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>At vapour pressure</source>
  <translation>در فشار بخار</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Over the rating with surge</source>
  <translation>بالاتر از فشار مجاز با ضربه</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Pumped pipe: power is lost, with no protection</source>
  <translation>لولهٔ پمپاژی: قطع برق، بی حفاظت</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Pumped pipe: power is lost, as designed</source>
  <translation>لولهٔ پمپاژی: قطع برق، مطابق طرح</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Gravity pipe: a valve closes at once</source>
  <translation>لولهٔ ثقلی: بستن یک‌بارهٔ شیر</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Gravity pipe: a valve closes in its stated time</source>
  <translation>لولهٔ ثقلی: بستن شیر در زمان تعیین‌شده</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>at least {seconds:g} s</source>
  <translation>دست‌کم {seconds:g} ثانیه</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Valves</source>
  <translation>شیرها</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>The time is that in which the flow is brought evenly to rest, and 5 s is the least that is tried. A gate valve does that in roughly the last fifth of its stroke, so its whole stroke takes about five times as long.</source>
  <translation>این زمانی است که جریان در آن یکنواخت متوقف می‌شود، و ۵ ثانیه کمترین زمان آزموده است. شیر کشویی این کار را تقریباً در یک‌پنجم پایانی کورس خود می‌کند، پس کل کورس آن حدود پنج برابر طول می‌کشد.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>The inertia of each station's running sets: {inertias}.</source>
  <translation>لختی مجموعه‌های در کار هر ایستگاه: {inertias}.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>It is estimated from their power, at {speed:,.0f} rpm.</source>
  <translation>این مقدار از توان آن‌ها در {speed:,.0f} دور در دقیقه برآورد شده است.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>This study serves to choose and price a design. Repeat it with the makers' data.</source>
  <translation>این مطالعه برای انتخاب و قیمت‌گذاری طرح است. آن را با داده‌های سازندگان تکرار کنید.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>The pumps' inertia and four-quadrant curves. Here they run down along an assumed curve.</source>
  <translation>لختی پمپ‌ها و منحنی‌های چهارربعی آن‌ها. اینجا پمپ‌ها روی منحنی‌ای فرضی از دور می‌افتند.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>The slam of check valves. Here they shut as the flow stops, with no reverse flow.</source>
  <translation>کوبش شیرهای یک‌طرفه. اینجا با توقف جریان و بی جریان برگشتی بسته می‌شوند.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>The capacities of air valves. The ordinary air valves at high points are not simulated, and may slam as they shut.</source>
  <translation>ظرفیت شیرهای هوا. شیرهای هوای معمولی نقاط بلند شبیه‌سازی نشده‌اند و ممکن است هنگام بسته شدن بکوبند.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>The response of reducing valves, which are taken to act at once.</source>
  <translation>پاسخ شیرهای فشارشکن، که آنی فرض شده است.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Start-up, and refilling the main after air has entered. Neither is simulated.</source>
  <translation>راه‌اندازی، و پر کردن دوبارهٔ خط پس از ورود هوا. هیچ‌یک شبیه‌سازی نشده است.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>Events with some deliveries shut, since each starts here from the full design flow.</source>
  <translation>رویدادها هنگام بسته بودن برخی نقاط تحویل، زیرا اینجا هر رویداد از دبی کامل طراحی آغاز می‌شود.</translation></message>
<message><location filename="../reports/hydraulics/surge.py"/>
  <source>The resistance of the pipe and its joints to suction.</source>
  <translation>مقاومت لوله و اتصالات آن در برابر مکش.</translation></message>
<message><location filename="../reports/hydraulics/surge_histories.py"/>
  <source>Time (s)</source>
  <translation>زمان (ثانیه)</translation></message>
<message><location filename="../reports/hydraulics/surge_histories.py"/>
  <source>Without protection</source>
  <translation>بی حفاظت</translation></message>
<message><location filename="../reports/hydraulics/surge_histories.py"/>
  <source>With protection</source>
  <translation>با حفاظت</translation></message>
<message><location filename="../reports/hydraulics/surge_histories.py"/>
  <source>Pressure at the pipe's crown after a loss of power, at stations and where the protected main is nearest to a limit. Of {count} such places, {shown} are shown.</source>
  <translation>فشار در تاج لوله پس از قطع برق، در ایستگاه‌ها و جایی که خط حفاظت‌شده به یک حد نزدیک‌تر است. از {count} چنین نقطه‌ای، {shown} نقطه نشان داده شده است.</translation></message>
<message><location filename="../reports/hydraulics/surge_histories.py"/>
  <source>Worst point: km {km:.2f} of the leg to {end}</source>
  <translation>بدترین نقطه: کیلومتر {km:.2f} از قطعهٔ منتهی به {end}</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>It has both the least life-cycle cost and the least land cost, so nothing is given up.</source>
  <translation>هم کمترین هزینهٔ چرخهٔ عمر و هم کمترین هزینهٔ زمین را دارد، پس چیزی از دست نمی‌رود.</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>It is also the cheapest design over its life.</source>
  <translation>ارزان‌ترین طرح در طول عمر نیز هست.</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>Against the cheapest design ({design}, on route {route}) it costs {money} ({money_share:.1%}) more over its life, for {land_share:.1%} less land cost.</source>
  <translation>در برابر ارزان‌ترین طرح ({design}، روی مسیر {route}) در طول عمر {money} ({money_share:.1%}) بیشتر هزینه دارد، در ازای {land_share:.1%} هزینهٔ زمین کمتر.</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>Against the design of least land cost ({design}, on route {route}) it saves {money} ({money_share:.1%}) over its life, for {land_share:.1%} more land cost.</source>
  <translation>در برابر طرح با کمترین هزینهٔ زمین ({design}، روی مسیر {route}) در طول عمر {money} ({money_share:.1%}) صرفه‌جویی می‌کند، در ازای {land_share:.1%} هزینهٔ زمین بیشتر.</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>Route {route} also has the least land cost.</source>
  <translation>مسیر {route} کمترین هزینهٔ زمین را هم دارد.</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>Land has a price, so it counts in the life-cycle cost and the land weight is not used.</source>
  <translation>زمین بها دارد، پس در هزینهٔ چرخهٔ عمر به حساب می‌آید و وزن زمین به کار نمی‌رود.</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>It stays the recommendation for any land weight from {low:.0%} to {high:.0%}. This run used {weight:.0%}.</source>
  <translation>با هر وزن زمین از {low:.0%} تا {high:.0%} پیشنهادی می‌ماند. این اجرا {weight:.0%} را به کار برد.</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>Gains: {items}.</source>
  <translation>به دست می‌آورد: {items}.</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>Gives up: {items}.</source>
  <translation>از دست می‌دهد: {items}.</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>across country</source>
  <translation>از میان اراضی</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>{what} {own} km against {other} km</source>
  <translation>{what} {own} km در برابر {other} km</translation></message>
<message><location filename="../reports/hydraulics/trade_off.py"/>
  <source>{what} crossed {own}× against {other}×</source>
  <translation>{what} {own} بار قطع می‌شود، در برابر {other} بار</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>Inflow</source>
  <translation>دبی ورودی</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>Fixed speed</source>
  <translation>دور ثابت</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>Variable speed</source>
  <translation>دور متغیر</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>As logged</source>
  <translation>ثبت‌شده</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>Speed (rpm)</source>
  <translation>دور (دور در دقیقه)</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>Hour of the day</source>
  <translation>ساعت روز</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>Day {day}, which has the most inflow. Dots are minutes of pumping, and steps are each hour's mean power.</source>
  <translation>روز {day}، که بیشترین دبی ورودی را دارد. نقطه‌ها دقیقه‌های پمپاژ و پله‌ها توان میانگین هر ساعت‌اند.</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>Fitted</source>
  <translation>برازش‌شده</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>Efficiency (%)</source>
  <translation>بازده (درصد)</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>Catalogue</source>
  <translation>کاتالوگ</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>Flow of one pump (L/s)</source>
  <translation>دبی یک پمپ (لیتر بر ثانیه)</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>The operating points on the pump's curves, and the fit at {speed:,.0f} rpm.</source>
  <translation>نقاط کار روی منحنی‌های پمپ، و برازش در {speed:,.0f} دور در دقیقه.</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>not feasible</source>
  <translation>نشدنی</translation></message>
<message><location filename="../reports/pumping/charts.py"/>
  <source>The energy at fixed speed over that of the optimum.</source>
  <translation>نسبت انرژی در دور ثابت به انرژی حالت بهینه.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Pump curves</source>
  <translation>منحنی‌های پمپ</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>A variable-speed drive at the wet well</source>
  <translation>درایو دور متغیر در چاهک تر</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Pump schedule and saving</source>
  <translation>برنامهٔ پمپاژ و صرفه‌جویی</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Energy saved</source>
  <translation>انرژی صرفه‌جویی‌شده</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Energy saved a year</source>
  <translation>صرفه‌جویی سالانهٔ انرژی</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Money saved a year</source>
  <translation>صرفه‌جویی مالی سالانه</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Simple payback</source>
  <translation>دورهٔ بازگشت ساده</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>{years} years</source>
  <translation>{years} سال</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>never</source>
  <translation>هرگز</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Starts</source>
  <translation>دفعات راه‌اندازی</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Most starts in an hour</source>
  <translation>بیشترین راه‌اندازی در یک ساعت</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Last level</source>
  <translation>تراز پایانی</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Overflow</source>
  <translation>سرریز</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Both start at {level:g} m. Water left above that level is charged at the run's own mean rate, and the fixed-speed pump is credited if it ends lower. The year is scaled from {hours:,.0f} hours, and the drives are priced at {price}.</source>
  <translation>هر دو از تراز {level:g} متر آغاز می‌کنند. آبِ مانده بالای این تراز با نرخ میانگین همان اجرا حساب می‌شود، و اگر پمپ دور ثابت پایین‌تر تمام کند بستانکار می‌شود. مقدار سالانه از {hours:,.0f} ساعت برآورد شده و بهای درایوها {price} است.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>The saving is against the logged power. It includes any error of the curves, and whatever else the meter feeds.</source>
  <translation>صرفه‌جویی نسبت به توان ثبت‌شده است و خطای منحنی‌ها و هر مصرف دیگرِ همان کنتور را نیز در بر دارد.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>That price is illustrative.</source>
  <translation>این بها فقط برای نمونه است.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>The drives are taken to lose nothing; real ones lose about 3%.</source>
  <translation>درایوها بی‌تلفات فرض شده‌اند؛ درایو واقعی حدود 3% تلفات دارد.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>The fixed-speed pump makes few cycles, so it is priced at its mean over many such records.</source>
  <translation>پمپ دور ثابت چرخه‌های کمی دارد، پس با میانگین آن در تکرار بسیارِ همین داده‌ها قیمت‌گذاری شده است.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Saving</source>
  <translation>صرفه‌جویی</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Day</source>
  <translation>روز</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>For</source>
  <translation>به مدت</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Volume</source>
  <translation>حجم</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Overflows: {count}. These are the largest.</source>
  <translation>سرریزها: {count}. این‌ها بزرگ‌ترین‌اند.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>It knows only the level, the last minute's inflow and the time of day. It learnt from {trained} days, and ran in closed loop on {tested} others.</source>
  <translation>تنها تراز، دبی ورودی دقیقهٔ پیش و ساعت روز را می‌داند. از {trained} روز آموخت و در {tested} روز دیگر به‌صورت حلقه‌بسته اجرا شد.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>The record is too short to set days aside, so all were drawn from it at random. Real days will differ more.</source>
  <translation>داده‌ها برای کنار گذاشتن چند روز بسیار کوتاه است، پس همهٔ روزها به‌تصادف از آن ساخته شدند. روزهای واقعی تفاوت بیشتری خواهند داشت.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Energy of the optimum</source>
  <translation>انرژی حالت بهینه</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Cost above the optimum</source>
  <translation>هزینهٔ بیش از بهینه</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Overflow of the optimum</source>
  <translation>سرریز برنامهٔ بهینه</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Minutes below the bottom level</source>
  <translation>دقیقه‌های زیر تراز پایین</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Inflow at which it draws the well down</source>
  <translation>دبی ورودی‌ای که در آن تراز چاهک را پایین می‌برد</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>R² of its speed</source>
  <translation>ضریب تعیین دور آن</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>R² of the published speed and power</source>
  <translation>ضریب تعیین دور و توان در روش منتشرشده</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>The published regressions are given the pump's head and outflow, which already fix its speed, so their R² says little. Many speeds cost nearly the same, so judge the controller by its energy. Keep the well's own level switches.</source>
  <translation>به رگرسیون‌های منتشرشده هد و دبی خروجی پمپ داده می‌شود که خود دور را تعیین می‌کنند، پس ضریب تعیین آن‌ها چیز زیادی نمی‌گوید. بسیاری از دورها تقریباً هم‌هزینه‌اند، پس کنترل‌گر را با انرژی آن بسنجید. کلیدهای تراز خود چاهک را نگه دارید.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Controller</source>
  <translation>کنترل‌گر</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>kWh a day</source>
  <translation>کیلووات‌ساعت در روز</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>m³ a day</source>
  <translation>مترمکعب در روز</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>The same pump elsewhere: the peak inflow is its best flow over α, and β of its head at that flow is static. E_ref is the hydraulic energy of passing the inflow on from the top level, and η is that over the energy drawn.</source>
  <translation>همین پمپ در جایی دیگر: اوج دبی ورودی برابر دبی بهینهٔ آن تقسیم بر α است و کسر β از هد آن در آن دبی، استاتیک است. E_ref انرژی هیدرولیکی انتقال دبی ورودی از تراز بالاست و η نسبت آن به انرژی مصرفی.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Pumps</source>
  <translation>پمپ‌ها</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Best efficiency</source>
  <translation>بهترین بازده</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Least, mean and greatest price of a kWh</source>
  <translation>کمترین، میانگین و بیشترین قیمت هر کیلووات‌ساعت</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Price of a kWh from {clock}</source>
  <translation>بهای هر کیلووات‌ساعت از {clock}</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Static head, from the well's floor</source>
  <translation>هد استاتیک، از کف چاهک</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Loss coefficient</source>
  <translation>ضریب افت</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Well</source>
  <translation>چاه</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Efficiency of a drive</source>
  <translation>بازده درایو</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Least time between starts</source>
  <translation>حداقل فاصلهٔ دو راه‌اندازی</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Least flow in the main</source>
  <translation>حداقل دبی در خط انتقال</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Speed without a drive (rpm)</source>
  <translation>دور بدون درایو (rpm)</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>The schedule is a grey wolf optimiser's, and may be far from the best.</source>
  <translation>این برنامه حاصل بهینه‌ساز گرگ خاکستری است و شاید از بهترین بسیار دور باشد.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Dynamic programming found the least cost over the whole record, exactly for a level step of {step:g} m.</source>
  <translation>برنامه‌ریزی پویا کمترین هزینه را در کل دوره یافت، که برای گام تراز {step:g} متر دقیق است.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>The schedule knows the whole inflow beforehand, as no operator does.</source>
  <translation>این برنامه همهٔ دبی ورودی را از پیش می‌داند، که برای هیچ بهره‌برداری ممکن نیست.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Starting costs no energy, and surge is not modelled.</source>
  <translation>راه‌اندازی انرژی نمی‌برد و ضربهٔ قوچ مدل نشده است.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Pumps without a drive end between level steps, where the least cost is interpolated.</source>
  <translation>پمپ‌های بدون درایو تراز را میان دو گام می‌گذارند و کمترین هزینه در آنجا درون‌یابی می‌شود.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Negative prices draw pumping to their hours, but no energy is wasted to earn them.</source>
  <translation>قیمت‌های منفی پمپاژ را به ساعت‌های خود می‌کشانند، اما برای دریافت آن‌ها انرژی هدر داده نمی‌شود.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Normal</source>
  <translation>نرمال</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Lognormal</source>
  <translation>لگ‌نرمال</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Logistic</source>
  <translation>لجستیک</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Distribution</source>
  <translation>توزیع</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Spread</source>
  <translation>پراکندگی</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>Minutes were drawn from the shaded distribution, and each reading keeps its volume. Smaller statistics fit better.</source>
  <translation>دقیقه‌ها از توزیع سایه‌خورده ساخته شدند و حجم هر قرائت حفظ شده است. آمارهٔ کوچک‌تر یعنی برازش بهتر.</translation></message>
<message><location filename="../reports/pumping/report.py"/>
  <source>From readings to minutes</source>
  <translation>از قرائت‌ها به دقیقه‌ها</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Why it cannot be recommended</source>
  <translation>چرا پیشنهاد نمی‌شود</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>The saving is what the best traced route saves, as a share of your route's cost. It is negative where yours is cheaper.</source>
  <translation>صرفه‌جویی یعنی آنچه بهترین مسیر یافته‌شده می‌کاهد، به‌صورت سهمی از هزینهٔ مسیر شما. هرجا مسیر شما ارزان‌تر باشد منفی است.</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Your own routes</source>
  <translation>مسیرهای خود شما</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Each route's land cost, by criterion.</source>
  <translation>هزینهٔ زمین هر مسیر، به تفکیک معیار.</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Land cost by criterion</source>
  <translation>هزینهٔ زمین به تفکیک معیار</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Route {winner} has {gap} less land cost than the runner-up, route {second}.</source>
  <translation>هزینهٔ زمین مسیر {winner} به اندازهٔ {gap} کمتر از مسیر بعدی، یعنی مسیر {second}، است.</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Route {winner} is recommended, with {gap} more land cost than route {second}.</source>
  <translation>مسیر {winner} پیشنهاد می‌شود، با {gap} هزینهٔ زمین بیشتر از مسیر {second}.</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>It gains most on '{name}' ({cost}).</source>
  <translation>بیشترین برتری آن در «{name}» است ({cost}).</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>It loses most on '{name}' ({cost}).</source>
  <translation>بیشترین ضعف آن در «{name}» است ({cost}).</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Class</source>
  <translation>طبقه</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Length by class</source>
  <translation>طول به تفکیک طبقه</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>No route crosses a feature of the given layers.</source>
  <translation>هیچ مسیری عارضه‌ای از لایه‌های داده‌شده را قطع نمی‌کند.</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Crossings at less than {angle}°: {count}.</source>
  <translation>تقاطع‌های با زاویهٔ کمتر از {angle} درجه: {count}.</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Chainage</source>
  <translation>کیلومتراژ</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>Angle</source>
  <translation>زاویه</translation></message>
<message><location filename="../reports/routing/comparison.py"/>
  <source>These are the {count} shallowest. CROSSINGS holds all.</source>
  <translation>این‌ها {count} تقاطع با کمترین زاویه‌اند. همه در CROSSINGS آمده است.</translation></message>
<message><location filename="../reports/routing/report.py"/>
  <source>The routes on the cost of the land. Grid north is up.</source>
  <translation>مسیرها روی هزینهٔ زمین. شمال شبکه رو به بالاست.</translation></message>
<message><location filename="../reports/routing/report.py"/>
  <source>Routes from {source}</source>
  <translation>مسیرها از {source}</translation></message>
<message><location filename="../reports/routing/report.py"/>
  <source>Route comparison by land cost</source>
  <translation>مقایسهٔ مسیرها بر پایهٔ هزینهٔ زمین</translation></message>
<message><location filename="../reports/routing/report.py"/>
  <source>Above the best</source>
  <translation>بیش از بهترین</translation></message>
<message><location filename="../reports/routing/report.py"/>
  <source>own; breaks a rule</source>
  <translation>مسیر شما؛ ناقض قاعده</translation></message>
<message><location filename="../reports/routing/report.py"/>
  <source>Route {number} has the least land cost of those that break no rule.</source>
  <translation>در میان مسیرهایی که قاعده‌ای را نقض نمی‌کنند، مسیر {number} کمترین هزینهٔ زمین را دارد.</translation></message>
<message><location filename="../reports/routing/report.py"/>
  <source>Land cost is the land's score summed along the route. It is not money.</source>
  <translation>هزینهٔ زمین مجموع امتیاز زمین در طول مسیر است. پول نیست.</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>No single weight moves the route within this spread.</source>
  <translation>در این دامنه، هیچ وزنی به‌تنهایی مسیر را جابه‌جا نمی‌کند.</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>The weight of '{name}' moves the route most: by {shift} m on average.</source>
  <translation>وزن «{name}» مسیر را بیش از همه جابه‌جا می‌کند: به‌طور میانگین {shift} متر.</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>In {runs} runs each judgement was multiplied or divided by up to {factor:g} (seed {seed}).</source>
  <translation>در {runs} اجرا، هر قضاوت در عددی تا {factor:g} ضرب یا بر آن تقسیم شد (بذر {seed}).</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>In {runs} runs each weight was multiplied or divided by up to {factor:g} (seed {seed}).</source>
  <translation>در {runs} اجرا، هر وزن در عددی تا {factor:g} ضرب یا بر آن تقسیم شد (بذر {seed}).</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Sensitivity to the weights</source>
  <translation>حساسیت به وزن‌ها</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Median shift</source>
  <translation>میانهٔ جابه‌جایی</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>{value} m</source>
  <translation>{value} متر</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Largest shift</source>
  <translation>بیشترین جابه‌جایی</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Length that stays, on average</source>
  <translation>طول بی‌تغییر، به‌طور میانگین</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Largest regret</source>
  <translation>بیشترین پشیمانی</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Shift is the mean distance between a run's route and that of the given weights. Length stays where the two are within {separation} m. Regret is how much dearer the given route is than a run's own, under that run's weights: a small regret means that the given route is a safe choice, even where the line moves.</source>
  <translation>جابه‌جایی، فاصلهٔ میانگین مسیر هر اجرا از مسیر وزن‌های داده‌شده است. طول جایی بی‌تغییر است که فاصلهٔ این دو حداکثر {separation} متر باشد. پشیمانی یعنی مسیر داده‌شده با وزن‌های یک اجرا چقدر از مسیر خود آن اجرا گران‌تر است: پشیمانی کم یعنی مسیر داده‌شده انتخابی مطمئن است، حتی جایی که خط جابه‌جا می‌شود.</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Findings</source>
  <translation>یافته‌ها</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Given weights</source>
  <translation>وزن‌های داده‌شده</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>The routes of {count} runs, darker where more of them pass. Grid north is up.</source>
  <translation>مسیرهای {count} اجرا؛ هرجا مسیرهای بیشتری می‌گذرد تیره‌تر است. شمال شبکه رو به بالاست.</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Weight lowered</source>
  <translation>با کاهش وزن</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Weight raised</source>
  <translation>با افزایش وزن</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Shift (m)</source>
  <translation>جابه‌جایی (متر)</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Shift if lowered</source>
  <translation>جابه‌جایی با کاهش</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Shift if raised</source>
  <translation>جابه‌جایی با افزایش</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Regret</source>
  <translation>پشیمانی</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Each weight alone, divided and multiplied by {factor:g}.</source>
  <translation>هر وزن به‌تنهایی، تقسیم بر و ضرب در {factor:g}.</translation></message>
<message><location filename="../reports/routing/sensitivity.py"/>
  <source>Influence of each criterion</source>
  <translation>اثر هر معیار</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Sensors for {name}</source>
  <translation>حسگرها برای {name}</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Water-quality monitoring</source>
  <translation>پایش کیفیت آب</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>One entry</source>
  <translation>یک ورودی</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>{count} entries</source>
  <translation>{count} ورودی</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>These are the figures of the sensors at {nodes}, with none added.</source>
  <translation>این ارقام مربوط به حسگرهای {nodes} است، بدون افزودن حسگر.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>These are the figures without any sensor.</source>
  <translation>این ارقام مربوط به حالت بدون حسگر است.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Objective</source>
  <translation>هدف</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Installed sensors</source>
  <translation>حسگرهای نصب‌شده</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Place sensors at {nodes}.</source>
  <translation>حسگرها را در {nodes} بگذارید.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>By '{objective}', no layout of as many sensors is better on these scenarios.</source>
  <translation>بر پایهٔ «{objective}»، هیچ چیدمانی با همین تعداد حسگر در این سناریوها بهتر نیست.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>By '{objective}', it is the best found. The proven bound leaves room for one up to {gap:.1%} better.</source>
  <translation>بر پایهٔ «{objective}»، این بهترین یافته است. طبق کران اثبات‌شده، چیدمانی تا {gap:.1%} بهتر ممکن است.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>this layout</source>
  <translation>این چیدمان</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>best found</source>
  <translation>بهترین یافته</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>The figures above are for one entry. Each 'best found' is that of its own layout, for that objective alone.</source>
  <translation>ارقام بالا برای یک ورودی است. هر «بهترین یافته» مربوط به چیدمان خودش و تنها برای همان هدف است.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Volume consumed before detection (m³)</source>
  <translation>حجم مصرف‌شده پیش از تشخیص (مترمکعب)</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>The sensors, and the worst that an entry at each junction does before they detect it.</source>
  <translation>حسگرها، و بدترین اثر ورود آلودگی از هر گره پیش از آنکه آن را تشخیص دهند.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>New sensors</source>
  <translation>حسگرهای جدید</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Impact against the number of sensors</source>
  <translation>اثر در برابر تعداد حسگرها</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Each point is the best layout found for that objective and budget.</source>
  <translation>هر نقطه بهترین چیدمان یافته‌شده برای آن هدف و تعداد حسگر است.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>enumeration</source>
  <translation>شمارش کامل</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>integer program</source>
  <translation>برنامه‌ریزی عدد صحیح</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>greedy with swaps</source>
  <translation>حریصانه با جابه‌جایی</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Entries</source>
  <translation>ورودی‌ها</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Ties</source>
  <translation>جواب‌های برابر</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>First layout</source>
  <translation>نخستین چیدمان</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Method</source>
  <translation>روش</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Gap</source>
  <translation>شکاف</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>New sensors: {count}</source>
  <translation>حسگرهای جدید: {count}</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>A gap of 0 is a proven optimum; otherwise no layout is better by more than the gap. A plus means that the list of ties was capped, or that the method does not list them. LAYOUTS holds every budget and tie.</source>
  <translation>شکاف 0 یعنی بهینهٔ اثبات‌شده؛ در غیر این صورت هیچ چیدمانی بیش از اندازهٔ شکاف بهتر نیست. علامت + یعنی فهرست جواب‌های برابر کوتاه شده، یا روش آن‌ها را فهرست نمی‌کند. همهٔ تعدادها و جواب‌های برابر در LAYOUTS آمده است.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Best layouts</source>
  <translation>بهترین چیدمان‌ها</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Mass added at the entry</source>
  <translation>جرم افزوده در محل ورود</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Concentration at the entry</source>
  <translation>غلظت در محل ورود</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>First-order decay (1/day)</source>
  <translation>زوال مرتبهٔ اول (1/day)</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Threshold</source>
  <translation>آستانه</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Injection</source>
  <translation>تزریق</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>throughout</source>
  <translation>در تمام مدت</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Watched for</source>
  <translation>مدت پایش</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Step</source>
  <translation>گام</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Response delay</source>
  <translation>تأخیر واکنش</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Use per person (L/day)</source>
  <translation>مصرف سرانه (L/day)</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>People served</source>
  <translation>جمعیت تحت پوشش</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Free sites</source>
  <translation>جاهای آزاد</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Weights in FO</source>
  <translation>وزن‌ها در FO</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>CVaR is the mean of the worst</source>
  <translation>سهم بدترین‌ها در میانگین CVaR</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>{used:,} of {total:,} scenarios</source>
  <translation>{used:,} از {total:,} سناریو</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>The contaminant mixes completely at junctions, and in tanks as the file says. It does not disperse, or react with the walls.</source>
  <translation>آلاینده در گره‌ها کاملاً مخلوط می‌شود و در مخزن‌ها آن‌گونه که فایل می‌گوید. پخش نمی‌شود و با جداره واکنش نمی‌دهد.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>People are counted from the mean demand of the junctions reached, whatever its use or the dose.</source>
  <translation>جمعیت از میانگین تقاضای گره‌های آلوده‌شده به دست می‌آید، صرف‌نظر از نوع مصرف یا دوز.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Sensors never fail, all scenarios are equally likely, and demands are those of the file.</source>
  <translation>حسگرها هرگز خراب نمی‌شوند، همهٔ سناریوها هم‌احتمال‌اند و مصرف‌ها همان مصرف‌های فایل است.</translation></message>
<message><location filename="../reports/sensors/report.py"/>
  <source>Scenarios and limits</source>
  <translation>سناریوها و محدودیت‌ها</translation></message>
<message><location filename="../reports/sizing/fires.py"/>
  <source>EPANET drew the fire flow at each of {count:,} junctions in turn, during the loading '{loading}'. In every design the pressure stays at {pressure:g} m or more, except where less is always allowed.</source>
  <translation>EPANET دبی آتش را به نوبت از هر یک از {count:,} گره، در بارگذاری '{loading}' برداشت کرد. در همهٔ طرح‌ها فشار دست‌کم {pressure:g} متر می‌ماند، مگر جایی که همیشه فشار کمتری مجاز است.</translation></message>
<message><location filename="../reports/sizing/fires.py"/>
  <source>Fire flow</source>
  <translation>دبی آتش</translation></message>
<message><location filename="../reports/sizing/fires.py"/>
  <source>Available</source>
  <translation>دبی در دسترس</translation></message>
<message><location filename="../reports/sizing/fires.py"/>
  <source>Limited by</source>
  <translation>گره محدودکننده</translation></message>
<message><location filename="../reports/sizing/fires.py"/>
  <source>Static pressure</source>
  <translation>فشار پیش از برداشت</translation></message>
<message><location filename="../reports/sizing/fires.py"/>
  <source>Residual pressure</source>
  <translation>فشار باقی‌مانده</translation></message>
<message><location filename="../reports/sizing/fires.py"/>
  <source>The hydrants with the least reserve. At the available flow, the pressure falls to its limit at the node that limits it. Losses in the hydrant itself, and the water stored for a fire, are not counted.</source>
  <translation>شیرهایی که کمترین ظرفیت اضافی را دارند. با دبی در دسترس، فشار در گره محدودکننده به حد خود می‌رسد. افت در خود شیر و ذخیرهٔ آب آتش‌نشانی حساب نشده است.</translation></message>
<message><location filename="../reports/sizing/fires.py"/>
  <source>The flow that each hydrant can give, against its fire flow.</source>
  <translation>دبی‌ای که هر شیر آتش‌نشانی می‌تواند بدهد، در مقایسه با دبی آتش آن.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Pipe sizes for {name}</source>
  <translation>قطر لوله‌ها برای {name}</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Network design</source>
  <translation>طراحی شبکه</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>One design was found that no other beats.</source>
  <translation>یک طرح یافت شد که هیچ طرح دیگری بر آن غالب نیست.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Design {design} is recommended. It is the knee of the front: beyond it, more money buys little.</source>
  <translation>طرح {design} پیشنهاد می‌شود. این طرح زانوی جبهه است: پس از آن، پول بیشتر سود اندکی دارد.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Design {design} was chosen by its number. The knee of the front is design {knee}.</source>
  <translation>طرح {design} با شماره‌اش انتخاب شد. زانوی جبهه طرح {knee} است.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>The cheapest design found that keeps every limit, design 1, costs {cost}. Whether the margin above it is worth its price is the utility's choice.</source>
  <translation>ارزان‌ترین طرح یافته‌شده که همهٔ حدود را رعایت می‌کند، یعنی طرح 1، {cost} هزینه دارد. اینکه حاشیهٔ اطمینان بیشتر به بهایش می‌ارزد یا نه، تصمیم شرکت آب است.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Design 1 has the least life-cycle cost found within every limit: {cost}, of which {pipes} is for pipes. Whether the margin above it is worth its price is the utility's choice.</source>
  <translation>طرح 1 کمترین هزینهٔ چرخهٔ عمر یافته‌شده با رعایت همهٔ حدود را دارد: {cost}، که {pipes} از آن برای لوله‌هاست. اینکه حاشیهٔ بیشتر به بهایش می‌ارزد یا نه، تصمیم شرکت آب است.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Pipes by diameter, and pressures at the file's first time step.</source>
  <translation>لوله‌ها بر حسب قطر، و فشارها در نخستین گام زمانی فایل.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Todini's index is the power left over at the junctions, as a share of the most that could be. Network resilience counts that power less where the pipes at a junction are unlike. Head loss is summed over all pipes.</source>
  <translation>شاخص تودینی توان مازاد در گره‌هاست، به‌صورت سهمی از بیشترین مقدار ممکن. تاب‌آوری شبکه هرجا لوله‌های یک گره ناهمسان باشند این توان را کمتر به حساب می‌آورد. افت هد روی همهٔ لوله‌ها جمع زده می‌شود.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>The {count:,} designs of the front. The table lists some of them.</source>
  <translation>{count:,} طرح جبهه. جدول برخی از آن‌ها را فهرست می‌کند.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Front</source>
  <translation>جبهه</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Loading</source>
  <translation>بارگذاری</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Low pressure</source>
  <translation>فشار کم</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>High pressure</source>
  <translation>فشار زیاد</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Limit</source>
  <translation>حد</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Nearest the limits</source>
  <translation>نزدیک‌ترین‌ها به حدود</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>From EPANET. A dash is no limit.</source>
  <translation>برگرفته از EPANET. خط تیره یعنی بدون حد.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Diameter</source>
  <translation>قطر</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>annealing and breeding</source>
  <translation>تبرید و آمیزش</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>{pipes:,} pipes were sized by {method}, in {count:,} evaluations with seed {seed}. The front is the best found, and is not proven optimal.</source>
  <translation>قطر {pipes:,} لوله با روش {method}، در {count:,} ارزیابی و با بذر {seed} تعیین شد. این جبهه بهترین یافته است و بهینگی آن اثبات نشده است.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>The network is a tree, and an integer program proves that design 1 is within {gap:.2g}% of the least cost.</source>
  <translation>شبکه درختی است و برنامه‌ریزی عدد صحیح ثابت می‌کند که طرح 1 حداکثر {gap:.2g}% با کمترین هزینه فاصله دارد.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>The network is a tree, and an integer program proves that design 1 has the least cost.</source>
  <translation>شبکه درختی است و برنامه‌ریزی عدد صحیح ثابت می‌کند که طرح 1 کمترین هزینه را دارد.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>EPANET ran every design shown, in every loading, and found it within the limits.</source>
  <translation>همهٔ طرح‌های نشان‌داده‌شده در همهٔ بارگذاری‌ها با EPANET اجرا شدند و درون حدود بودند.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Designs that it found just beyond them were dropped: {count}.</source>
  <translation>طرح‌هایی که در آن اندکی از حدود می‌گذشتند حذف شدند: {count}.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>The limits hold in every period of the file's run, and tanks end it as full as they began, or as the file's own or the widest pipes leave them. Other loadings are steady states.</source>
  <translation>حدها در همهٔ بازه‌های شبیه‌سازی فایل برقرارند و مخزن‌ها در پایان به اندازهٔ آغاز پرند، یا به اندازه‌ای که لوله‌های خود فایل یا بزرگ‌ترین لوله‌ها باقی می‌گذارند. بارگذاری‌های دیگر حالت ماندگارند.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Each loading is one steady state, with tanks at their initial levels.</source>
  <translation>هر بارگذاری یک حالت ماندگار است، با مخزن‌ها در تراز آغازین.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>Pumps, valves and tanks are not sized.</source>
  <translation>اندازهٔ پمپ‌ها، شیرها و مخزن‌ها تعیین نمی‌شود.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>The life-cycle cost is the pipes and the pumps' energy, at {price:g} a kWh for {years} years, discounted at {rate:g}%. Efficiencies are the file's. Water that tanks lose is charged as if it were pumped back, and what they gain is credited.</source>
  <translation>هزینهٔ چرخهٔ عمر شامل لوله‌ها و انرژی پمپ‌هاست، با بهای {price:g} برای هر کیلووات‌ساعت، در {years} سال و با نرخ تنزیل {rate:g}%. بازده‌ها از فایل است. آبی که از مخزن‌ها کم می‌شود چنان حساب می‌شود که گویی دوباره پمپ شده، و آبی که به آن‌ها افزوده می‌شود از هزینه کسر می‌گردد.</translation></message>
<message><location filename="../reports/sizing/report.py"/>
  <source>The pumps' energy is not priced.</source>
  <translation>انرژی پمپ‌ها در هزینه نیامده است.</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Existing pipe is not billed. Nor are hydrants, air valves, washouts, and the valves that shut off a burst.</source>
  <translation>لولهٔ موجود در فهرست نیامده است. شیرهای آتش‌نشانی، هوا، تخلیه و شیرهای قطع هنگام ترکیدگی نیز نیامده‌اند.</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Pressure zones</source>
  <translation>پهنه‌های فشار</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Zones and valves</source>
  <translation>پهنه‌ها و شیرها</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>A town's network</source>
  <translation>شبکهٔ یک شهر</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>New pipe</source>
  <translation>لولهٔ جدید</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Consumers served</source>
  <translation>مشترکان تأمین‌شده</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Mean demand</source>
  <translation>میانگین تقاضا</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Reducing valves</source>
  <translation>شیرهای فشارشکن</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>One burst leaves {share:.1%} of the demand dry, on average.</source>
  <translation>یک ترکیدگی به طور میانگین {share:.1%} از تقاضا را بی‌آب می‌گذارد.</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>With {length:.1f} km of loops, one burst leaves {after:.1%} of the demand dry, on average, against {before:.1%} without them. A reducing valve passes water only downwards.</source>
  <translation>با {length:.1f} کیلومتر حلقه، یک ترکیدگی به طور میانگین {after:.1%} از تقاضا را بی‌آب می‌گذارد، در برابر {before:.1%} بدون آن‌ها. شیر فشارشکن آب را فقط رو به پایین عبور می‌دهد.</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Loop</source>
  <translation>حلقه</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Pipes by their bore.</source>
  <translation>لوله‌ها بر حسب قطر داخلی.</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Pipes by their zone, and the consumers who need attention.</source>
  <translation>لوله‌ها بر حسب پهنه، و مشترکانی که نیاز به رسیدگی دارند.</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Zone</source>
  <translation>پهنه</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Fed by</source>
  <translation>تغذیه از</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Greatest pressure</source>
  <translation>بیشترین فشار</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>second feed</source>
  <translation>تغذیهٔ دوم</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Valve</source>
  <translation>شیر</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>From zone</source>
  <translation>از پهنه</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>To zone</source>
  <translation>به پهنه</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Static inlet pressure</source>
  <translation>فشار استاتیک ورودی</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>Peak flow</source>
  <translation>دبی اوج</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>The sizes are ample ones, by a friction of about 1 m/km. No cheaper ones were sought.</source>
  <translation>قطرها دست‌بالا و بر پایهٔ افت حدود ۱ متر در کیلومترند. قطرهای ارزان‌تر جست‌وجو نشد.</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>The sizes are the cheapest found in which no pipe is wider than the new one that feeds it. They are not proven best.</source>
  <translation>قطرها ارزان‌ترین ترکیب یافته‌شده‌اند که در آن هیچ لوله‌ای از لولهٔ نوِ تغذیه‌کننده‌اش قطورتر نیست. بهینه بودن آن‌ها اثبات نشده است.</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>No branched layout is more than {gap:.1%} cheaper than this one's, before sizing.</source>
  <translation>پیش از تعیین قطر، هیچ جانمایی شاخه‌ای بیش از {gap:.1%} از این یکی ارزان‌تر نیست.</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>EPANET solved the busiest hour, at {factor:g} times the mean demand. Consumers are to have {least:g} m at their own ground, and a new pipe at most {speed:g} m/s.</source>
  <translation>EPANET پرمصرف‌ترین ساعت را با {factor:g} برابر میانگین تقاضا حل کرد. مشترکان باید در تراز زمین خود {least:g} متر فشار داشته باشند و سرعت در لولهٔ نو حداکثر {speed:g} متر بر ثانیه باشد.</translation></message>
<message><location filename="../reports/streets/report.py"/>
  <source>A source keeps one level all day. No fire is tried: for that, give the pipes and nodes to 'Size a network' with hydrants.</source>
  <translation>تراز منبع در تمام روز ثابت است. آتش‌سوزی آزموده نمی‌شود: برای آن، لوله‌ها و گره‌ها را همراه شیرهای آتش‌نشانی به الگوریتم تعیین قطر شبکه بدهید.</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>A diagram: lengths are to scale, but directions are not known.</source>
  <translation>طرح‌واره: طول‌ها به مقیاس‌اند، اما جهت‌ها معلوم نیست.</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>The wells are in their places. The collector is sketched from its lengths.</source>
  <translation>چاه‌ها در جای خود هستند. خط جمع‌آوری از روی طول لوله‌ها به‌تقریب رسم شده است.</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>Where cones of depression overlap, they add up.</source>
  <translation>هر جا مخروط‌های افت هم‌پوشانی دارند، با هم جمع می‌شوند.</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>Each cone of depression is drawn as if its well pumped alone.</source>
  <translation>هر مخروط افت چنان رسم شده که گویی چاه آن به‌تنهایی پمپاژ می‌کند.</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>Plan of the field</source>
  <translation>پلان میدان چاه</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>Drawdown (m)</source>
  <translation>افت سطح آب (متر)</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>Well to keep</source>
  <translation>چاه بدون تغییر</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>Well to deepen</source>
  <translation>چاه برای کف‌شکنی</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>Shut or not drilled</source>
  <translation>بسته یا حفرنشده</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>Pipe to keep</source>
  <translation>لولهٔ بدون تغییر</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>Pipe to double</source>
  <translation>لوله برای دوخطه‌کردن</translation></message>
<message><location filename="../reports/wells/plan.py"/>
  <source>Pipe not laid</source>
  <translation>لولهٔ اجرانشده</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Sections</source>
  <translation>مقاطع</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Deepening the wells</source>
  <translation>کف‌شکنی چاه‌ها</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Least-cost plan for a well field</source>
  <translation>برنامهٔ کمترین هزینه برای میدان چاه</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Wells to deepen: {deepen}. To keep as they are: {keep}. To shut: {shut}. New wells: {new}.</source>
  <translation>چاه‌های نیازمند کف‌شکنی: {deepen}. بدون تغییر: {keep}. بسته‌شونده: {shut}. چاه‌های جدید: {new}.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>They pump {flow} L/s for {hours:g} hours a day.</source>
  <translation>این‌ها روزی {hours:g} ساعت، {flow} لیتر بر ثانیه پمپاژ می‌کنند.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Daily mean supply</source>
  <translation>میانگین تأمین روزانه</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Drilling</source>
  <translation>حفاری</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Cost of 1 L/s more</source>
  <translation>هزینهٔ 1 لیتر بر ثانیه بیشتر</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>none to be had</source>
  <translation>قابل تأمین نیست</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Your own plan pumps {flow} L/s and costs {cost}.</source>
  <translation>برنامهٔ خود شما {flow} لیتر بر ثانیه پمپاژ می‌کند و {cost} هزینه دارد.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>No plan for this supply can cost less than {bound}, which is {gap:.2%} under this one.</source>
  <translation>هیچ طرحی برای این مقدار تأمین نمی‌تواند کمتر از {bound} هزینه داشته باشد، که {gap:.2%} کمتر از این طرح است.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>deepen</source>
  <translation>کف‌شکنی</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>keep</source>
  <translation>حفظ</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>shut</source>
  <translation>بستن</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>new</source>
  <translation>جدید</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>not drilled</source>
  <translation>حفر نشده</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>present depth</source>
  <translation>عمق فعلی</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>bedrock</source>
  <translation>سنگ کف</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>safe yield</source>
  <translation>آبدهی مجاز</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>own limit</source>
  <translation>حد خود چاه</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Action</source>
  <translation>اقدام</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Depth now</source>
  <translation>عمق فعلی</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Depth</source>
  <translation>عمق</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Drawdown</source>
  <translation>افت سطح آب</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Limits that bind</source>
  <translation>حدود تعیین‌کننده</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Bedrock</source>
  <translation>سنگ کف</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Water when pumping</source>
  <translation>آب هنگام پمپاژ</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Level at rest</source>
  <translation>سطح ایستابی</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Present well</source>
  <translation>چاه فعلی</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>To be drilled</source>
  <translation>حفاری لازم</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>A section through each well. Heights are to scale, and widths are not.</source>
  <translation>مقطع هر چاه. ارتفاع‌ها با مقیاس‌اند، ولی پهناها نه.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>double</source>
  <translation>دوخطه کردن</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>replace</source>
  <translation>تعویض</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>lay</source>
  <translation>احداث</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>not laid</source>
  <translation>احداث نشده</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>To</source>
  <translation>تا</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Diameter now</source>
  <translation>قطر فعلی</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>EPANET's heads differ from these by at most {difference:.3f} m.</source>
  <translation>هدهای EPANET حداکثر {difference:.3f} متر با این‌ها اختلاف دارد.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Upkeep of pumps</source>
  <translation>نگه‌داری پمپ‌ها</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Casing</source>
  <translation>لولهٔ جدار</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Opening wells</source>
  <translation>احداث چاه‌ها</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>New pipes</source>
  <translation>لوله‌های جدید</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Upkeep of new pipes</source>
  <translation>نگه‌داری لوله‌های جدید</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>This plan</source>
  <translation>این برنامه</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Your plan</source>
  <translation>برنامهٔ شما</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Energy and upkeep are at their present worth.</source>
  <translation>انرژی و نگه‌داری به ارزش فعلی است.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Reservoir level and delivery head</source>
  <translation>تراز مخزن و هد تحویل</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Drilling, a metre</source>
  <translation>حفاری، هر متر</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Casing, a metre</source>
  <translation>لولهٔ جدار، هر متر</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Projected fall of the water table</source>
  <translation>افت پیش‌بینی‌شدهٔ سطح ایستابی</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Capacity of the aquifer (L/s, daily mean)</source>
  <translation>ظرفیت آبخوان (لیتر بر ثانیه، میانگین روزانه)</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>The plan is the best of {count} starts, whose costs span {spread:.3%}. It is not proven optimal.</source>
  <translation>این برنامه بهترینِ {count} شروع است که هزینه‌هایشان {spread:.3%} پراکندگی دارد. بهینگی آن اثبات نشده است.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Flow is steady, in a uniform unconfined aquifer at the design year's level. Confirm each yield by a pumping test.</source>
  <translation>جریان ماندگار است، در آبخوانی آزاد و یکنواخت با تراز سال طرح. آبدهی هر چاه را با آزمایش پمپاژ تأیید کنید.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Wells draw each other down. The lower bound leaves that out, which widens the gap.</source>
  <translation>چاه‌ها سطح آب یکدیگر را پایین می‌برند. کران پایین این اثر را در نظر نمی‌گیرد و از این رو فاصله بیشتر می‌شود.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Wells are taken not to draw each other down.</source>
  <translation>فرض شده است که چاه‌ها سطح آب یکدیگر را پایین نمی‌برند.</translation></message>
<message><location filename="../reports/wells/report.py"/>
  <source>Every running well gets a new pump.</source>
  <translation>هر چاه فعال پمپ نو می‌گیرد.</translation></message>
<message><location filename="../processing_algorithms/ahpweights.py"/>
  <source>Weigh criteria (AHP)</source>
  <translation>وزن‌دهی معیارها (AHP)</translation></message>
<message><location filename="../processing_algorithms/ahpweights.py"/>
  <source>Turns pairwise judgements into weights by the analytic hierarchy process. Criteria may stand in groups, several experts are merged by the geometric mean, and judgements may be missing as long as the others link every name.
Where the consistency ratio is above 0.1, a warning names the judgement that most needs another look, and the value that would fit the others.</source>
  <translation>قضاوت‌های زوجی را با فرایند تحلیل سلسله‌مراتبی به وزن تبدیل می‌کند. معیارها می‌توانند گروه‌بندی شوند، نظر چند کارشناس با میانگین هندسی ادغام می‌شود، و تا وقتی قضاوت‌های دیگر همهٔ نام‌ها را به هم پیوند دهند، برخی قضاوت‌ها می‌توانند خالی بمانند.
اگر نرخ ناسازگاری بیش از 0.1 باشد، هشداری قضاوتی را که بیش از همه به بازبینی نیاز دارد، و مقدار سازگار با بقیه را، نام می‌برد.</translation></message>
<message><location filename="../processing_algorithms/ahpweights.py"/>
  <source>The rows 'slope, road, 3' and 'road, river, 2' give slope 0.67, road 0.22 and river 0.11.</source>
  <translation>ردیف‌های «slope, road, 3» و «road, river, 2» به slope وزن 0.67، به road وزن 0.22 و به river وزن 0.11 می‌دهند.</translation></message>
<message><location filename="../processing_algorithms/ahpweights.py"/>
  <source>Pairwise comparisons</source>
  <translation>مقایسه‌های زوجی</translation></message>
<message><location filename="../processing_algorithms/ahpweights.py"/>
  <source>A square matrix with names in its first row and column, or rows of a, b and value: a is value times as important as b, from 1/9 to 9. The columns expert and group are optional.</source>
  <translation>ماتریسی مربعی با نام‌ها در نخستین ردیف و ستون، یا ردیف‌هایی از a و b و value: اهمیت a به اندازهٔ value برابرِ b است، از 1/9 تا 9. ستون‌های expert و group اختیاری‌اند.</translation></message>
<message><location filename="../processing_algorithms/ahpweights.py"/>
  <source>Criteria, for their groups</source>
  <translation>معیارها، برای گروه‌هایشان</translation></message>
<message><location filename="../processing_algorithms/ahpweights.py"/>
  <source>The criteria table of a cost surface, or any table with the columns name and group.</source>
  <translation>جدول معیارهای یک سطح هزینه، یا هر جدولی با ستون‌های name و group.</translation></message>
<message><location filename="../processing_algorithms/ahpweights.py"/>
  <source>Weights</source>
  <translation>وزن‌ها</translation></message>
<message><location filename="../processing_algorithms/ahpweights.py"/>
  <source>Consistency ratio of the least consistent group</source>
  <translation>نرخ ناسازگاری ناسازگارترین گروه</translation></message>
<message><location filename="../processing_algorithms/corridor.py"/>
  <source>Map corridors</source>
  <translation>نقشهٔ کریدورها</translation></message>
<message><location filename="../processing_algorithms/corridor.py"/>
  <source>Gives each cell its excess: how much more than the best route the cheapest route through that cell costs, in the units of land cost.
The polygons hold the cells whose excess is within each percentage of the best route's cost. Where the 2% corridor is wide, the line can be moved at little cost; where it is narrow, the ground should be secured first.</source>
  <translation>به هر سلول مازاد آن را می‌دهد: اینکه ارزان‌ترین مسیر گذرنده از آن سلول، بر حسب هزینهٔ زمین، چقدر از بهترین مسیر گران‌تر است.
چندضلعی‌ها سلول‌هایی را در بر دارند که مازادشان در محدودهٔ هر درصد از هزینهٔ بهترین مسیر است. هرجا کریدور 2% پهن است، خط را می‌توان با هزینهٔ اندک جابه‌جا کرد؛ هرجا باریک است، نخست باید زمین را تأمین کرد.</translation></message>
<message><location filename="../processing_algorithms/corridor.py"/>
  <source>The polygon for 5% holds every place through which a route can pass for at most 5% more than the best.</source>
  <translation>چندضلعی 5% همهٔ جاهایی را در بر دارد که مسیر می‌تواند با حداکثر 5% هزینهٔ بیش از بهترین از آن‌ها بگذرد.</translation></message>
<message><location filename="../processing_algorithms/corridor.py"/>
  <source>Percentages above the best cost</source>
  <translation>درصدهای بیش از بهترین هزینه</translation></message>
<message><location filename="../processing_algorithms/corridor.py"/>
  <source>Split by ';'.</source>
  <translation>با «;» جدا کنید.</translation></message>
<message><location filename="../processing_algorithms/corridor.py"/>
  <source>Excess cost</source>
  <translation>هزینهٔ مازاد</translation></message>
<message><location filename="../processing_algorithms/corridor.py"/>
  <source>Land cost of the best route</source>
  <translation>هزینهٔ زمین بهترین مسیر</translation></message>
<message><location filename="../processing_algorithms/costsurface.py"/>
  <source>Build cost surface</source>
  <translation>ساخت سطح هزینه</translation></message>
<message><location filename="../processing_algorithms/costsurface.py"/>
  <source>Scores map layers from 1 (cheapest) to 9 (dearest) as a table of criteria says, and adds the weighted scores into a raster of cost per metre. NoData marks forbidden ground.
A row of the table names a layer and a rule: distance, classes, value, slope, elevation, ruggedness, barrier, crossing or follow. Its scores are pairs, such as '0:1; 500:3; 3000:9' for distances in metres or 'forest:7; *:3; outside:1' for classes. A crossing's score is a charge for each crossing, in metres of score-1 ground.
Weights come from the pairwise comparisons, or else from the table. Layers may be in any CRS.</source>
  <translation>لایه‌های نقشه را طبق جدول معیارها از 1 (ارزان‌ترین) تا 9 (گران‌ترین) امتیاز می‌دهد و امتیازهای وزنی را در رستر هزینهٔ هر متر جمع می‌زند. NoData نشانهٔ زمین ممنوع است.
هر ردیف جدول یک لایه و یک قاعده را نام می‌برد: distance، classes، value، slope، elevation، ruggedness، barrier، crossing یا follow. امتیازهای آن جفت‌هایی است مانند «‎0:1; 500:3; 3000:9‎» برای فاصله به متر، یا «forest:7; *:3; outside:1» برای طبقه‌ها. امتیاز تقاطع، هزینهٔ هر بار عبور است، بر حسب متر زمین با امتیاز 1.
وزن‌ها از مقایسه‌های زوجی می‌آیند، وگرنه از جدول. لایه‌ها می‌توانند در هر سامانهٔ مختصاتی باشند.</translation></message>
<message><location filename="../processing_algorithms/costsurface.py"/>
  <source>A row with the layer roads.gpkg, the rule distance and the scores '100:1; 4000:9' makes ground within 100 m of a road cheapest, and ground beyond 4 km dearest.</source>
  <translation>ردیفی با لایهٔ roads.gpkg، قاعدهٔ distance و امتیازهای «‎100:1; 4000:9‎»، زمین تا 100 متری جاده را ارزان‌ترین و زمین دورتر از 4 کیلومتر را گران‌ترین می‌کند.</translation></message>
<message><location filename="../processing_algorithms/costsurface.py"/>
  <source>Cost surface</source>
  <translation>سطح هزینه</translation></message>
<message><location filename="../processing_algorithms/costsurface.py"/>
  <source>Score rasters</source>
  <translation>رسترهای امتیاز</translation></message>
<message><location filename="../processing_algorithms/costsurface.py"/>
  <source>A GeoTIFF for each criterion.</source>
  <translation>یک GeoTIFF برای هر معیار.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Deepen wells</source>
  <translation>کف‌شکنی چاه‌ها</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Chooses which wells to deepen, keep, shut or drill, how deep, and what to pump from each, to meet a demand at the least cost of pumps, energy, drilling and casing. With a catalogue, collector pipes are doubled or replaced where that pays.
Depths, bedrock and water levels are metres below the ground. The default prices are those of the Fariman case, in rials: change all of them for another currency.</source>
  <translation>تعیین می‌کند کدام چاه‌ها کف‌شکنی، حفظ، بسته یا حفر شوند، تا چه عمقی، و از هر یک چقدر پمپاژ شود تا نیاز با کمترین هزینهٔ پمپ، انرژی، حفاری و لولهٔ جدار تأمین شود. با کاتالوگ، لوله‌های جمع‌آوری هرجا به‌صرفه باشد دوخطه یا تعویض می‌شوند.
عمق، سنگ کف و سطح آب بر حسب متر زیر سطح زمین است. بهاهای پیش‌فرض مربوط به مطالعهٔ فریمان و به ریال است: برای واحد پول دیگر، همه را تغییر دهید.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>The tables in the plugin's folder resources/examples/fariman take a demand of 102 L/s and a reservoir at 1,440 m.</source>
  <translation>جدول‌های پوشهٔ resources/examples/fariman در افزونه، با نیاز 102 لیتر بر ثانیه و مخزنی در تراز 1,440 متر اجرا می‌شوند.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Points or a table, with the columns {columns}.</source>
  <translation>نقاط یا جدول، با ستون‌های {columns}.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Lines or a table, with the columns {columns}.</source>
  <translation>خطوط یا جدول، با ستون‌های {columns}.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Daily mean demand (L/s)</source>
  <translation>میانگین نیاز روزانه (لیتر بر ثانیه)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Level of the reservoir (m)</source>
  <translation>تراز مخزن (متر)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Head to spare at the reservoir (m)</source>
  <translation>هد اضافی در مخزن (متر)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Pumping hours a day</source>
  <translation>ساعات پمپاژ در روز</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Energy price (a kWh)</source>
  <translation>بهای انرژی (هر کیلووات‌ساعت)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Efficiency of pump and motor (0 to 1)</source>
  <translation>بازده پمپ و موتور (0 تا 1)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Discount rate (% a year)</source>
  <translation>نرخ تنزیل (درصد در سال)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Price of drilling (a metre)</source>
  <translation>بهای حفاری (هر متر)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Price of casing (a metre)</source>
  <translation>بهای لولهٔ جدار (هر متر)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Coefficients in flow (m³/s) times head (m), highest power first, split by ';'.</source>
  <translation>ضرایب بر حسب دبی (مترمکعب بر ثانیه) ضرب در هد (متر)، از بالاترین توان، جداشده با «;».</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Price of a pump</source>
  <translation>بهای پمپ</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Pipe catalogue</source>
  <translation>کاتالوگ لوله</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Columns diameter_mm (internal), cost_per_m and roughness.</source>
  <translation>ستون‌های diameter_mm (داخلی)، cost_per_m و roughness.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Fall of the water table (m a year)</source>
  <translation>افت سطح ایستابی (متر در سال)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Wells may be shut</source>
  <translation>بستن چاه‌ها مجاز است</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Neighbouring wells draw each other down</source>
  <translation>چاه‌های همسایه سطح آب یکدیگر را پایین می‌برند</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Years to the design level</source>
  <translation>سال‌های مانده تا تراز طرح</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>If empty, the years of operation.</source>
  <translation>اگر خالی باشد، سال‌های بهره‌برداری.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Price of drilling by depth</source>
  <translation>بهای حفاری بر حسب عمق</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Columns from_depth_m and cost_per_m.</source>
  <translation>ستون‌های from_depth_m و cost_per_m.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Upkeep of pumps (% of energy)</source>
  <translation>نگه‌داری پمپ‌ها (درصد انرژی)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Upkeep of new pipes (% a year)</source>
  <translation>نگه‌داری لوله‌های جدید (درصد در سال)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Elevation model (DEM)</source>
  <translation>مدل رقومی ارتفاع (DEM)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Elevation of the bedrock</source>
  <translation>ارتفاع سنگ کف</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Elevation of the water table</source>
  <translation>ارتفاع سطح ایستابی</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Fills what the wells leave empty.</source>
  <translation>آنچه را در چاه‌ها خالی مانده پر می‌کند.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>The bedrock and water rasters hold depths below the ground</source>
  <translation>رسترهای سنگ کف و آب، عمق از سطح زمین را دارند</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Name of the collector's end</source>
  <translation>نام انتهای خط جمع‌آوری</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>If empty, the end that is no well.</source>
  <translation>اگر خالی باشد، همان سری که چاه نیست.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Join drawn ends within (m)</source>
  <translation>فاصلهٔ اتصال سر خط‌های رسم‌شده (متر)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Starts of the search</source>
  <translation>تعداد شروع‌های جست‌وجو</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Random seed</source>
  <translation>بذر تصادفی</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>EPANET file</source>
  <translation>فایل EPANET</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>EPANET files (*.inp)</source>
  <translation>فایل‌های EPANET (*.inp)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Report</source>
  <translation>گزارش</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Daily mean supply (L/s)</source>
  <translation>میانگین تأمین روزانه (لیتر بر ثانیه)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Cost of your own plan</source>
  <translation>هزینهٔ برنامهٔ خود شما</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Cost that no plan can beat</source>
  <translation>هزینه‌ای که هیچ طرحی از آن ارزان‌تر نیست</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Share of the cost above that bound (%)</source>
  <translation>سهم هزینهٔ بالاتر از این کران (%)</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>{name} can be sampled only at wells that are points with a CRS.</source>
  <translation>از {name} تنها در چاه‌هایی می‌توان نمونه گرفت که نقطه‌اند و سامانهٔ مختصات دارند.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Your own plan asks for {asked:.1f} L/s, and its wells give {given:.1f}. It is priced for that lesser flow.</source>
  <translation>طرح خودتان {asked:.1f} لیتر بر ثانیه می‌خواهد و چاه‌هایش {given:.1f} می‌دهند. برای همین دبی کمتر قیمت‌گذاری شده است.</translation></message>
<message><location filename="../processing_algorithms/deepenwells.py"/>
  <source>Your own plan breaks a limit of depth or yield at {names}.</source>
  <translation>برنامهٔ خود شما در {names} حد عمق یا آبدهی را نقض می‌کند.</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Design a gas network</source>
  <translation>طراحی شبکهٔ گاز</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Joins sources of gas to demands at the least cost: where pipes go and how wide they are, where compressor stations stand and with how many units, and in which period each is built. It can extend an existing network.
The result comes with a lower bound, and is confirmed by a separate solution of the flow equations. The default prices are in billions of tomans: change all of them for another currency.</source>
  <translation>منابع گاز را با کمترین هزینه به مصرف‌ها وصل می‌کند: لوله‌ها از کجا و با چه قطری بگذرند، ایستگاه‌های تقویت فشار کجا و با چند واحد باشند، و هر یک در کدام دوره ساخته شود. می‌تواند شبکه‌ای موجود را گسترش دهد.
نتیجه با یک کران پایین همراه است و با حل جداگانهٔ معادلات جریان تأیید می‌شود. بهاهای پیش‌فرض به میلیارد تومان است: برای واحد پول دیگر، همه را تغییر دهید.</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Give nodes.geojson and catalogue.csv from the plugin's folder resources/examples/iran-gas, and keep the defaults. Their demands are assumed.</source>
  <translation>فایل‌های nodes.geojson و catalogue.csv را از پوشهٔ resources/examples/iran-gas در افزونه بدهید و پیش‌فرض‌ها را نگه دارید. مصرف‌های آن‌ها فرضی است.</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Time limit of the search (s)</source>
  <translation>مهلت جست‌وجو (ثانیه)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Pipes in every period</source>
  <translation>لوله‌ها در همهٔ دوره‌ها</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Stations in every period</source>
  <translation>ایستگاه‌ها در همهٔ دوره‌ها</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Lower bound on the build cost</source>
  <translation>کران پایین هزینهٔ ساخت</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Gap (%)</source>
  <translation>شکاف (درصد)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>The DEM has no height at {names}. Give one that covers every node.</source>
  <translation>مدل رقومی ارتفاع در {names} ارتفاعی ندارد. مدلی بدهید که همهٔ گره‌ها را بپوشاند.</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Columns {columns}.</source>
  <translation>ستون‌های {columns}.</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Fields name, role (supply, demand or transit) and demand_mcmd, in million m³ a day. The fields min_bar and max_bar may narrow a node's range of pressure.</source>
  <translation>فیلدهای name، role (supply، demand یا transit) و demand_mcmd، به میلیون متر مکعب در روز. فیلدهای min_bar و max_bar می‌توانند بازهٔ فشار یک گره را تنگ‌تر کنند.</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Demand by period</source>
  <translation>مصرف به تفکیک دوره</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Capacity and price of the sources</source>
  <translation>ظرفیت و بهای منابع</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Existing network to extend</source>
  <translation>شبکهٔ موجود برای گسترش</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>A network to compare with</source>
  <translation>شبکه‌ای برای مقایسه</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>If given, pipes follow least-cost routes over it.</source>
  <translation>اگر داده شود، لوله‌ها از کم‌هزینه‌ترین مسیرهای روی آن می‌گذرند.</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>If given, pipes slope evenly between the heights of their nodes.</source>
  <translation>اگر داده شود، لوله‌ها میان ارتفاع گره‌هایشان شیب یکنواخت دارند.</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Stations burn gas</source>
  <translation>ایستگاه‌ها گاز می‌سوزانند</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Their fuel is bought at the price of gas, and weighed against wider pipes.</source>
  <translation>سوخت آن‌ها به بهای گاز خریده و با لوله‌های قطورتر سنجیده می‌شود.</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Least pressure (bar)</source>
  <translation>حداقل فشار (بار)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Greatest pressure (bar)</source>
  <translation>حداکثر فشار (بار)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Margin on all demands (%)</source>
  <translation>حاشیهٔ اطمینان همهٔ مصرف‌ها (درصد)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Periods</source>
  <translation>تعداد دوره</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>If empty, as many as the demands have, or else 12.</source>
  <translation>اگر خالی باشد، به تعداد دوره‌های مصرف، وگرنه 12.</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Price of gas (a million m³)</source>
  <translation>بهای گاز (هر میلیون مترمکعب)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Operation of a running unit (a period)</source>
  <translation>بهره‌برداری هر واحد فعال (هر دوره)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Operation of a km of pipe (a period)</source>
  <translation>بهره‌برداری هر کیلومتر لوله (هر دوره)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Price of carrying a million m³ a km</source>
  <translation>بهای انتقال یک میلیون مترمکعب در هر کیلومتر</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Price of compressor power (a MWh)</source>
  <translation>بهای توان کمپرسور (هر مگاوات‌ساعت)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Price of land (a km of score-1 ground)</source>
  <translation>بهای زمین (هر کیلومتر با امتیاز 1)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Greatest pressure ratio of a station</source>
  <translation>حداکثر نسبت تراکم ایستگاه</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Greatest velocity (m/s), or 0 for no limit</source>
  <translation>حداکثر سرعت (متر بر ثانیه)، یا 0 برای نبود حد</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Friction factor</source>
  <translation>ضریب اصطکاک</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Specific gravity of the gas</source>
  <translation>چگالی نسبی گاز</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Temperature of the gas (K)</source>
  <translation>دمای گاز (کلوین)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Compressibility factor</source>
  <translation>ضریب تراکم‌پذیری</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Base pressure (bar)</source>
  <translation>فشار مبنا (بار)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Base temperature (K)</source>
  <translation>دمای مبنا (کلوین)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Ratio of specific heats</source>
  <translation>نسبت گرماهای ویژه</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>Efficiency of a compressor (0 to 1)</source>
  <translation>بازده کمپرسور (0 تا 1)</translation></message>
<message><location filename="../processing_algorithms/designgas.py"/>
  <source>The layer '{name}' has no CRS, so distances cannot be measured. Assign one.</source>
  <translation>لایهٔ «{name}» سامانهٔ مختصات ندارد، پس فاصله‌ها را نمی‌توان اندازه گرفت. سامانه‌ای تعیین کنید.</translation></message>
<message><location filename="../processing_algorithms/designmain.py"/>
  <source>Design a main</source>
  <translation>طراحی خط انتقال</translation></message>
<message><location filename="../processing_algorithms/designmain.py"/>
  <source>Sizes a water main on each of the given routes: pipes from a catalogue, pump stations where gravity is not enough, and break-pressure tanks where it is too much. Pressure holds along the whole ground profile.
Each route gets its front of pipe cost against head loss. The best balance of life-cycle cost and land cost is recommended, checked in EPANET, and written as layers, an EPANET file and a report.
The routes may be traced by Qanat or drawn by hand, as one line or in pieces, as a chain or a tree. A field named 'route' tells alternatives apart.</source>
  <translation>روی هر یک از مسیرهای داده‌شده خط انتقال آب طراحی می‌کند: لوله از کاتالوگ، ایستگاه پمپاژ جایی که ثقل کافی نیست، و مخزن فشارشکن جایی که زیاد است. فشار در سراسر پروفیل زمین رعایت می‌شود.
هر مسیر جبههٔ هزینهٔ لوله در برابر افت هد خود را می‌گیرد. بهترین توازن هزینهٔ چرخهٔ عمر و هزینهٔ زمین پیشنهاد می‌شود، با EPANET کنترل می‌شود، و به شکل لایه، فایل EPANET و گزارش نوشته می‌شود.
مسیرها می‌توانند یافتهٔ قنات یا ترسیم دستی باشند، یک‌تکه یا چندتکه، زنجیره یا درخت. فیلدی به نام «route» گزینه‌ها را از هم جدا می‌کند.</translation></message>
<message><location filename="../processing_algorithms/designmain.py"/>
  <source>Give the output of Trace routes, a DEM, and terminals where a town has a demand_ls of 40, which is 40 L/s.</source>
  <translation>خروجی «مسیریابی»، یک مدل ارتفاعی، و پایانه‌هایی بدهید که در آن demand_ls یک شهر 40 است، یعنی 40 لیتر بر ثانیه.</translation></message>
<message><location filename="../processing_algorithms/designmain.py"/>
  <source>Lines that join the source to every delivery point. If they have heights (Z), no DEM is needed.</source>
  <translation>خط‌هایی که منبع را به همهٔ نقطه‌های تحویل می‌پیوندند. اگر ارتفاع (Z) داشته باشند، DEM لازم نیست.</translation></message>
<message><location filename="../processing_algorithms/exportdesign.py"/>
  <source>Export a design</source>
  <translation>خروجی گرفتن از طرح</translation></message>
<message><location filename="../processing_algorithms/exportdesign.py"/>
  <source>Writes one design of a Pareto front as layers and an EPANET file, without running the study again. The front may be that of a main or of a network; only a main has fittings, a bill of quantities, drawings, a workbook and a report.</source>
  <translation>یک طرح از جبههٔ پارتو را بدون اجرای دوبارهٔ مطالعه به صورت لایه‌ها و فایل EPANET می‌نویسد. جبهه می‌تواند از آنِ خط انتقال یا شبکه باشد؛ فقط خط انتقال متعلقات، فهرست مقادیر، نقشه، کارپوشه و گزارش دارد.</translation></message>
<message><location filename="../processing_algorithms/exportdesign.py"/>
  <source>Choose the layer 'Pareto front', and enter 12 to get the pipes of design 12.</source>
  <translation>لایهٔ «جبههٔ پارتو» را انتخاب کنید و 12 را وارد کنید تا لوله‌های طرح 12 را بگیرید.</translation></message>
<message><location filename="../processing_algorithms/exportdesign.py"/>
  <source>As Qanat wrote it: its style holds the designs.</source>
  <translation>همان‌گونه که قنات نوشته است: طرح‌ها در سبک آن نگه‌داری می‌شوند.</translation></message>
<message><location filename="../processing_algorithms/exportdesign.py"/>
  <source>Design to write</source>
  <translation>طرحی که نوشته شود</translation></message>
<message><location filename="../processing_algorithms/exportdesign.py"/>
  <source>If empty, the recommended one.</source>
  <translation>اگر خالی باشد، طرح پیشنهادی.</translation></message>
<message><location filename="../processing_algorithms/exportdesign.py"/>
  <source>Cost of the written design</source>
  <translation>هزینهٔ طرح نوشته‌شده</translation></message>
<message><location filename="../processing_algorithms/exportdesign.py"/>
  <source>FITTINGS and QUANTITIES are not written, since only a main has them.</source>
  <translation>FITTINGS و QUANTITIES نوشته نشدند، چون فقط خط انتقال آن‌ها را دارد.</translation></message>
<message><location filename="../processing_algorithms/exportdesign.py"/>
  <source>Not written, since only a main has them: {names}.</source>
  <translation>نوشته نشد، چون فقط خط انتقال آن‌ها را دارد: {names}.</translation></message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>Example: {example}</source>
  <translation>مثال: {example}</translation></message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>Operation</source>
  <translation>بهره‌برداری</translation></message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>Set-up</source>
  <translation>راه‌اندازی</translation></message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>There is not enough memory. Use larger cells, a smaller area or a smaller problem.</source>
  <translation>حافظه کافی نیست. سلول بزرگ‌تر، منطقهٔ کوچک‌تر یا مسئلهٔ کوچک‌تری به کار ببرید.</translation></message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>Cancelled. Nothing was written.</source>
  <translation>لغو شد. چیزی نوشته نشد.</translation></message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>A file in {folder} cannot be read or written ({cause}). Check that its disk has room. Earlier results are as they were.</source>
  <translation>فایلی در {folder} خوانده یا نوشته نمی‌شود ({cause}). بررسی کنید دیسکش جا داشته باشد. نتایج پیشین دست‌نخورده‌اند.</translation></message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>Ignored, as there is no such parameter: {names}.</source>
  <translation>نادیده گرفته شد، زیرا چنین پارامتری نیست: {names}.</translation></message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>COLUMNS names what no input has: {names}.</source>
  <translation>COLUMNS چیزی را نام می‌برد که هیچ ورودی ندارد: {names}.</translation></message>
<message><location filename="../processing_algorithms/framework/destinations.py"/>
  <source>give one path for this output.</source>
  <translation>برای این خروجی یک مسیر فایل بدهید.</translation></message>
<message><location filename="../processing_algorithms/framework/destinations.py"/>
  <source>{path} is a folder. Give the name of a file.</source>
  <translation>{path} پوشه است. نام یک فایل را بدهید.</translation></message>
<message><location filename="../processing_algorithms/framework/destinations.py"/>
  <source>'{suffix}' is no vector format that can be written. Use .gpkg.</source>
  <translation>«{suffix}» قالب برداری قابل نوشتن نیست. ‎.gpkg را به کار ببرید.</translation></message>
<message><location filename="../processing_algorithms/framework/destinations.py"/>
  <source>'{suffix}' is no raster format that can hold the values. Use .tif.</source>
  <translation>«{suffix}» قالب رستری‌ای نیست که این مقادیر را نگه دارد. ‎.tif را به کار ببرید.</translation></message>
<message><location filename="../processing_algorithms/framework/destinations.py"/>
  <source>{path} is not an ordinary file. Choose another name.</source>
  <translation>{path} فایل معمولی نیست. نام دیگری انتخاب کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/destinations.py"/>
  <source>{path} cannot be written ({cause}). Make room on its disk, close the file in other programs, or choose another place.</source>
  <translation>{path} را نمی‌توان نوشت ({cause}). در دیسکش جا باز کنید، فایل را در برنامه‌های دیگر ببندید، یا جای دیگری برگزینید.</translation></message>
<message><location filename="../processing_algorithms/framework/destinations.py"/>
  <source>{side} is a part of {owner}. Choose another name for the output.</source>
  <translation>{side} بخشی از {owner} است. نام دیگری برای خروجی برگزینید.</translation></message>
<message><location filename="../processing_algorithms/framework/destinations.py"/>
  <source>{path} is also the destination of {other}. Give each its own file, or use a GeoPackage.</source>
  <translation>{path} مقصد {other} هم هست. به هر یک فایل جداگانه بدهید، یا GeoPackage به کار ببرید.</translation></message>
<message><location filename="../processing_algorithms/framework/form.py"/>
  <source>What columns mean</source>
  <translation>معنای ستون‌ها</translation></message>
<message><location filename="../processing_algorithms/framework/form.py"/>
  <source>For headers that do not say: a unit, as in flow=m3/h, or a whole header, as in Q=demand (gpm). Put ; between entries, and INFLOW: before one that is for that input alone.</source>
  <translation>برای سرستون‌های نارسا: یک واحد، مانند flow=m3/h، یا سرستونی کامل، مانند Q=demand (gpm). میان موردها ; بگذارید، و INFLOW: را پیش از موردی که تنها برای آن ورودی است.</translation></message>
<message><location filename="../processing_algorithms/framework/form.py"/>
  <source>HTML files (*.html)</source>
  <translation>فایل‌های HTML (*.html)</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>this input is required.</source>
  <translation>این ورودی الزامی است.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>several values were given. Give one.</source>
  <translation>چند مقدار داده شده است. یکی بدهید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>this is not a table. Choose a table or a vector layer.</source>
  <translation>این جدول نیست. یک جدول یا لایهٔ برداری انتخاب کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>the style beside {file} is that of {owner}.</source>
  <translation>سبک کنار {file} از آنِ {owner} است.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>a vector layer</source>
  <translation>لایهٔ برداری</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>a raster</source>
  <translation>رستر</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>a layer</source>
  <translation>لایه</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>'{value}' is not a number. Enter one such as 2.5, without a unit.</source>
  <translation>«{value}» عدد نیست. عددی مانند 2.5 و بدون واحد وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>{value} is not a whole number. Enter one.</source>
  <translation>{value} عدد صحیح نیست. عدد صحیح وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>'{value}' is not a list of numbers. Enter one such as 1;2.5;10.</source>
  <translation>«{value}» فهرستی از اعداد نیست. فهرستی مانند ‎1;2.5;10‎ وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>'{value}' is neither true nor false. Enter one of them.</source>
  <translation>«{value}» نه true است و نه false. یکی از این دو را وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>'{value}' is not an option. Enter the number before one of these. {options}.</source>
  <translation>«{value}» جزو گزینه‌ها نیست. شمارهٔ یکی از این‌ها را وارد کنید. {options}.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>'{value}' is not an area. Write it as xmin,xmax,ymin,ymax [EPSG:code].</source>
  <translation>«{value}» محدوده نیست. آن را به شکل xmin,xmax,ymin,ymax [EPSG:code] بنویسید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>'{value}' is not a CRS. Enter one such as EPSG:32640.</source>
  <translation>«{value}» سامانهٔ مختصات نیست. سامانه‌ای مانند EPSG:32640 وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>there is no file {path}. Check the path.</source>
  <translation>فایل {path} وجود ندارد. مسیر فایل را بررسی کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>'{value}' cannot be opened as {kind}. Check its path and format.</source>
  <translation>«{value}» به‌عنوان {kind} باز نمی‌شود. مسیر و قالب آن را بررسی کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>{value:.12g} is too small. Enter at least {minimum:.12g}.</source>
  <translation>مقدار {value:.12g} بسیار کوچک است. دست‌کم {minimum:.12g} وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>{value:.12g} is too large. Enter at most {maximum:.12g}.</source>
  <translation>مقدار {value:.12g} بسیار بزرگ است. حداکثر {maximum:.12g} وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>{value:.12g} is out of range. Enter a value from {minimum:.12g} to {maximum:.12g}.</source>
  <translation>مقدار {value:.12g} بیرون از بازه است. مقداری از {minimum:.12g} تا {maximum:.12g} وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/labels.py"/>
  <source>the advanced option {label}</source>
  <translation>گزینهٔ پیشرفتهٔ {label}</translation></message>
<message><location filename="../processing_algorithms/framework/open_files.py"/>
  <source>{path} cannot be replaced while its layer '{layer}' is being edited. Stop editing, or choose another name.</source>
  <translation>تا وقتی لایهٔ «{layer}» در حال ویرایش است، نمی‌توان {path} را جایگزین کرد. ویرایش را پایان دهید یا نام دیگری برگزینید.</translation></message>
<message><location filename="../processing_algorithms/framework/outputs.py"/>
  <source>Two outputs are named {path}. Rename one of them.</source>
  <translation>دو خروجی {path} نام دارند. نام یکی را عوض کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/outputs.py"/>
  <source>The project could not be added to: {cause}.</source>
  <translation>افزودن به پروژه ممکن نشد: {cause}.</translation></message>
<message><location filename="../processing_algorithms/framework/outputs.py"/>
  <source>{path} would replace the table {table}. Choose another name, or remove that.</source>
  <translation>{path} جای جدول {table} را می‌گیرد. نام دیگری برگزینید یا آن را حذف کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/outputs.py"/>
  <source>{side} belongs to {owner}, so {file} has none of its own, and may open with the wrong CRS or style. Give the output another name.</source>
  <translation>{side} از آنِ {owner} است، پس {file} فایل جانبی خودش را ندارد و شاید با CRS یا سبک نادرست باز شود. به خروجی نام دیگری بدهید.</translation></message>
<message><location filename="../processing_algorithms/framework/outputs.py"/>
  <source>{path} is an input, and an output would overwrite it. Choose another name.</source>
  <translation>فایل {path} ورودی است و یک خروجی روی آن نوشته می‌شد. نام دیگری انتخاب کنید.</translation></message>
<message><location filename="../processing_algorithms/framework/outputs.py"/>
  <source>the layer cannot be written: {cause}</source>
  <translation>لایه نوشته نمی‌شود: {cause}</translation></message>
<message><location filename="../processing_algorithms/framework/values.py"/>
  <source>{label} ({name}): {cause}</source>
  <translation>{label} ({name}): {cause}</translation></message>
<message><location filename="../processing_algorithms/importnetwork.py"/>
  <source>Import an EPANET network</source>
  <translation>وارد کردن شبکهٔ EPANET</translation></message>
<message><location filename="../processing_algorithms/importnetwork.py"/>
  <source>Runs an EPANET file, and writes its links and nodes as styled layers, in metres and litres a second whatever the file's units.
Pressures and flows are those of the first time step, or of the hour that you choose. If the file has a duration, further fields hold the least and the greatest over the whole run.</source>
  <translation>فایل EPANET را اجرا می‌کند و لوله‌ها و گره‌هایش را به شکل لایه‌های نمادگذاری‌شده می‌نویسد، بر حسب متر و لیتر بر ثانیه، واحد فایل هرچه باشد.
فشارها و دبی‌ها مربوط به نخستین گام زمانی یا ساعت انتخابی شماست. اگر فایل مدت اجرا داشته باشد، فیلدهای دیگری کمینه و بیشینهٔ کل اجرا را دارند.</translation></message>
<message><location filename="../processing_algorithms/importnetwork.py"/>
  <source>town.inp with the CRS EPSG:32640 and the hour 18 maps the pressures (m) and flows (L/s) 18 hours into the run.</source>
  <translation>فایل town.inp با سامانهٔ مختصات EPSG:32640 و ساعت 18، فشارها (متر) و دبی‌ها (لیتر بر ثانیه) را در ساعت 18 اجرا روی نقشه می‌آورد.</translation></message>
<message><location filename="../processing_algorithms/importnetwork.py"/>
  <source>Hour of the run to show</source>
  <translation>ساعتی از اجرا که نشان داده شود</translation></message>
<message><location filename="../processing_algorithms/importnetwork.py"/>
  <source>Run to the end, for the least and greatest values</source>
  <translation>اجرا تا پایان، برای مقادیر کمینه و بیشینه</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Lay out a town's network</source>
  <translation>جانمایی شبکهٔ یک شهر</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Lays pipes along a town's streets, from its sources to every building, meter or parcel. It finds the cheapest branched network, uses existing pipes first, and then closes the loops that most cut the demand which one burst would leave dry.
The network is divided into pressure zones, sized, checked in EPANET, and written as layers, an EPANET file, a bill and a report. A source with no head gets a tank.</source>
  <translation>لوله‌ها را در خیابان‌های شهر، از منبع‌ها تا هر ساختمان، کنتور یا قطعه می‌گذارد. ارزان‌ترین شبکهٔ شاخه‌ای را می‌یابد، نخست از لوله‌های موجود استفاده می‌کند، و سپس حلقه‌هایی را می‌بندد که تقاضای بی‌آب‌مانده در یک شکستگی را بیش از همه کم می‌کنند.
شبکه به پهنه‌های فشار تقسیم می‌شود، قطرهایش تعیین و در EPANET بررسی می‌شود، و به صورت لایه‌ها، فایل EPANET، فهرست مقادیر و گزارش نوشته می‌شود. برای منبعِ بدون هد، مخزن پیشنهاد می‌شود.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>OpenStreetMap's roads and buildings, a DEM, a point with a head_m of 420, and 12 L/s in all.</source>
  <translation>راه‌ها و ساختمان‌های OpenStreetMap، یک DEM، نقطه‌ای با head_m برابر 420، و در مجموع 12 L/s.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Streets</source>
  <translation>خیابان‌ها</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Centre lines. A field bridge or tunnel marks those that join nothing which they cross.</source>
  <translation>محور خیابان‌ها. فیلد bridge یا tunnel آن‌هایی را مشخص می‌کند که به آنچه از آن می‌گذرند وصل نیستند.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Sources</source>
  <translation>منبع‌ها</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Points with head_m, the water level above the datum, or the nodes of a planned main. Without a head, a tank is proposed.</source>
  <translation>نقطه‌هایی با head_m، یعنی تراز آب از سطح مبنا، یا گره‌های یک خط انتقال طراحی‌شده. بدون هد، مخزن پیشنهاد می‌شود.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Length to add for loops (%)</source>
  <translation>طول افزوده برای حلقه‌ها (%)</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>At most this share of the branched network's length. 0 gives a tree.</source>
  <translation>حداکثر این سهم از طول شبکهٔ شاخه‌ای. صفر شبکهٔ درختی می‌دهد.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Existing pipes</source>
  <translation>لوله‌های موجود</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Lines with diameter_mm and roughness. They stay, and are used first.</source>
  <translation>خط‌هایی با diameter_mm و roughness. می‌مانند و پیش از همه به کار می‌روند.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Longest connection to a consumer (m)</source>
  <translation>بلندترین انشعاب مشترک (m)</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Consumers further from any street are listed, and not served.</source>
  <translation>مشترکانی که از هر خیابان دورترند فهرست می‌شوند و آب نمی‌گیرند.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Field of the streets' class</source>
  <translation>فیلد ردهٔ خیابان‌ها</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>If empty, highway, fclass, class or type.</source>
  <translation>اگر خالی باشد، highway، fclass، class یا type.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>What each class of street adds to a metre of pipe</source>
  <translation>آنچه هر رده از خیابان به یک متر لوله می‌افزاید</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>As in primary:40; track:0; private:forbidden; *:10. Unless they are named, motorways are forbidden and main roads are dearer.</source>
  <translation>مانند primary:40; track:0; private:forbidden; *:10. آزادراه‌ها ممنوع و راه‌های اصلی گران‌ترند، مگر نامشان بیاید.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Join streets that stop short by (m)</source>
  <translation>وصل کردن خیابان‌هایی که تا این فاصله نرسیده‌اند (m)</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Names of the sources to use</source>
  <translation>نام منبع‌هایی که به کار می‌روند</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>With ; between them. If empty, all, or of a main's nodes the delivery points in the town.</source>
  <translation>با ; میان آن‌ها. اگر خالی باشد، همه، یا از گره‌های خط انتقال نقطه‌های تحویلِ درون شهر.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>LOOPS is in percent. For {meant:g}%, enter {meant:g}.</source>
  <translation>LOOPS به درصد است. برای {meant:g}%، عدد {meant:g} را وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/layoutnetwork.py"/>
  <source>Laid out {length:,.1f} km in {pipes:,} pipes, for {count:,} consumers.</source>
  <translation>{length:,.1f} کیلومتر در {pipes:,} لوله برای {count:,} مشترک جانمایی شد.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Place sensors</source>
  <translation>جانمایی حسگرها</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Lets a contaminant enter at each junction, and at several at once, and finds the layouts of sensors that detect it with the least harm, for every number of sensors up to the one that you give.
Objectives are the mean and the worst number of junctions reached (AN, MN) and volume consumed (AV, MV), the time to detection (AT), the share detected (DS), the CVaR of volume (CV), the share of base demand reached (AD, MD), the people exposed (AP, MP), and a weighted sum (FO), which picks the layout that is mapped.
Each result says whether it is proven best, and lists its ties. Scenarios are kept on disk, so a second run with another budget simulates nothing.</source>
  <translation>ورود آلاینده را از هر گره، و از چند گره هم‌زمان، شبیه‌سازی می‌کند و برای هر تعداد حسگر تا سقف شما، چیدمان‌هایی را می‌یابد که آن را با کمترین آسیب تشخیص می‌دهند.
هدف‌ها عبارت‌اند از میانگین و بدترین تعداد گره‌های آلوده (AN, MN) و حجم مصرف‌شده (AV, MV)، زمان تا تشخیص (AT)، سهم تشخیص (DS)، CVaR حجم (CV)، سهم مصرف پایهٔ آلوده (AD, MD)، جمعیت در معرض (AP, MP)، و یک مجموع وزنی (FO) که چیدمان روی نقشه را تعیین می‌کند.
هر نتیجه می‌گوید آیا بهترین بودنش اثبات شده است و جواب‌های برابرش را فهرست می‌کند. سناریوها روی دیسک می‌مانند، پس اجرای دوم با تعداد حسگر دیگر چیزی را شبیه‌سازی نمی‌کند.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>With 4 sensors and 2 entries, LAYOUTS lists the best 1, 2, 3 and 4 sites against contamination at one junction and at two.</source>
  <translation>با 4 حسگر و 2 ورودی، LAYOUTS بهترین 1، 2، 3 و 4 جا را در برابر آلودگی از یک گره و از دو گره فهرست می‌کند.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Most new sensors</source>
  <translation>حداکثر حسگر جدید</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>0 scores the installed sensors alone.</source>
  <translation>با 0 فقط حسگرهای نصب‌شده ارزیابی می‌شوند.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Most entries at once</source>
  <translation>حداکثر ورودی هم‌زمان</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Time watched after the start (h)</source>
  <translation>مدت پایش پس از آغاز (ساعت)</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Time step (min)</source>
  <translation>گام زمانی (دقیقه)</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Concentration at the entry (mg/L)</source>
  <translation>غلظت در محل ورود (میلی‌گرم بر لیتر)</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Threshold of detection and harm (mg/L)</source>
  <translation>آستانهٔ تشخیص و آسیب (میلی‌گرم بر لیتر)</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Length of the injection (h)</source>
  <translation>طول تزریق (ساعت)</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>If empty, it goes on throughout.</source>
  <translation>اگر خالی باشد، در تمام مدت ادامه دارد.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Start times (h)</source>
  <translation>زمان‌های آغاز (ساعت)</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Response delay (min)</source>
  <translation>تأخیر واکنش (دقیقه)</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Entry nodes, if not every junction</source>
  <translation>گره‌های ورود، اگر همهٔ گره‌ها نیستند</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Candidate sites, if not every junction</source>
  <translation>جاهای نامزد، اگر همهٔ گره‌ها نیستند</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Sensors already installed</source>
  <translation>حسگرهای از پیش نصب‌شده</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>A table or layer with the ids in a column 'node' or 'name'.</source>
  <translation>جدول یا لایه‌ای با شناسه‌ها در ستون «node» یا «name».</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Objectives</source>
  <translation>هدف‌ها</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Without FO, the first picks the mapped layout.</source>
  <translation>بدون FO، نخستین هدف چیدمان روی نقشه را تعیین می‌کند.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Weights in FO of MN; MV; AN; AV</source>
  <translation>وزن MN; MV; AN; AV در FO</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Weights in FO of one entry; two; ...</source>
  <translation>وزن یک ورودی؛ دو ورودی؛ ... در FO</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Volume in FO</source>
  <translation>حجم در FO</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Water consumed</source>
  <translation>آب مصرف‌شده</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Base demand reached</source>
  <translation>مصرف پایهٔ آلوده</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>CVaR is the mean of the worst (%)</source>
  <translation>سهم بدترین‌ها در میانگین CVaR (درصد)</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Most scenarios for each number of entries</source>
  <translation>حداکثر سناریو برای هر تعداد ورودی</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Most tied layouts listed</source>
  <translation>حداکثر چیدمان برابر در فهرست</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Time for integer programs (s)</source>
  <translation>مهلت برنامه‌ریزی عدد صحیح (ثانیه)</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>It also scales the work of the other searches. It does not limit the simulation.</source>
  <translation>کار جست‌وجوهای دیگر هم متناسب با آن است. شبیه‌سازی را محدود نمی‌کند.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Folder that keeps the scenarios</source>
  <translation>پوشهٔ نگه‌داری سناریوها</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>If empty, the cache of the QGIS profile.</source>
  <translation>اگر خالی باشد، حافظهٔ نهان نمایهٔ QGIS.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Address of a Dask scheduler</source>
  <translation>نشانی زمان‌بند Dask</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>If empty, this computer does the work.</source>
  <translation>اگر خالی باشد، همین رایانه کار را انجام می‌دهد.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>Mass added at the entry (mg/min)</source>
  <translation>جرم افزوده در محل ورود (mg/min)</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>If given, it takes the place of the concentration at the entry.</source>
  <translation>اگر داده شود، جای غلظت در محل ورود را می‌گیرد.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>In pipes and tanks. The file's own reactions are not used.</source>
  <translation>در لوله‌ها و مخزن‌ها. واکنش‌های خود فایل به کار نمی‌روند.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>A junction's mean demand over this is the people that it serves.</source>
  <translation>میانگین تقاضای هر گره تقسیم بر این مقدار، جمعیت تحت پوشش آن است.</translation></message>
<message><location filename="../processing_algorithms/placesensors.py"/>
  <source>FO_WEIGHTS needs four numbers, such as 2;4;1;3. Neither they nor ENTRY_WEIGHTS can all be 0.</source>
  <translation>پارامتر FO_WEIGHTS به چهار عدد نیاز دارد، مانند ‎2;4;1;3‎. نه این‌ها و نه ENTRY_WEIGHTS نمی‌توانند همگی 0 باشند.</translation></message>
<message><location filename="../processing_algorithms/planpipeline.py"/>
  <source>Plan a pipeline</source>
  <translation>طرح‌ریزی خط لوله</translation></message>
<message><location filename="../processing_algorithms/planpipeline.py"/>
  <source>The whole job in one run: weights the criteria into a cost surface, traces distinct routes from the source to the delivery points, and sizes a main on each. Routes with lower crests are among them, and the best is traced again with the prices of its own pipes and pumping.
The best balance of life-cycle cost and land cost is recommended, checked in EPANET, and written as layers, an EPANET file and a report.
The options are those of Build cost surface, Trace routes and Design a main.</source>
  <translation>همهٔ کار در یک اجرا: از معیارهای وزن‌دار سطح هزینه می‌سازد، مسیرهایی متمایز از منبع تا نقاط تحویل می‌یابد و روی هر یک خط انتقال طراحی می‌کند. مسیرهایی با گردنهٔ پست‌تر هم در میان آن‌هاست، و بهترین مسیر با بهای لوله و پمپاژ خودش دوباره مسیریابی می‌شود.
بهترین توازن هزینهٔ چرخهٔ عمر و هزینهٔ زمین پیشنهاد می‌شود، با EPANET کنترل می‌شود، و به شکل لایه، فایل EPANET و گزارش نوشته می‌شود.
گزینه‌ها همان گزینه‌های «ساخت سطح هزینه»، «مسیریابی» و «طراحی خط انتقال» است.</translation></message>
<message><location filename="../processing_algorithms/planpipeline.py"/>
  <source>Choose Open the sample study in the Qanat menu, and press Run: it plans a main from a spring to four towns.</source>
  <translation>در منوی قنات «باز کردن مطالعهٔ نمونه» را انتخاب کنید و «اجرا» را بزنید: خط انتقالی از یک چشمه به چهار شهر طرح‌ریزی می‌شود.</translation></message>
<message><location filename="../processing_algorithms/planpipeline.py"/>
  <source>Life-cycle cost saved against your own route (%)</source>
  <translation>صرفه‌جویی در هزینهٔ چرخهٔ عمر نسبت به مسیر شما (درصد)</translation></message>
<message><location filename="../processing_algorithms/planpipeline.py"/>
  <source>the life-cycle cost</source>
  <translation>هزینهٔ چرخهٔ عمر</translation></message>
<message><location filename="../processing_algorithms/predictpumpspeed.py"/>
  <source>Predict pump speed</source>
  <translation>پیش‌بینی دور پمپ</translation></message>
<message><location filename="../processing_algorithms/predictpumpspeed.py"/>
  <source>Gives the number of pumps and the speed for the minute after each reading, by a controller from Schedule a pump.
Readings are taken in order of time, so that a limit on starts is kept. A speed of 0 means off.</source>
  <translation>با کنترل‌گری از «زمان‌بندی پمپ»، تعداد پمپ‌ها و دور را برای دقیقهٔ پس از هر قرائت می‌دهد.
قرائت‌ها به ترتیب زمان خوانده می‌شوند تا حد راه‌اندازی رعایت شود. دور 0 یعنی خاموش.</translation></message>
<message><location filename="../processing_algorithms/predictpumpspeed.py"/>
  <source>The controller that Schedule a pump wrote, and a table of inflow (L/s) and level (m), give a speed (rpm) for each row.</source>
  <translation>کنترل‌گری که «زمان‌بندی پمپ» نوشته است، با جدولی از دبی ورودی (لیتر بر ثانیه) و تراز (متر)، برای هر ردیف یک دور (دور در دقیقه) می‌دهد.</translation></message>
<message><location filename="../processing_algorithms/predictpumpspeed.py"/>
  <source>JSON files (*.json)</source>
  <translation>فایل‌های JSON (*.json)</translation></message>
<message><location filename="../processing_algorithms/predictpumpspeed.py"/>
  <source>Readings</source>
  <translation>قرائت‌ها</translation></message>
<message><location filename="../processing_algorithms/predictpumpspeed.py"/>
  <source>Columns time, level_m and inflow_ls.</source>
  <translation>ستون‌های time، level_m و inflow_ls.</translation></message>
<message><location filename="../processing_algorithms/routes.py"/>
  <source>Trace routes</source>
  <translation>مسیریابی</translation></message>
<message><location filename="../processing_algorithms/routes.py"/>
  <source>Finds the least-cost route from the source through the other terminals, and alternatives that are real choices: each stays within a set excess of cost, and shares only a set part of its length with any other.
The raster holds the cost of a metre, and NoData where passage is forbidden. A route pays for every cell that it crosses, and never passes a barrier, even between two corners.
Your own lines are priced beside the candidates. With the criteria table, the crossings of its roads, rivers and faults are listed, and the report splits each route's cost by criterion.</source>
  <translation>کم‌هزینه‌ترین مسیر را از منبع از میان پایانه‌های دیگر می‌یابد، و جایگزین‌هایی که گزینه‌های واقعی‌اند: هر یک در حد معینی از مازاد هزینه می‌ماند و تنها بخش معینی از طولش با مسیری دیگر مشترک است.
رستر هزینهٔ هر متر را دارد، و NoData جایی که عبور ممنوع است. مسیر هزینهٔ هر سلولی را که قطع می‌کند می‌پردازد و هرگز از مانع نمی‌گذرد، حتی از میان دو گوشه.
خط‌های خود شما در کنار نامزدها قیمت‌گذاری می‌شوند. با جدول معیارها، تقاطع با جاده‌ها، رودخانه‌ها و گسل‌های آن فهرست می‌شود و گزارش، هزینهٔ هر مسیر را به تفکیک معیار می‌دهد.</translation></message>
<message><location filename="../processing_algorithms/routes.py"/>
  <source>With a cost surface, a spring (order 1) and a town (order 2), the defaults give up to five routes between them.</source>
  <translation>با یک سطح هزینه، یک چشمه (ترتیب 1) و یک شهر (ترتیب 2)، پیش‌فرض‌ها تا پنج مسیر میان آن‌ها می‌دهند.</translation></message>
<message><location filename="../processing_algorithms/routes.py"/>
  <source>Land cost saved against your own route (%)</source>
  <translation>صرفه‌جویی در هزینهٔ زمین نسبت به مسیر شما (درصد)</translation></message>
<message><location filename="../processing_algorithms/routes.py"/>
  <source>the land cost</source>
  <translation>هزینهٔ زمین</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>Test a route's sensitivity</source>
  <translation>تحلیل حساسیت مسیر</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>Changes the weights, or the judgements behind them, at random, finds the best route each time, and maps the percentage of the runs that pass near each cell.
Each weight is also lowered and raised alone, which shows the criterion that moves the route most. With a spread of 50%, a weight of 0.2 is tried from 0.13 to 0.3 before all are brought back to a sum of 1.</source>
  <translation>وزن‌ها یا قضاوت‌های پشت آن‌ها را به‌تصادف تغییر می‌دهد، هر بار بهترین مسیر را می‌یابد و درصد اجراهایی را که از نزدیک هر سلول می‌گذرند روی نقشه می‌آورد.
هر وزن به‌تنهایی هم کم و زیاد می‌شود تا معیاری که مسیر را بیش از همه جابه‌جا می‌کند معلوم شود. با دامنهٔ 50%، وزن 0.2 از 0.13 تا 0.3 آزموده می‌شود و سپس مجموع همه به 1 برگردانده می‌شود.</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>Ground with the value 90 lies near the best route in 90% of the runs with changed weights.</source>
  <translation>زمینی با مقدار 90، در 90% اجراهای با وزن تغییریافته نزدیک بهترین مسیر است.</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>What to change</source>
  <translation>چه چیزی تغییر کند</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>Pairwise judgements</source>
  <translation>قضاوت‌های زوجی</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>Spread (%)</source>
  <translation>دامنه (درصد)</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>50 multiplies or divides by up to 1.5.</source>
  <translation>مقدار 50 یعنی ضرب یا تقسیم تا 1.5 برابر.</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>Runs</source>
  <translation>اجراها</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>Use (% of runs)</source>
  <translation>استفاده (درصد اجراها)</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>There are no judgements to change. Give COMPARISONS, or change the weights.</source>
  <translation>قضاوتی برای تغییر نیست. COMPARISONS را بدهید، یا وزن‌ها را تغییر دهید.</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>Weights matter only between criteria. Give at least two that have one.</source>
  <translation>وزن تنها میان چند معیار معنا دارد. دست‌کم دو معیار وزن‌دار بدهید.</translation></message>
<message><location filename="../processing_algorithms/routesensitivity.py"/>
  <source>These runs keep to the grid, so they apply no follow or min_angle: {names}.</source>
  <translation>این اجراها روی شبکهٔ سلولی می‌مانند، پس follow و min_angle را اعمال نمی‌کنند: {names}.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Schedule a pump</source>
  <translation>زمان‌بندی پمپ</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Finds the speed for every minute that empties a wet well with the least energy, or with a tariff at the least cost, and compares it with a fixed-speed pump on level switches.
The system's head is the static head, less the level, plus K times the square of the flow in m³/s. For example, a main that loses 25 m at 224 L/s has K = 498.
It also learns a controller, which needs only the level, the inflow and the time, and tests it on other days.</source>
  <translation>برای هر دقیقه دوری را می‌یابد که چاهک تر را با کمترین انرژی، یا با تعرفه با کمترین هزینه، خالی کند و آن را با پمپ دور ثابت دارای کلید تراز مقایسه می‌کند.
هد سامانه برابر است با هد استاتیک، منهای تراز، به‌علاوهٔ K ضرب در مجذور دبی بر حسب مترمکعب بر ثانیه. برای نمونه، در خطی که با 224 لیتر بر ثانیه 25 متر افت دارد K = 498 است.
کنترل‌گری هم آموزش می‌دهد که تنها به تراز، دبی ورودی و زمان نیاز دارد، و آن را روی روزهای دیگر می‌آزماید.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>A static head of 20 m, a pump curve and a day of logged inflow (L/s) give the speed for every minute, and the kWh saved.</source>
  <translation>هد استاتیک 20 متر، یک منحنی پمپ و یک روز دبی ورودی ثبت‌شده (لیتر بر ثانیه)، دور هر دقیقه و کیلووات‌ساعت صرفه‌جویی را می‌دهند.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Pump curve</source>
  <translation>منحنی پمپ</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Columns flow_ls, head_m, and power_kw or efficiency.</source>
  <translation>ستون‌های flow_ls، head_m، و power_kw یا efficiency.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Columns time, flow_ls and, if logged, power_kw. Each reading is the mean until the next.</source>
  <translation>ستون‌های time و flow_ls و، اگر ثبت شده باشد، power_kw. هر قرائت میانگین تا قرائت بعدی است.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Or: a tariff by time of day, or spot prices by date</source>
  <translation>یا: تعرفهٔ ساعتی، یا قیمت‌های لحظه‌ای به تفکیک تاریخ</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Columns time and price. Each holds until the next, and may be negative.</source>
  <translation>ستون‌های time و price. هر قیمت تا قیمت بعدی برقرار است و می‌تواند منفی باشد.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Price of the drives</source>
  <translation>بهای درایوها</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>If empty, an illustrative 150 a kW.</source>
  <translation>اگر خالی باشد، بهای نمونهٔ 150 برای هر کیلووات.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>If empty, that of the curve.</source>
  <translation>اگر خالی باشد، دور منحنی.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Exact (dynamic programming)</source>
  <translation>دقیق (برنامه‌ریزی پویا)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Grey wolf optimiser</source>
  <translation>بهینه‌ساز گرگ خاکستری</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Level at the start (m)</source>
  <translation>تراز در آغاز (متر)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>If empty, half way.</source>
  <translation>اگر خالی باشد، در میانه.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Level step (m)</source>
  <translation>گام تراز (متر)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>If empty, one that suits the pump and well.</source>
  <translation>اگر خالی باشد، گامی متناسب با پمپ و چاهک.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>The best fit</source>
  <translation>بهترین برازش</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>None: every minute as its reading</source>
  <translation>هیچ: هر دقیقه برابر قرائت خودش</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Variation within a reading</source>
  <translation>نوسان درون هر قرائت</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Inflow by the minute, to fit that to</source>
  <translation>دبی ورودی دقیقه‌ای، برای برازش آن</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>The controller keeps room for a sudden storm</source>
  <translation>کنترل‌کننده برای رگبار ناگهانی جا نگه دارد</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>For a jump to the pumps' capacity within a minute. In a small well it costs energy.</source>
  <translation>برای جهش دبی تا ظرفیت پمپ‌ها در یک دقیقه. در چاهک کوچک انرژی بیشتری می‌برد.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Grey wolf: window (min)</source>
  <translation>گرگ خاکستری: پنجره (دقیقه)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Grey wolf: wolves</source>
  <translation>گرگ خاکستری: تعداد گرگ‌ها</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Grey wolf: iterations</source>
  <translation>گرگ خاکستری: تعداد تکرار</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Energy of the schedule (kWh)</source>
  <translation>انرژی برنامه (کیلووات‌ساعت)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Energy at fixed speed (kWh)</source>
  <translation>انرژی در دور ثابت (کیلووات‌ساعت)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Cost of the schedule</source>
  <translation>هزینهٔ برنامه</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Cost at fixed speed</source>
  <translation>هزینه در دور ثابت</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Overflow (m³)</source>
  <translation>سرریز (مترمکعب)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Energy saved against the logged power, or else fixed speed (kWh)</source>
  <translation>صرفه‌جویی انرژی نسبت به توان ثبت‌شده، وگرنه دور ثابت (کیلووات‌ساعت)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Money saved against the logged power, or else fixed speed</source>
  <translation>صرفه‌جویی مالی نسبت به توان ثبت‌شده، وگرنه دور ثابت</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>No controller was made: that needs a whole day of inflow in which the pumps run.</source>
  <translation>کنترل‌گری ساخته نشد: این کار به یک روز کامل دبی ورودی نیاز دارد که پمپ‌ها در آن کار کنند.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>On the test days the controller left the well's levels where the optimum did not. Keep the level switches if you use it.</source>
  <translation>در روزهای آزمون، کنترل‌گر از ترازهای چاهک بیرون رفت، در حالی که برنامهٔ بهینه نرفت. اگر از آن استفاده می‌کنید، کلیدهای تراز را نگه دارید.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Required, unless MAIN is given.</source>
  <translation>الزامی است، مگر آنکه MAIN داده شود.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Static head, from the well's floor (m)</source>
  <translation>هد استاتیک، از کف چاهک (متر)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Loss coefficient K (m for each (m³/s)²)</source>
  <translation>ضریب افت K (متر به ازای مجذور مترمکعب بر ثانیه)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Or: a main that Qanat designed</source>
  <translation>یا: خط انتقالی که قنات طراحی کرده است</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>EPANET files (*.inp *.INP)</source>
  <translation>فایل‌های EPANET (*.inp *.INP)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Its station, such as PS2</source>
  <translation>ایستگاه آن، مانند PS2</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>If empty, the first.</source>
  <translation>اگر خالی باشد، نخستین.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Area of the well (m²)</source>
  <translation>مساحت چاهک (مترمربع)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Bottom level (m)</source>
  <translation>تراز پایین (متر)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Top level (m)</source>
  <translation>تراز بالا (متر)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Least speed (rpm)</source>
  <translation>حداقل دور (دور در دقیقه)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Greatest speed (rpm)</source>
  <translation>حداکثر دور (دور در دقیقه)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Speed of the curve (rpm)</source>
  <translation>دور منحنی (دور در دقیقه)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>For rows with no speed_rpm.</source>
  <translation>برای ردیف‌های بدون speed_rpm.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Identical pumps in parallel</source>
  <translation>پمپ‌های یکسان موازی</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Or: pumps of several sizes</source>
  <translation>یا: پمپ‌هایی با چند اندازه</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Columns pump, count and drive (yes or no). The curve's column pump says whose each row is.</source>
  <translation>ستون‌های pump و count و drive (بله یا خیر). ستون pump در منحنی می‌گوید هر ردیف از آنِ کدام پمپ است.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Most starts an hour</source>
  <translation>حداکثر راه‌اندازی در ساعت</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Of the station. If empty, no limit.</source>
  <translation>برای کل ایستگاه. اگر خالی باشد، بدون حد.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Least velocity in the main (m/s)</source>
  <translation>حداقل سرعت در خط انتقال (متر بر ثانیه)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Diameter of the main (mm)</source>
  <translation>قطر خط انتقال (میلی‌متر)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Efficiency of a drive (0 to 1)</source>
  <translation>بازده درایو (0 تا 1)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Efficiency lost at half speed (%)</source>
  <translation>افت بازده در نصف دور (درصد)</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>The static head is {head:.2f} m, and the loss coefficient {loss:.6g}.</source>
  <translation>هد استاتیک {head:.2f} متر و ضریب افت {loss:.6g} است.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>Give STATIC_HEAD and LOSS_COEFFICIENT, or a main in MAIN.</source>
  <translation>مقدار STATIC_HEAD و LOSS_COEFFICIENT را بدهید، یا یک خط انتقال در MAIN.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>MIN_VELOCITY needs MAIN_DIAMETER. Give it, or a main in MAIN.</source>
  <translation>پارامتر MIN_VELOCITY به MAIN_DIAMETER نیاز دارد. آن را بدهید، یا یک خط انتقال در MAIN.</translation></message>
<message><location filename="../processing_algorithms/schedulepump.py"/>
  <source>The curve is taken to be at {speed:g} rpm, far from MAX_SPEED. If it is not, set CURVE_SPEED.</source>
  <translation>منحنی در {speed:g} دور در دقیقه فرض شده است که از MAX_SPEED دور است. اگر چنین نیست، CURVE_SPEED را تنظیم کنید.</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Size a network</source>
  <translation>تعیین قطر شبکه</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Chooses a catalogue size for each pipe of a looped network, and finds the front of cost against resilience or head loss. EPANET confirms every design on it.
The network is an EPANET file, or layers of pipes and nodes. Existing pipes can be kept, with or without an optional duplicate beside them, and further loadings such as a fire can be added. Each hydrant can be held to its fire flow in turn. Where there are pumps, the cost includes their energy.
Design 1 is the cheapest. The knee of the front is recommended, and any design can be written by its number.</source>
  <translation>برای هر لولهٔ شبکهٔ حلقوی قطری از کاتالوگ انتخاب می‌کند و جبههٔ هزینه در برابر تاب‌آوری یا افت هد را می‌یابد. همهٔ طرح‌های آن با EPANET تأیید می‌شوند.
شبکه یک فایل EPANET یا لایه‌های لوله و گره است. لوله‌های موجود را می‌توان نگه داشت، با لولهٔ موازی اختیاری یا بدون آن، و بارگذاری‌های دیگری مانند آتش‌نشانی افزود. می‌توان هر شیر آتش‌نشانی را به نوبت به دبی آتش آن مقید کرد. اگر پمپی باشد، انرژی آن هم در هزینه می‌آید.
طرح 1 ارزان‌ترین است. زانوی جبهه پیشنهاد می‌شود و هر طرحی را می‌توان با شماره‌اش نوشت.</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>town.inp, a catalogue with rows such as '200, 95, 130' (mm, price a metre, C) and a least pressure of 30 m.</source>
  <translation>فایل town.inp، کاتالوگی با ردیف‌هایی مانند «‎200, 95, 130‎» (میلی‌متر، بهای هر متر، ضریب C) و حداقل فشار 30 متر.</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Greatest velocity (m/s)</source>
  <translation>حداکثر سرعت (متر بر ثانیه)</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>If empty or 0, there is no limit.</source>
  <translation>اگر خالی یا 0 باشد، حدی نیست.</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Hold pressure limits only at junctions with a demand</source>
  <translation>حدود فشار تنها در گره‌های دارای مصرف رعایت شود</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Pressure limits by node</source>
  <translation>حدود فشار به تفکیک گره</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Pipes that are not sized</source>
  <translation>لوله‌هایی که قطرشان تعیین نمی‌شود</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Further loadings</source>
  <translation>بارگذاری‌های دیگر</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Columns {columns}. Only the first is required.</source>
  <translation>ستون‌های {columns}. تنها نخستین ستون الزامی است.</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Price groups of pipes</source>
  <translation>گروه‌های قیمت لوله‌ها</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Columns pipe and group. A pipe is bought from the catalogue's rows of the same group.</source>
  <translation>ستون‌های pipe و group. هر لوله از ردیف‌های هم‌گروهِ خود در کاتالوگ خریده می‌شود.</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Keep all existing pipes, and allow a duplicate beside each</source>
  <translation>همهٔ لوله‌های موجود بمانند و کنار هر یک لولهٔ موازی مجاز باشد</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Hold the limits through the file's duration</source>
  <translation>رعایت حدها در سراسر مدت شبیه‌سازی فایل</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>If the network has tanks</source>
  <translation>اگر شبکه مخزن دارد</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Always</source>
  <translation>همیشه</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Never</source>
  <translation>هرگز</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Tanks must then also end the run as full as they began.</source>
  <translation>در این صورت مخزن‌ها باید در پایان شبیه‌سازی نیز به اندازهٔ آغاز پر باشند.</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Trade cost against</source>
  <translation>موازنهٔ هزینه با</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Annealing and breeding</source>
  <translation>تبرید و آمیزش</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Particle swarm (MOPSO)</source>
  <translation>ازدحام ذرات (MOPSO)</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Genetic algorithm (NSGA-II)</source>
  <translation>الگوریتم ژنتیک (NSGA-II)</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Search</source>
  <translation>جست‌وجو</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Designs to evaluate</source>
  <translation>تعداد طرح‌های ارزیابی‌شونده</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>If empty, 1,000,000, or 50,000 where each takes a whole run.</source>
  <translation>اگر خالی باشد، 1,000,000، یا 50,000 جایی که هر طرح یک شبیه‌سازی کامل می‌خواهد.</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>0 is no limit.</source>
  <translation>مقدار 0 یعنی بدون حد.</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Diameters of all designs</source>
  <translation>قطرهای همهٔ طرح‌ها</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Flows at the hydrants</source>
  <translation>دبی شیرهای آتش‌نشانی</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Cost of the cheapest design</source>
  <translation>هزینهٔ ارزان‌ترین طرح</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Proven lower bound on that cost, in a tree</source>
  <translation>کران پایین اثبات‌شدهٔ آن هزینه، در شبکهٔ درختی</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>Life-cycle cost of the written design</source>
  <translation>هزینهٔ چرخهٔ عمر طرح نوشته‌شده</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>EPANET confirms {count:,} designs. Design {design} is written.</source>
  <translation>تعداد {count:,} طرح با EPANET تأیید شد. طرح {design} نوشته می‌شود.</translation></message>
<message><location filename="../processing_algorithms/sizenetwork.py"/>
  <source>In the currency of the catalogue. 0 leaves the pumps' energy out of the cost.</source>
  <translation>به واحد پول کاتالوگ. با 0، انرژی پمپ‌ها در هزینه نمی‌آید.</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>Surveyed heights</source>
  <translation>ارتفاع‌های برداشت‌شده</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>Points with a Z or a field elevation_m. Along the route they take the DEM's place.</source>
  <translation>نقطه‌هایی با Z یا فیلد elevation_m. در امتداد مسیر جای DEM را می‌گیرند.</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>Lines along the route, with diameter_mm and roughness. They stay, and may be doubled.</source>
  <translation>خط‌هایی در امتداد مسیر، با diameter_mm و roughness. این لوله‌ها می‌مانند و شاید لوله‌ای موازی بگیرند.</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>A pump station pays for each metre to the nearest one.</source>
  <translation>ایستگاه پمپاژ بهای هر متر فاصله تا نزدیک‌ترینِ آن‌ها را می‌پردازد.</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>Power lines</source>
  <translation>خطوط برق</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>Access roads</source>
  <translation>راه‌های دسترسی</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>Ground where no works may stand</source>
  <translation>زمینی که تأسیسات در آن مجاز نیست</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>The pipe may pass, but gets no station, break-pressure tank or reducing valve there.</source>
  <translation>لوله می‌تواند بگذرد، اما در آنجا ایستگاه، مخزن فشارشکن یا شیر فشارشکن نمی‌گیرد.</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>The routes have no heights (Z). Give a DEM, lines with heights, or a SURVEY.</source>
  <translation>مسیرها ارتفاع (Z) ندارند. DEM، خط‌های دارای ارتفاع یا SURVEY بدهید.</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>The simple model (DETAIL=1) takes no account of {names}.</source>
  <translation>مدل ساده (DETAIL=1) {names} را در نظر نمی‌گیرد.</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>Lines of EXISTING that run along no route, within {reach:g} m, or beside a nearer one, are not used: {count} ({names}).</source>
  <translation>خط‌هایی از EXISTING که تا فاصلهٔ {reach:g} متر در امتداد هیچ مسیری نیستند، یا کنار خطی نزدیک‌ترند، به کار نمی‌روند: {count} ({names}).</translation></message>
<message><location filename="../processing_algorithms/steps/alignment.py"/>
  <source>No point of SURVEY is within {reach:g} m of a route.</source>
  <translation>هیچ نقطه‌ای از SURVEY در فاصلهٔ {reach:g} متری مسیری نیست.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Columns diameter_mm (internal), cost_per_m and roughness, and optionally name, max_pressure_m, surge_pressure_m, material, wall_mm, outer_mm, sdr and wave_speed_ms. Without one, built-in pipes are used, priced in illustrative US dollars of 2025.</source>
  <translation>ستون‌های diameter_mm (داخلی)، cost_per_m و roughness، و به‌دلخواه name، max_pressure_m، surge_pressure_m، material، wall_mm، outer_mm، sdr و wave_speed_ms. بدون آن، لوله‌های پیش‌فرض با بهای نمونه به دلار آمریکا در سال 2025 به کار می‌رود.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Held along the whole profile, crests included.</source>
  <translation>در سراسر پروفیل، از جمله نقاط بلند، رعایت می‌شود.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>If empty, the least pressure.</source>
  <translation>اگر خالی باشد، کمترین فشار.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>In the currency of the catalogue, as are the prices of stations and tanks.</source>
  <translation>به واحد پول کاتالوگ، مانند بهای ایستگاه‌ها و مخازن.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Pressure at the source (m)</source>
  <translation>فشار در منبع (متر)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>The source's water level above its ground. If empty, the least pressure.</source>
  <translation>تراز آب منبع از سطح زمین آن. اگر خالی باشد، حداقل فشار.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Detail of the design</source>
  <translation>جزئیات طرح</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Full: buried, with valves, storage, upkeep and surge</source>
  <translation>کامل: مدفون، با شیرها، ذخیره، نگهداری و ضربهٔ قوچ</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Simple: pipes, pumps and tanks on the ground</source>
  <translation>ساده: لوله، پمپ و مخزن روی زمین</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Most friction in a new pipe (m/km)</source>
  <translation>بیشترین اصطکاک در لولهٔ نو (m/km)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Inertia of a station's running pumps (kg m²)</source>
  <translation>لختی پمپ‌های در کار یک ایستگاه (kg m²)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>If empty, it is estimated from their power. With 0 they stop at once.</source>
  <translation>اگر خالی باشد از توان آن‌ها برآورد می‌شود. با 0 بی‌درنگ می‌ایستند.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Least velocity (m/s)</source>
  <translation>حداقل سرعت (متر بر ثانیه)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Greatest head of a pump station (m)</source>
  <translation>حداکثر هد ایستگاه پمپاژ (متر)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Price of a pump station</source>
  <translation>بهای ایستگاه پمپاژ</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Further price of a pump station (a kW)</source>
  <translation>بهای اضافی ایستگاه پمپاژ (هر کیلووات)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Demand charge (a kW, a year)</source>
  <translation>بهای دیماند (هر کیلووات در سال)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Growth of the tariff (% a year)</source>
  <translation>رشد تعرفه (درصد در سال)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Speed of a surge wave (m/s)</source>
  <translation>سرعت موج ضربهٔ قوچ (متر بر ثانیه)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Rise and fall that needs an air valve or washout (m)</source>
  <translation>پستی و بلندی نیازمند شیر هوا یا تخلیه (متر)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Head step of the search (m)</source>
  <translation>گام هد جست‌وجو (متر)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Spacing of possible sites for works and pipe changes (m)</source>
  <translation>فاصلهٔ ساختگاه‌های ممکن برای تأسیسات و تغییر لوله (متر)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>The peak day's demand over the mean.</source>
  <translation>نسبت مصرف روز اوج به میانگین.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>The main carries the day's water in these.</source>
  <translation>خط انتقال آب یک روز را در این ساعت‌ها می‌برد.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Growth of demand (% a year)</source>
  <translation>رشد مصرف (درصد در سال)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>The main is sized for the busiest year, and energy is paid for each year's water.</source>
  <translation>خط برای پرمصرف‌ترین سال طراحی می‌شود و بهای انرژی برای آب هر سال پرداخت می‌شود.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Price of land (a metre of score-1 ground)</source>
  <translation>بهای زمین (هر متر با امتیاز 1)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Turns land cost into money. With 0, land cost is no part of the life-cycle cost.</source>
  <translation>هزینهٔ زمین را به پول تبدیل می‌کند. با 0، هزینهٔ زمین جزو هزینهٔ چرخهٔ عمر نیست.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>Weight of land cost against money (%)</source>
  <translation>وزن هزینهٔ زمین در برابر پول (%)</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>With 0, or with a price of land, the design of least life-cycle cost is recommended.</source>
  <translation>با 0، یا با بهای زمین، طرح با کمترین هزینهٔ چرخهٔ عمر پیشنهاد می‌شود.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>The columns item and rate, and diameter_mm where the rate depends on it.</source>
  <translation>ستون‌های item و rate، و diameter_mm جایی که نرخ به آن بستگی دارد.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>A label, such as USD. Nothing is converted.</source>
  <translation>یک برچسب، مانند USD. چیزی تبدیل نمی‌شود.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>MIN_VELOCITY ({least:g} m/s) is not below MAX_VELOCITY ({most:g} m/s). Change one of them.</source>
  <translation>مقدار MIN_VELOCITY ({least:g} متر بر ثانیه) کمتر از MAX_VELOCITY ({most:g} متر بر ثانیه) نیست. یکی را تغییر دهید.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>LAND_WEIGHT is in percent. For {meant:g}%, enter {meant:g}.</source>
  <translation>LAND_WEIGHT به درصد است. برای {meant:g}%، {meant:g} را وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/steps/basis.py"/>
  <source>{name} is in percent, so {rate:g} means {rate:g}% a year. For {meant:g}%, enter {meant:g}.</source>
  <translation>مقدار {name} به درصد است، پس {rate:g} یعنی {rate:g}% در سال. برای {meant:g}%، عدد {meant:g} را وارد کنید.</translation></message>
<message><location filename="../processing_algorithms/steps/comparison.py"/>
  <source>As-built or hand-drawn lines to compare. A field named 'route' tells several apart.</source>
  <translation>خط‌های اجراشده یا ترسیم دستی برای مقایسه. فیلدی به نام «route» چند مسیر را از هم جدا می‌کند.</translation></message>
<message><location filename="../processing_algorithms/steps/comparison.py"/>
  <source>More line layers whose crossings to list</source>
  <translation>لایه‌های خطی دیگری که تقاطعشان فهرست شود</translation></message>
<message><location filename="../processing_algorithms/steps/comparison.py"/>
  <source>They do not change the routes.</source>
  <translation>مسیرها را تغییر نمی‌دهند.</translation></message>
<message><location filename="../processing_algorithms/steps/comparison.py"/>
  <source>As given to Build cost surface. They explain the routes. Only follow and min_angle change them.</source>
  <translation>همان که به «ساخت سطح هزینه» داده شد. مسیرها را توضیح می‌دهند. تنها follow و min_angle آن‌ها را تغییر می‌دهند.</translation></message>
<message><location filename="../processing_algorithms/steps/comparison.py"/>
  <source>Criteria</source>
  <translation>معیارها</translation></message>
<message><location filename="../processing_algorithms/steps/comparison.py"/>
  <source>Layers that the criteria call #1, #2, ...</source>
  <translation>لایه‌هایی که در معیارها ‎#1, #2, ...‎ نام دارند</translation></message>
<message><location filename="../processing_algorithms/steps/comparison.py"/>
  <source>No crossings are listed: CRITERIA and CROSSING_LAYERS name no line layer.</source>
  <translation>تقاطعی فهرست نشد: در CRITERIA و CROSSING_LAYERS لایهٔ خطی نیست.</translation></message>
<message><location filename="../processing_algorithms/steps/comparison.py"/>
  <source>Against your own route {number}, the best traced route saves {percent:.1f}% of {measure}.</source>
  <translation>نسبت به مسیر {number} خود شما، بهترین مسیر یافته‌شده {percent:.1f}% از {measure} می‌کاهد.</translation></message>
<message><location filename="../processing_algorithms/steps/comparison.py"/>
  <source>Your own route {number} is better: the best traced route adds {percent:.1f}% to {measure}.</source>
  <translation>مسیر {number} خودتان بهتر است: بهترین مسیر یافته‌شده {percent:.1f}% به {measure} می‌افزاید.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>A row for each, with the columns {columns}.</source>
  <translation>برای هر معیار یک ردیف، با ستون‌های {columns}.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>Judgements between criteria and between groups. They replace the column 'weight'.</source>
  <translation>قضاوت‌ها میان معیارها و میان گروه‌ها. جای ستون «weight» را می‌گیرند.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>Or: a table of weights</source>
  <translation>یا: جدول وزن‌ها</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>The columns name and weight, as Weigh criteria writes them.</source>
  <translation>ستون‌های name و weight، همان‌گونه که «وزن‌دهی معیارها» می‌نویسد.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>For the outputs of earlier steps in a model.</source>
  <translation>برای خروجی گام‌های پیشین یک مدل.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>Cell size (m)</source>
  <translation>اندازهٔ سلول (متر)</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>If empty, that of the DEM or else of the first raster.</source>
  <translation>اگر خالی باشد، همان اندازهٔ مدل ارتفاعی، وگرنه نخستین رستر.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>Extent</source>
  <translation>محدوده</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>If empty, that of the DEM, or else of the first raster, or else of all the layers.</source>
  <translation>اگر خالی باشد، محدودهٔ مدل ارتفاعی، وگرنه نخستین رستر، وگرنه همهٔ لایه‌ها.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>Suitability raster (high is good)</source>
  <translation>رستر تناسب (بیشتر بهتر است)</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>One more criterion: its highest value scores 1 and its lowest 9.</source>
  <translation>یک معیار دیگر: بیشترین مقدارش امتیاز 1 و کمترین آن امتیاز 9 می‌گیرد.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>Weight of the suitability raster (0 to 1)</source>
  <translation>وزن رستر تناسب (0 تا 1)</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>The other criteria share the rest.</source>
  <translation>باقی وزن میان معیارهای دیگر تقسیم می‌شود.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>Score where a layer has no data</source>
  <translation>امتیاز جایی که لایه داده ندارد</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>For criteria whose scores give none for 'outside'.</source>
  <translation>برای معیارهایی که امتیازی برای «outside» ندارند.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>Give COMPARISONS or WEIGHTS, and not both.</source>
  <translation>یکی از COMPARISONS یا WEIGHTS را بدهید، نه هر دو را.</translation></message>
<message><location filename="../processing_algorithms/steps/cost.py"/>
  <source>Weights: {shares}.</source>
  <translation>وزن‌ها: {shares}.</translation></message>
<message><location filename="../processing_algorithms/steps/dem.py"/>
  <source>Ground heights, in any CRS. Ground with no height is impassable.</source>
  <translation>ارتفاع زمین، در هر سامانهٔ مختصات. زمین بدون ارتفاع قابل عبور نیست.</translation></message>
<message><location filename="../processing_algorithms/steps/dem.py"/>
  <source>More tiles of the DEM</source>
  <translation>برگ‌های دیگر مدل ارتفاعی</translation></message>
<message><location filename="../processing_algorithms/steps/dem.py"/>
  <source>The DEM's heights are in feet</source>
  <translation>ارتفاع‌های مدل بر حسب فوت است</translation></message>
<message><location filename="../processing_algorithms/steps/dem.py"/>
  <source>For a file that does not say.</source>
  <translation>برای فایلی که خودش نمی‌گوید.</translation></message>
<message><location filename="../processing_algorithms/steps/dem.py"/>
  <source>Take the DEM's zeros and gaps as they are</source>
  <translation>صفرها و شکاف‌های مدل ارتفاعی همان‌گونه که هستند گرفته شوند</translation></message>
<message><location filename="../processing_algorithms/steps/dem.py"/>
  <source>Otherwise, zeros below a cliff are taken as NoData, and narrow gaps are bridged.</source>
  <translation>وگرنه صفرهای پای پرتگاه NoData گرفته می‌شوند و شکاف‌های باریک پر می‌شوند.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Method for the front of pipe cost against head loss</source>
  <translation>روش یافتن جبههٔ هزینهٔ لوله در برابر افت هد</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Exact</source>
  <translation>دقیق</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>For MOPSO and NSGA-II. If empty, the method's usual number.</source>
  <translation>برای MOPSO و NSGA-II. اگر خالی باشد، مقدار معمول آن روش.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Population</source>
  <translation>جمعیت</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Generations</source>
  <translation>تعداد نسل</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Spacing of ground samples (m)</source>
  <translation>فاصلهٔ نمونه‌های زمین (متر)</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>If empty, half a cell of the DEM, and at least 10 m.</source>
  <translation>اگر خالی باشد، نصف سلول مدل ارتفاعی و دست‌کم 10 متر.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>A number from the Pareto front of a run with the same inputs. If empty, the recommended one.</source>
  <translation>شماره‌ای از جبههٔ پارتوی اجرایی با همین ورودی‌ها. اگر خالی باشد، طرح پیشنهادی.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Life-cycle cost against land cost</source>
  <translation>هزینهٔ چرخهٔ عمر در برابر هزینهٔ زمین</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Largest difference from EPANET's heads (m)</source>
  <translation>بیشترین اختلاف با هدهای EPANET (متر)</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>LAND_PRICE adds nothing to routes with no land cost: {routes}.</source>
  <translation>مقدار LAND_PRICE به مسیرهای بدون هزینهٔ زمین چیزی نمی‌افزاید: {routes}.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Only the simple model (DETAIL=1) has a design, so that is given, with no trench, valves, storage or protection from surge. In full detail: {reason}</source>
  <translation>تنها مدل ساده (DETAIL=1) طرح دارد، پس همان داده می‌شود، بدون ترانشه، شیر، ذخیره یا حفاظت در برابر ضربهٔ قوچ. با جزئیات کامل: {reason}</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>No delivery point has a demand, so there is nothing to size a main for. Give the terminals a field such as 'demand_ls' or 'demand_m3_day', choose one as DEMAND_FIELD, or give a 'population' and DEMAND_PER_HEAD.</source>
  <translation>هیچ نقطهٔ تحویلی مصرف ندارد، پس چیزی برای اندازه‌گذاری خط نیست. به پایانه‌ها فیلدی مانند 'demand_ls' یا 'demand_m3_day' بدهید، یکی را DEMAND_FIELD برگزینید، یا 'population' و DEMAND_PER_HEAD بدهید.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>The source, '{name}', has a demand of {demand:g} L/s. The main does not carry it.</source>
  <translation>منبع، «{name}»، {demand:g} لیتر بر ثانیه مصرف دارد. خط انتقال آن را حمل نمی‌کند.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Recommended: design {design} on route {route}, with a life-cycle cost of {cost:,.0f}.</source>
  <translation>پیشنهاد: طرح {design} در مسیر {route}، با هزینهٔ چرخهٔ عمر {cost:,.0f}.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Written instead, as asked: design {design} on route {route}.</source>
  <translation>طبق درخواست، این طرح به جای آن نوشته شد: طرح {design} در مسیر {route}.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>The pipe '{name}' carries up to {pressure:.0f} m, and the catalogue gives it no 'max_pressure_m', so no limit was applied.</source>
  <translation>لولهٔ «{name}» تا {pressure:.0f} متر فشار می‌بیند و کاتالوگ برایش 'max_pressure_m' ندارد، پس هیچ حدی اعمال نشد.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Pipe is laid and priced to {names}, though no water is drawn there or beyond. Give a demand, or remove the point.</source>
  <translation>تا {names} لوله گذاشته و قیمت‌گذاری شده است، با آنکه در آنجا یا پس از آن آبی برداشت نمی‌شود. نیازی بدهید، یا نقطه را حذف کنید.</translation></message>
<message><location filename="../processing_algorithms/steps/design.py"/>
  <source>Design {design}; coordinates in {crs}</source>
  <translation>طرح {design}؛ مختصات در {crs}</translation></message>
<message><location filename="../processing_algorithms/steps/fires.py"/>
  <source>Points, or a table with the column node. Either may have name and fire_flow_ls.</source>
  <translation>نقطه‌ها، یا جدولی با ستون node. هر دو می‌توانند name و fire_flow_ls داشته باشند.</translation></message>
<message><location filename="../processing_algorithms/steps/fires.py"/>
  <source>Fire flow (L/s)</source>
  <translation>دبی آتش (L/s)</translation></message>
<message><location filename="../processing_algorithms/steps/fires.py"/>
  <source>Drawn at each hydrant in turn, unless it has its own.</source>
  <translation>به نوبت از هر شیر برداشت می‌شود، مگر شیر دبی خود را داشته باشد.</translation></message>
<message><location filename="../processing_algorithms/steps/fires.py"/>
  <source>Least pressure during a fire (m)</source>
  <translation>کمترین فشار هنگام آتش‌سوزی (m)</translation></message>
<message><location filename="../processing_algorithms/steps/fires.py"/>
  <source>Loading during which fires break out</source>
  <translation>بارگذاری هم‌زمان با آتش‌سوزی</translation></message>
<message><location filename="../processing_algorithms/steps/fires.py"/>
  <source>A name from LOADINGS. If empty, the file's first time step.</source>
  <translation>نامی از LOADINGS. اگر خالی باشد، نخستین گام زمانی فایل.</translation></message>
<message><location filename="../processing_algorithms/steps/fires.py"/>
  <source>No fire is tried, since there are no HYDRANTS.</source>
  <translation>چون HYDRANTS داده نشده، هیچ آتش‌سوزی آزموده نمی‌شود.</translation></message>
<message><location filename="../processing_algorithms/steps/handover.py"/>
  <source>Plan-and-profile sheets</source>
  <translation>برگ‌های پلان و پروفیل</translation></message>
<message><location filename="../processing_algorithms/steps/handover.py"/>
  <source>PDF files (*.pdf)</source>
  <translation>فایل‌های PDF (*.pdf)</translation></message>
<message><location filename="../processing_algorithms/steps/handover.py"/>
  <source>On A3. Their layout is also left in the project, to be edited.</source>
  <translation>روی A3. چیدمان آن‌ها برای ویرایش در پروژه هم می‌ماند.</translation></message>
<message><location filename="../processing_algorithms/steps/handover.py"/>
  <source>CAD drawing</source>
  <translation>نقشهٔ CAD</translation></message>
<message><location filename="../processing_algorithms/steps/handover.py"/>
  <source>DXF files (*.dxf)</source>
  <translation>فایل‌های DXF (*.dxf)</translation></message>
<message><location filename="../processing_algorithms/steps/handover.py"/>
  <source>Schedules and bill</source>
  <translation>جدول‌ها و فهرست مقادیر</translation></message>
<message><location filename="../processing_algorithms/steps/handover.py"/>
  <source>Excel workbooks (*.xlsx)</source>
  <translation>کارپوشه‌های Excel (*.xlsx)</translation></message>
<message><location filename="../processing_algorithms/steps/handover.py"/>
  <source>The sheets are also the project's layout '{name}'.</source>
  <translation>برگ‌ها در چیدمان «{name}» پروژه هم هستند.</translation></message>
<message><location filename="../processing_algorithms/steps/network.py"/>
  <source>CRS of the file's coordinates</source>
  <translation>سامانهٔ مختصات فایل</translation></message>
<message><location filename="../processing_algorithms/steps/network.py"/>
  <source>An EPANET file does not say. If empty, the layers have none.</source>
  <translation>فایل EPANET آن را نمی‌گوید. اگر خالی باشد، لایه‌ها سامانهٔ مختصات ندارند.</translation></message>
<message><location filename="../processing_algorithms/steps/network.py"/>
  <source>Or: pipes drawn as lines</source>
  <translation>یا: لوله‌های رسم‌شده به شکل خط</translation></message>
<message><location filename="../processing_algorithms/steps/network.py"/>
  <source>Optional fields: name, diameter_mm, roughness, length_m, existing and closed.</source>
  <translation>فیلدهای اختیاری: name، diameter_mm، roughness، length_m، existing و closed.</translation></message>
<message><location filename="../processing_algorithms/steps/network.py"/>
  <source>Nodes of the drawn pipes</source>
  <translation>گره‌های لوله‌های رسم‌شده</translation></message>
<message><location filename="../processing_algorithms/steps/network.py"/>
  <source>Fields name, demand_ls and elevation_m. A source has its water level in head_m.</source>
  <translation>فیلدهای name، demand_ls و elevation_m. تراز آب منبع در head_m می‌آید.</translation></message>
<message><location filename="../processing_algorithms/steps/network.py"/>
  <source>Head-loss law of drawn pipes</source>
  <translation>رابطهٔ افت هد لوله‌های رسم‌شده</translation></message>
<message><location filename="../processing_algorithms/steps/network.py"/>
  <source>Give the network once: as an EPANET file in NETWORK, or as PIPE_LAYER and NODE_LAYER.</source>
  <translation>شبکه را یک بار بدهید: به شکل فایل EPANET در NETWORK، یا به شکل PIPE_LAYER و NODE_LAYER.</translation></message>
<message><location filename="../processing_algorithms/steps/network.py"/>
  <source>The coordinates of {name} are not degrees. Choose the projected CRS that they are in, or none.</source>
  <translation>مختصات {name} درجه نیست. سامانهٔ تصویری آن‌ها را انتخاب کنید، یا هیچ سامانه‌ای ندهید.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>Cost per metre; NoData is forbidden ground.</source>
  <translation>هزینهٔ هر متر؛ NoData زمین ممنوع است.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>Chain: through the terminals in order</source>
  <translation>زنجیره: از پایانه‌ها به ترتیب</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>Tree: branched, with junctions where they save</source>
  <translation>درخت: شاخه‌ای، با انشعاب‌های به‌صرفه</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>Steps overstate a straight line by up to 8.2% with 8, 2.8% with 16 and 1.3% with 32.</source>
  <translation>گام‌ها طول خط راست را با 8 همسایه تا 8.2%، با 16 تا 2.8% و با 32 تا 1.3% بیشتر برآورد می‌کنند.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>If empty, three cells, or 100 m out of a closed yard.</source>
  <translation>اگر خالی باشد، سه سلول، یا 100 متر برای بیرون آمدن از حیاط بسته.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>Needs a DEM. 90 is no limit.</source>
  <translation>به مدل ارتفاعی نیاز دارد. 90 یعنی بدون حد.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>Needs a DEM. Added to the cost of a metre in proportion to the gradient: in full at 45°.</source>
  <translation>به مدل ارتفاعی نیاز دارد. به نسبت شیب به هزینهٔ هر متر افزوده می‌شود: در 45 درجه به‌طور کامل.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>Needs a DEM. Such a route is offered whatever its cost. 0 offers none.</source>
  <translation>به مدل ارتفاعی نیاز دارد. چنین مسیری با هر هزینه‌ای ارائه می‌شود. با 0 ارائه نمی‌شود.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>If empty, 1% of the distance across the terminals, and at least two cells.</source>
  <translation>اگر خالی باشد، 1% فاصلهٔ دورترین پایانه‌ها و دست‌کم دو سلول.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>MAX_BEND and MIN_STRAIGHT have no effect without SMOOTH.</source>
  <translation>MAX_BEND و MIN_STRAIGHT بدون SMOOTH اثری ندارند.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>A limit or a cost for slope needs a DEM. Give one, or leave those options out.</source>
  <translation>حد یا هزینهٔ شیب به مدل ارتفاعی نیاز دارد. آن را بدهید، یا این گزینه‌ها را کنار بگذارید.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>The DEM has no heights anywhere on the cost raster. Check its extent and CRS.</source>
  <translation>مدل ارتفاعی در هیچ جای رستر هزینه ارتفاع ندارد. محدوده و سامانهٔ مختصات آن را بررسی کنید.</translation></message>
<message><location filename="../processing_algorithms/steps/routing.py"/>
  <source>The DEM gives no height for {share:.0%} of the cost raster. No route goes there.</source>
  <translation>مدل ارتفاعی برای {share:.0%} از رستر هزینه ارتفاع ندارد. هیچ مسیری از آنجا نمی‌گذرد.</translation></message>
<message><location filename="../processing_algorithms/steps/terminals.py"/>
  <source>Source and delivery points</source>
  <translation>منبع و نقاط تحویل</translation></message>
<message><location filename="../processing_algorithms/steps/terminals.py"/>
  <source>Points with the fields name, order and demand_ls. The first in order is the source.</source>
  <translation>نقاطی با فیلدهای name، order و demand_ls. نخستین نقطه در ترتیب، منبع است.</translation></message>
<message><location filename="../processing_algorithms/steps/terminals.py"/>
  <source>Name field, if not 'name'</source>
  <translation>فیلد نام، اگر «name» نیست</translation></message>
<message><location filename="../processing_algorithms/steps/terminals.py"/>
  <source>Order field, if not 'order'</source>
  <translation>فیلد ترتیب، اگر «order» نیست</translation></message>
<message><location filename="../processing_algorithms/steps/terminals.py"/>
  <source>Demand field, if not 'demand_ls'</source>
  <translation>فیلد مصرف، اگر 'demand_ls' نیست</translation></message>
<message><location filename="../processing_algorithms/steps/terminals.py"/>
  <source>Demand per head (L a day)</source>
  <translation>مصرف سرانه (لیتر در روز)</translation></message>
<message><location filename="../processing_algorithms/steps/terminals.py"/>
  <source>For points with a population and no demand.</source>
  <translation>برای نقاطی که جمعیت دارند و مصرف ندارند.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>Consumers</source>
  <translation>مشترکان</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>Buildings, meters or parcels. A field demand_ls or population gives each its own demand.</source>
  <translation>ساختمان‌ها، کنتورها یا قطعه‌ها. فیلد demand_ls یا population به هر یک تقاضای خودش را می‌دهد.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>Population raster</source>
  <translation>رستر جمعیت</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>People in each cell. With consumers, those in a cell share its people.</source>
  <translation>شمار افراد هر سلول. اگر مشترکان داده شوند، افراد هر سلول میان مشترکان آن تقسیم می‌شوند.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>Total demand (L/s)</source>
  <translation>تقاضای کل (L/s)</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>The day's mean, which the consumers share. If empty, their own demands add up to it.</source>
  <translation>میانگین روز، که میان مشترکان تقسیم می‌شود. اگر خالی باشد، جمع تقاضای خود آن‌هاست.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>Field of each consumer's demand</source>
  <translation>فیلد تقاضای هر مشترک</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>A flow, or people if a demand per head is given, or any weight if a total is.</source>
  <translation>دبی، یا شمار افراد اگر مصرف سرانه داده شود، یا هر وزنی اگر تقاضای کل داده شود.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>With no such field, share the demand by</source>
  <translation>بدون چنین فیلدی، تقسیم تقاضا بر پایهٔ</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>Count</source>
  <translation>تعداد</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>Area</source>
  <translation>مساحت</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>If empty, 150.</source>
  <translation>اگر خالی باشد، 150.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>People to a consumer</source>
  <translation>شمار افراد هر مشترک</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>On average, where nothing else gives the demand.</source>
  <translation>به طور میانگین، جایی که چیز دیگری تقاضا را نمی‌دهد.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>The consumers have demands of their own, so POPULATION is not used.</source>
  <translation>مشترکان تقاضای خود را دارند، پس POPULATION به کار نمی‌رود.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>Nothing gives the demand, so each consumer is taken for {people:g} people. Give TOTAL_DEMAND, DEMAND_FIELD or OCCUPANCY.</source>
  <translation>چیزی تقاضا را نمی‌دهد، پس هر مشترک {people:g} نفر فرض شد. TOTAL_DEMAND، DEMAND_FIELD یا OCCUPANCY را بدهید.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>The town has no demand. Give CONSUMERS or POPULATION.</source>
  <translation>شهر تقاضایی ندارد. CONSUMERS یا POPULATION را بدهید.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>The town's demand is 0. Check TOTAL_DEMAND, DEMAND_PER_HEAD and DEMAND_FIELD.</source>
  <translation>تقاضای شهر صفر است. TOTAL_DEMAND، DEMAND_PER_HEAD و DEMAND_FIELD را بررسی کنید.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>Consumers that have no demand, and get no pipe: {count:,}.</source>
  <translation>مشترکانی که تقاضا ندارند و لوله نمی‌گیرند: {count:,}.</translation></message>
<message><location filename="../processing_algorithms/steps/town_demand.py"/>
  <source>Points have no area. Give the consumers as polygons, or change DEMAND_BY.</source>
  <translation>نقطه مساحت ندارد. مشترکان را به صورت چندضلعی بدهید یا DEMAND_BY را تغییر دهید.</translation></message>
<message><location filename="../processing_algorithms/steps/town_supply.py"/>
  <source>At each consumer's ground, in the busiest hour.</source>
  <translation>در تراز زمین هر مشترک، در پرمصرف‌ترین ساعت.</translation></message>
<message><location filename="../processing_algorithms/steps/town_supply.py"/>
  <source>At each consumer's ground, when no water is drawn. 0 is no limit.</source>
  <translation>در تراز زمین هر مشترک، وقتی آبی برداشت نمی‌شود. 0 یعنی بدون حد.</translation></message>
<message><location filename="../processing_algorithms/steps/town_supply.py"/>
  <source>The busiest hour's demand over the mean.</source>
  <translation>نسبت تقاضای پرمصرف‌ترین ساعت به میانگین.</translation></message>
<message><location filename="../processing_algorithms/steps/town_supply.py"/>
  <source>Columns diameter_mm (internal), cost_per_m and roughness. If empty, the built-in pipes.</source>
  <translation>ستون‌های diameter_mm (داخلی)، cost_per_m و roughness. اگر خالی باشد، لوله‌های پیش‌فرض.</translation></message>
<message><location filename="../processing_algorithms/steps/town_supply.py"/>
  <source>Search for the cheapest sizes</source>
  <translation>جست‌وجوی ارزان‌ترین قطرها</translation></message>
<message><location filename="../processing_algorithms/steps/town_supply.py"/>
  <source>Otherwise each pipe gets an ample size, which loses about 1 m in a kilometre.</source>
  <translation>در غیر این صورت هر لوله قطری دست‌بالا می‌گیرد که حدود ۱ متر در کیلومتر افت دارد.</translation></message>
<message><location filename="../processing_algorithms/steps/town_supply.py"/>
  <source>Least bore of a new pipe (mm)</source>
  <translation>کمترین قطر داخلی لولهٔ نو (میلی‌متر)</translation></message>
<message><location filename="../processing_algorithms/steps/town_supply.py"/>
  <source>If empty, 30,000, or fewer in a large network.</source>
  <translation>اگر خالی باشد، ۳۰٬۰۰۰، یا در شبکهٔ بزرگ کمتر.</translation></message>
<message><location filename="../processing_algorithms/steps/town_supply.py"/>
  <source>MAX_PRESSURE must be at least {range} m above MIN_PRESSURE, to leave room for friction and for the fall of the ground.</source>
  <translation>MAX_PRESSURE باید دست‌کم {range} متر بالاتر از MIN_PRESSURE باشد تا برای اصطکاک و شیب زمین جا بماند.</translation></message>
<message><location filename="../plugin/checking/algorithm.py"/>
  <source>Check the installation</source>
  <translation>بررسی نصب</translation></message>
<message><location filename="../plugin/checking/algorithm.py"/>
  <source>Lists the versions and paths of Qanat, QGIS and the Python packages, and runs a small case with a known answer through each compiled part, EPANET and HiGHS. Attach the report when you report a bug. Your home folder is shown as ~.</source>
  <translation>نسخه‌ها و مسیرهای قنات، QGIS و بسته‌های پایتون را فهرست می‌کند و نمونه‌ای کوچک با پاسخ معلوم را در هر بخش کامپایل‌شده، EPANET و HiGHS اجرا می‌کند. هنگام گزارش اشکال، این گزارش را پیوست کنید. پوشهٔ خانگی شما با ~ نشان داده می‌شود.</translation></message>
<message><location filename="../plugin/checking/algorithm.py"/>
  <source>The package {name} cannot be loaded.</source>
  <translation>بستهٔ {name} بارگذاری نمی‌شود.</translation></message>
<message><location filename="../plugin/checking/algorithm.py"/>
  <source>The process that ran this part ended abnormally.</source>
  <translation>فرایندی که این بخش را اجرا می‌کرد به‌طور غیرعادی پایان یافت.</translation></message>
<message><location filename="../plugin/checking/compiling.py"/>
  <source>Compiling: {part}</source>
  <translation>در حال کامپایل: {part}</translation></message>
<message><location filename="../plugin/checking/compiling.py"/>
  <source>This part could not be compiled ahead, so its first run compiles it, and cannot be cancelled meanwhile. Check the installation shows any fault.</source>
  <translation>این بخش از پیش کامپایل نشد؛ پس در نخستین اجرا کامپایل می‌شود و در آن مدت نمی‌توان اجرا را لغو کرد. «بررسی نصب» هر اشکالی را نشان می‌دهد.</translation></message>
<message><location filename="../plugin/checking/compiling.py"/>
  <source>Waiting for Qanat's numerical code to be compiled for this computer. That happens once after an installation or upgrade, may take a minute or two, and can be cancelled.</source>
  <translation>در انتظار کامپایل کد عددی قنات برای این رایانه. این کار پس از نصب یا ارتقا یک بار انجام می‌شود، ممکن است یکی دو دقیقه طول بکشد و می‌توان آن را لغو کرد.</translation></message>
<message><location filename="../plugin/checking/versions.py"/>
  <source>Operating system</source>
  <translation>سیستم‌عامل</translation></message>
<message><location filename="../plugin/checking/versions.py"/>
  <source>Threads</source>
  <translation>رشته‌های پردازش</translation></message>
<message><location filename="../plugin/checking/versions.py"/>
  <source>Folder of Qanat</source>
  <translation>پوشهٔ قنات</translation></message>
<message><location filename="../plugin/checking/versions.py"/>
  <source>Profile of QGIS</source>
  <translation>پروفایل QGIS</translation></message>
<message><location filename="../plugin/checking/versions.py"/>
  <source>Python for child processes</source>
  <translation>پایتونِ فرایندهای فرزند</translation></message>
<message><location filename="../plugin/checking/versions.py"/>
  <source>Folder of the packages</source>
  <translation>پوشهٔ بسته‌ها</translation></message>
<message><location filename="../plugin/checking/versions.py"/>
  <source>Kernel cache</source>
  <translation>حافظهٔ نهان کد کامپایل‌شده</translation></message>
<message><location filename="../plugin/checking/versions.py"/>
  <source>Compiled ahead</source>
  <translation>از پیش کامپایل‌شده</translation></message>
<message><location filename="../plugin/demo.py"/>
  <source>Recommended design</source>
  <translation>طرح پیشنهادی</translation></message>
<message><location filename="../plugin/demo.py"/>
  <source>Pipe diameter</source>
  <translation>قطر لوله</translation></message>
<message><location filename="../plugin/demo.py"/>
  <source>Sample area (synthetic)</source>
  <translation>منطقهٔ نمونه (ساختگی)</translation></message>
<message><location filename="../plugin/demo.py"/>
  <source>A water main from Cold Spring to four towns</source>
  <translation>خط انتقال آب از Cold Spring به چهار شهر</translation></message>
<message><location filename="../plugin/demo.py"/>
  <source>Planned by Qanat on a synthetic sample area, with illustrative prices. It shows no real place.</source>
  <translation>طرح‌ریزی‌شده با قنات روی منطقه‌ای ساختگی و با بهاهای نمونه. هیچ جای واقعی را نشان نمی‌دهد.</translation></message>
<message><location filename="../plugin/dependencies/algorithm.py"/>
  <source>Install dependencies</source>
  <translation>نصب وابستگی‌ها</translation></message>
<message><location filename="../plugin/dependencies/algorithm.py"/>
  <source>Downloads the Python packages that Qanat needs and QGIS lacks into the QGIS profile. The NumPy, SciPy and matplotlib of QGIS stay as they are.</source>
  <translation>بسته‌های پایتونی را که قنات لازم دارد و QGIS ندارد، در نمایهٔ QGIS دانلود می‌کند. NumPy، SciPy و matplotlib خود QGIS دست‌نخورده می‌مانند.</translation></message>
<message><location filename="../plugin/dependencies/algorithm.py"/>
  <source>Also install Dask, for a cluster</source>
  <translation>نصب Dask نیز، برای خوشه</translation></message>
<message><location filename="../plugin/dependencies/algorithm.py"/>
  <source>The cluster's version of Dask</source>
  <translation>نسخهٔ Dask در خوشه</translation></message>
<message><location filename="../plugin/dependencies/algorithm.py"/>
  <source>Installs that version of the package distributed. Empty: the latest that fits.</source>
  <translation>همان نسخه از بستهٔ distributed را نصب می‌کند. خالی: تازه‌ترین نسخهٔ سازگار.</translation></message>
<message><location filename="../plugin/dependencies/algorithm.py"/>
  <source>Compile the numerical code now</source>
  <translation>کد عددی هم‌اکنون کامپایل شود</translation></message>
<message><location filename="../plugin/dependencies/algorithm.py"/>
  <source>Number of packages installed</source>
  <translation>تعداد بسته‌های نصب‌شده</translation></message>
<message><location filename="../plugin/dependencies/algorithm.py"/>
  <source>All packages are there. Qanat's own are in {folder}.</source>
  <translation>همهٔ بسته‌ها موجودند. بسته‌های خود قنات در {folder} است.</translation></message>
<message><location filename="../plugin/dependencies/algorithm.py"/>
  <source>Restart QGIS, since a run was tried before the packages were there.</source>
  <translation>برنامهٔ QGIS را دوباره باز کنید، زیرا پیش از نصب بسته‌ها اجرایی انجام شده بود.</translation></message>
<message><location filename="../plugin/dependencies/algorithm.py"/>
  <source>'{value}' is no version of Dask. Enter one such as 2024.8.0.</source>
  <translation>«{value}» نسخه‌ای از Dask نیست. نسخه‌ای مانند 2024.8.0 وارد کنید.</translation></message>
<message><location filename="../plugin/dependencies/failures.py"/>
  <source>{explanation} pip said: {said}</source>
  <translation>{explanation} پیام pip: {said}</translation></message>
<message><location filename="../plugin/dependencies/failures.py"/>
  <source>The disk is full. Free 1 GB for the QGIS profile and the temporary folder.</source>
  <translation>دیسک پر است. ۱ گیگابایت برای پروفایل QGIS و پوشهٔ موقت آزاد کنید.</translation></message>
<message><location filename="../plugin/dependencies/failures.py"/>
  <source>The certificate of the package index cannot be verified. If your network inspects traffic, set PIP_CERT to the file of its certificate.</source>
  <translation>گواهی مخزن بسته‌ها تأیید نمی‌شود. اگر شبکهٔ شما ترافیک را بازرسی می‌کند، PIP_CERT را برابر فایل گواهی آن بگذارید.</translation></message>
<message><location filename="../plugin/dependencies/failures.py"/>
  <source>The package index cannot be reached. Check the connection, and set https_proxy if there is a proxy: pip does not use that of QGIS.</source>
  <translation>مخزن بسته‌ها در دسترس نیست. اتصال را بررسی کنید و اگر پراکسی دارید https_proxy را تنظیم کنید: pip از پراکسی QGIS استفاده نمی‌کند.</translation></message>
<message><location filename="../plugin/dependencies/failures.py"/>
  <source>A file may not be written, or is in use. Close any other QGIS, and check your rights to the file that pip names.</source>
  <translation>فایلی اجازهٔ نوشتن ندارد یا در حال استفاده است. هر QGIS دیگری را ببندید و دسترسی خود را به فایلی که pip نام می‌برد بررسی کنید.</translation></message>
<message><location filename="../plugin/dependencies/failures.py"/>
  <source>No releases of the packages fit each other and the NumPy, SciPy and matplotlib of this QGIS ({platform}). Update Qanat, or use another version of QGIS.</source>
  <translation>هیچ نسخه‌ای از بسته‌ها با یکدیگر و با NumPy، SciPy و matplotlib این QGIS ({platform}) سازگار نیست. قنات را به‌روز کنید یا از نسخهٔ دیگری از QGIS استفاده کنید.</translation></message>
<message><location filename="../plugin/dependencies/failures.py"/>
  <source>The package index has no wheel of a package for this QGIS ({platform}). Update Qanat or the system, or use another version of QGIS. If you set an index or a version, check it.</source>
  <translation>مخزن بسته‌ها برای این QGIS ({platform}) فایل wheel یکی از بسته‌ها را ندارد. قنات یا سیستم را به‌روز کنید، یا از نسخهٔ دیگری از QGIS استفاده کنید. اگر مخزن یا نسخه‌ای تعیین کرده‌اید، آن را بررسی کنید.</translation></message>
<message><location filename="../plugin/dependencies/failures.py"/>
  <source>The packages could not be installed.</source>
  <translation>بسته‌ها نصب نشدند.</translation></message>
<message><location filename="../plugin/dependencies/installer.py"/>
  <source>Installing {packages}</source>
  <translation>در حال نصب {packages}</translation></message>
<message><location filename="../plugin/dependencies/installer.py"/>
  <source>{path} cannot be written: {cause}</source>
  <translation>نوشتن {path} ممکن نیست: {cause}</translation></message>
<message><location filename="../plugin/dependencies/installer.py"/>
  <source>The optional package {package} has no wheel for this QGIS, and is left out.</source>
  <translation>بستهٔ اختیاری {package} برای این QGIS فایل wheel ندارد و نصب نمی‌شود.</translation></message>
<message><location filename="../plugin/dependencies/installer.py"/>
  <source>The Python of this QGIS has no pip. On Linux or OSGeo4W, install the package python3-pip. With Flatpak, start QGIS once as: flatpak run --devel org.qgis.qgis</source>
  <translation>پایتون این QGIS ابزار pip ندارد. در لینوکس یا OSGeo4W بستهٔ python3-pip را نصب کنید. با Flatpak، یک بار QGIS را چنین اجرا کنید: flatpak run --devel org.qgis.qgis</translation></message>
<message><location filename="../plugin/dependencies/interpreter.py"/>
  <source>The Python of this QGIS was not found near {places}. Install the packages by hand, as the manual's page on installing describes.</source>
  <translation>پایتون این QGIS در نزدیکی {places} یافت نشد. بسته‌ها را طبق صفحهٔ نصب در راهنما دستی نصب کنید.</translation></message>
<message><location filename="../plugin/dependencies/platforms.py"/>
  <source>Qanat needs Python 3.9 and NumPy 1.20 or later, and this QGIS has {platform}. Install a newer QGIS.</source>
  <translation>قنات به Python 3.9 و NumPy 1.20 یا جدیدتر نیاز دارد و این QGIS دارای {platform} است. QGIS جدیدتری نصب کنید.</translation></message>
<message><location filename="../plugin/dependencies/platforms.py"/>
  <source>This QGIS is signed so that macOS refuses compiled packages from other makers. Use QGIS from conda-forge or MacPorts.</source>
  <translation>این QGIS چنان امضا شده است که macOS بسته‌های کامپایل‌شدهٔ سازندگان دیگر را نمی‌پذیرد. از QGIS در conda-forge یا MacPorts استفاده کنید.</translation></message>
<message><location filename="../plugin/dependencies/platforms.py"/>
  <source>numba is not published for 32-bit programs. Install a 64-bit QGIS.</source>
  <translation>numba برای برنامه‌های ۳۲ بیتی منتشر نمی‌شود. QGIS ۶۴ بیتی نصب کنید.</translation></message>
<message><location filename="../plugin/dependencies/platforms.py"/>
  <source>The last numba for Intel Macs needs Python below 3.14 and NumPy below 2.4, and this QGIS has {platform}. On Apple silicon, start QGIS without Rosetta. Otherwise use an older QGIS, or QGIS and numba from conda-forge.</source>
  <translation>آخرین numba برای مک‌های اینتل به Python پیش از 3.14 و NumPy پیش از 2.4 نیاز دارد و این QGIS دارای {platform} است. روی Apple silicon، برنامهٔ QGIS را بدون Rosetta اجرا کنید. در غیر این صورت از QGIS قدیمی‌تر، یا QGIS و numba در conda-forge استفاده کنید.</translation></message>
<message><location filename="../plugin/dependencies/platforms.py"/>
  <source>WNTR ships no EPANET for the processor {processor}, so whatever needs it will fail. Use a QGIS for x86-64 for that.</source>
  <translation>WNTR برای پردازندهٔ {processor} کتابخانهٔ EPANET ندارد، پس هر کاری که به آن نیاز دارد شکست می‌خورد. برای آن کارها از QGIS ویژهٔ x86-64 استفاده کنید.</translation></message>
<message><location filename="../plugin/desktop/compile_task.py"/>
  <source>Preparing Qanat for its first run</source>
  <translation>آماده‌سازی قنات برای نخستین اجرا</translation></message>
<message><location filename="../plugin/desktop/dialogs.py"/>
  <source>Run</source>
  <translation>اجرا</translation></message>
<message><location filename="../plugin/desktop/install_offer.py"/>
  <source>These Python packages are needed: {packages}.</source>
  <translation>این بسته‌های پایتون لازم‌اند: {packages}.</translation></message>
<message><location filename="../plugin/desktop/install_offer.py"/>
  <source>Install</source>
  <translation>نصب</translation></message>
<message><location filename="../plugin/desktop/install_offer.py"/>
  <source>Installing packages…</source>
  <translation>در حال نصب بسته‌ها…</translation></message>
<message><location filename="../plugin/desktop/install_offer.py"/>
  <source>Cancel</source>
  <translation>لغو</translation></message>
<message><location filename="../plugin/desktop/install_offer.py"/>
  <source>Try again</source>
  <translation>تلاش دوباره</translation></message>
<message><location filename="../plugin/desktop/install_offer.py"/>
  <source>The packages are installed.</source>
  <translation>بسته‌ها نصب شدند.</translation></message>
<message><location filename="../plugin/desktop/manual.py"/>
  <source>Qanat's manual</source>
  <translation>راهنمای قنات</translation></message>
<message><location filename="../plugin/desktop/menu.py"/>
  <source>Qanat</source>
  <translation>قنات</translation></message>
<message><location filename="../plugin/desktop/menu.py"/>
  <source>Study editor</source>
  <translation>ویرایشگر مطالعه</translation></message>
<message><location filename="../plugin/desktop/menu.py"/>
  <source>Steer on the map</source>
  <translation>هدایت روی نقشه</translation></message>
<message><location filename="../plugin/desktop/menu.py"/>
  <source>Pareto explorer</source>
  <translation>کاوشگر پارتو</translation></message>
<message><location filename="../plugin/desktop/menu.py"/>
  <source>Open the sample study</source>
  <translation>باز کردن مطالعهٔ نمونه</translation></message>
<message><location filename="../plugin/desktop/menu.py"/>
  <source>Add the example models to the toolbox</source>
  <translation>افزودن مدل‌های نمونه به جعبه‌ابزار</translation></message>
<message><location filename="../plugin/desktop/menu.py"/>
  <source>Help</source>
  <translation>راهنما</translation></message>
<message><location filename="../plugin/desktop/menu.py"/>
  <source>The models are in the toolbox, under Models &gt; Qanat.</source>
  <translation>مدل‌ها در جعبه‌ابزار، در بخش مدل‌ها و زیر Qanat هستند.</translation></message>
<message><location filename="../plugin/desktop/running.py"/>
  <source>Cancelled.</source>
  <translation>لغو شد.</translation></message>
<message><location filename="../plugin/editor/area_page.py"/>
  <source>Draw new points</source>
  <translation>رسم نقاط جدید</translation></message>
<message><location filename="../plugin/editor/area_page.py"/>
  <source>Order (the first is the source)</source>
  <translation>ترتیب (نخستین، منبع است)</translation></message>
<message><location filename="../plugin/editor/area_page.py"/>
  <source>Demand (L/s, unless its name says)</source>
  <translation>مصرف (لیتر بر ثانیه، مگر نامش چیز دیگری بگوید)</translation></message>
<message><location filename="../plugin/editor/area_page.py"/>
  <source>Not used</source>
  <translation>به کار نرفته</translation></message>
<message><location filename="../plugin/editor/area_page.py"/>
  <source>Choose layers of this project, in any CRS. The DEM sets the study area.</source>
  <translation>لایه‌های این پروژه را، در هر سامانهٔ مختصات، انتخاب کنید. مدل ارتفاعی منطقهٔ مطالعه را تعیین می‌کند.</translation></message>
<message><location filename="../plugin/editor/area_page.py"/>
  <source>The source is '{source}'. Delivery points: {count}, which draw {demand:,.1f} L/s.</source>
  <translation>منبع «{source}» است. نقاط تحویل: {count}، با برداشت {demand:,.1f} لیتر بر ثانیه.</translation></message>
<message><location filename="../plugin/editor/area_page.py"/>
  <source>Press Steer on the map, to choose the points and type their demands.</source>
  <translation>برای انتخاب نقاط و وارد کردن مصرف آن‌ها، «هدایت روی نقشه» را بزنید.</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>Add</source>
  <translation>افزودن</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>Remove</source>
  <translation>حذف</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>Start from the template</source>
  <translation>شروع از الگو</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>Eleven published criteria with their weights, a barrier and two crossings.</source>
  <translation>یازده معیار منتشرشده با وزن‌هایشان، یک مانع و دو تقاطع.</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>Open table…</source>
  <translation>باز کردن جدول…</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>Save table…</source>
  <translation>ذخیرهٔ جدول…</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>Choose a layer for this criterion.</source>
  <translation>برای این معیار لایه‌ای انتخاب کنید.</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>New criterion</source>
  <translation>معیار جدید</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>Saved {path}.</source>
  <translation>ذخیره شد: {path}.</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>Choose a layer for {names}, or remove them.</source>
  <translation>برای {names} لایه انتخاب کنید، یا حذفشان کنید.</translation></message>
<message><location filename="../plugin/editor/criteria_page.py"/>
  <source>Replace the criteria that are listed now?</source>
  <translation>معیارهای فعلی جایگزین شوند؟</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Distance</source>
  <translation>فاصله</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Scores the distance to the nearest feature, from 1 (cheapest) to 9 (dearest).</source>
  <translation>به فاصله تا نزدیک‌ترین عارضه امتیاز می‌دهد، از 1 (ارزان‌ترین) تا 9 (گران‌ترین).</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Classes</source>
  <translation>طبقه‌ها</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>A score for each class. '*' is any other class, and 'outside' is where no feature lies.</source>
  <translation>برای هر طبقه یک امتیاز. «*» یعنی هر طبقهٔ دیگر، و «outside» یعنی جایی که عارضه‌ای نیست.</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Scores a number: straight between the rows, and flat beyond them.</source>
  <translation>به یک عدد امتیاز می‌دهد: میان ردیف‌ها خطی، و بیرون از آن‌ها ثابت.</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Slope</source>
  <translation>شیب</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Scores the slope of the ground.</source>
  <translation>به شیب زمین امتیاز می‌دهد.</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Elevation</source>
  <translation>ارتفاع</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Scores the height of the ground.</source>
  <translation>به ارتفاع زمین امتیاز می‌دهد.</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Ruggedness</source>
  <translation>ناهمواری</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Scores how much the ground differs from that around it.</source>
  <translation>به میزان تفاوت زمین با پیرامونش امتیاز می‌دهد.</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Barrier</source>
  <translation>مانع</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>No route passes through these features or their buffer.</source>
  <translation>هیچ مسیری از این عوارض یا حریم آن‌ها نمی‌گذرد.</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>A charge for each crossing, in metres of score-1 ground.</source>
  <translation>هزینهٔ هر بار عبور، بر حسب متر زمین با امتیاز 1.</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Follow</source>
  <translation>دنبال کردن</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>The pipe may run along these lines. There, their score and price replace the ground's.</source>
  <translation>لوله می‌تواند در امتداد این خط‌ها برود. آنجا امتیاز و بهای آن‌ها جای زمین را می‌گیرد.</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Fill from the layer</source>
  <translation>پر کردن از لایه</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Criteria are compared within their group, and groups with each other.</source>
  <translation>معیارها درون گروه خود، و گروه‌ها با یکدیگر مقایسه می‌شوند.</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>The DEM</source>
  <translation>مدل ارتفاعی</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Any angle</source>
  <translation>هر زاویه</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Layer</source>
  <translation>لایه</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Field or band</source>
  <translation>فیلد یا باند</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Group</source>
  <translation>گروه</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Least angle (°)</source>
  <translation>کمترین زاویه (°)</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Offset (m)</source>
  <translation>فاصله از خط (m)</translation></message>
<message><location filename="../plugin/editor/criterion_form.py"/>
  <source>Buffer (m)</source>
  <translation>حریم (متر)</translation></message>
<message><location filename="../plugin/editor/draft.py"/>
  <source>This project's study comes from a later Qanat. Update the plugin.</source>
  <translation>مطالعهٔ این پروژه از نسخهٔ جدیدتری از قنات است. افزونه را به‌روز کنید.</translation></message>
<message><location filename="../plugin/editor/layer_names.py"/>
  <source>{name} (whole file)</source>
  <translation>{name} (کل فایل)</translation></message>
<message><location filename="../plugin/editor/page.py"/>
  <source>Tables</source>
  <translation>جدول‌ها</translation></message>
<message><location filename="../plugin/editor/pair_row.py"/>
  <source>not judged</source>
  <translation>بی‌قضاوت</translation></message>
<message><location filename="../plugin/editor/pair_row.py"/>
  <source>Leave this pair unjudged</source>
  <translation>این جفت بدون قضاوت بماند</translation></message>
<message><location filename="../plugin/editor/pair_row.py"/>
  <source>equal</source>
  <translation>برابر</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>Scoring…</source>
  <translation>در حال امتیازدهی…</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>A preview, on cells of {size:,.0f} m.</source>
  <translation>پیش‌نمایش، با سلول‌های {size:,.0f} متری.</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>open</source>
  <translation>مجاز</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>forbidden</source>
  <translation>ممنوع</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>free</source>
  <translation>بی‌هزینه</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>charged</source>
  <translation>با هزینه</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>followed</source>
  <translation>دنبال‌شده</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>other ground</source>
  <translation>زمین دیگر</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>'{layer}' was not found.</source>
  <translation>«{layer}» یافت نشد.</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>Choose a DEM on the first page.</source>
  <translation>در صفحهٔ نخست مدل ارتفاعی را انتخاب کنید.</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>Choose the field that holds the values.</source>
  <translation>فیلدی را که مقادیر را دارد انتخاب کنید.</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>Give each row its first cell, and a score or a price.</source>
  <translation>برای هر ردیف خانهٔ نخست و یک امتیاز یا بها بدهید.</translation></message>
<message><location filename="../plugin/editor/preview.py"/>
  <source>With prices and no scores, it costs money and has no weight.</source>
  <translation>با بها و بدون امتیاز، پول هزینه دارد و وزن ندارد.</translation></message>
<message><location filename="../plugin/editor/prices_page.py"/>
  <source>Diameter (mm)</source>
  <translation>قطر (mm)</translation></message>
<message><location filename="../plugin/editor/prices_page.py"/>
  <source>Restore the selected items</source>
  <translation>بازگرداندن قلم‌های برگزیده</translation></message>
<message><location filename="../plugin/editor/prices_page.py"/>
  <source>Rates in bold are your own, and the others are illustrative. In the last row, add a diameter of an item, or a criterion's name with a factor on its prices.</source>
  <translation>نرخ‌های پررنگ از شماست و بقیه نمونه‌اند. در ردیف آخر، قطری برای یک قلم یا نام یک معیار را با ضریب بهاهایش بیفزایید.</translation></message>
<message><location filename="../plugin/editor/prices_page.py"/>
  <source>Replace the rates that you have set?</source>
  <translation>نرخ‌هایی که تعیین کرده‌اید جایگزین شوند؟</translation></message>
<message><location filename="../plugin/editor/prices_page.py"/>
  <source>Close</source>
  <translation>بستن</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Open the report</source>
  <translation>باز کردن گزارش</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>All options…</source>
  <translation>همهٔ گزینه‌ها…</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Reset them</source>
  <translation>بازنشانی آن‌ها</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Each run gets a new folder in this one.</source>
  <translation>هر اجرا در این پوشه، پوشهٔ تازه‌ای می‌گیرد.</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Folder for results</source>
  <translation>پوشهٔ نتایج</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Also set, as All options… shows: {names}.</source>
  <translation>این‌ها نیز تنظیم شده‌اند و در «همهٔ گزینه‌ها…» دیده می‌شوند: {names}.</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Yours: {count}…</source>
  <translation>از شما: {count}…</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Illustrative…</source>
  <translation>نمونه…</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Choose a DEM, and the source and delivery points, on the first page.</source>
  <translation>در صفحهٔ نخست، مدل ارتفاعی و منبع و نقاط تحویل را انتخاب کنید.</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Add at least one criterion, on the second page.</source>
  <translation>در صفحهٔ دوم دست‌کم یک معیار بیفزایید.</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Some packages are missing. Press Install, above the map.</source>
  <translation>برخی بسته‌ها نصب نیستند. بالای نقشه «نصب» را بزنید.</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>A run is under way. Wait for it, or cancel it.</source>
  <translation>اجرایی در جریان است. منتظر بمانید یا آن را لغو کنید.</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>Planning. The first run also compiles the searches, which takes a minute or two.</source>
  <translation>در حال طرح‌ریزی. نخستین اجرا جست‌وجوها را هم کامپایل می‌کند که یکی دو دقیقه طول می‌کشد.</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>The DEM is '{dem}', and the points are '{points}'.</source>
  <translation>مدل ارتفاعی «{dem}» و لایهٔ نقاط «{points}» است.</translation></message>
<message><location filename="../plugin/editor/run_page.py"/>
  <source>The results are in {folder}.</source>
  <translation>نتایج در {folder} است.</translation></message>
<message><location filename="../plugin/editor/score_table.py"/>
  <source>Type in the last row to add a score. The Delete key removes one.</source>
  <translation>برای افزودن امتیاز در آخرین ردیف تایپ کنید. کلید Delete ردیف را حذف می‌کند.</translation></message>
<message><location filename="../plugin/editor/score_table.py"/>
  <source>Distance (m)</source>
  <translation>فاصله (متر)</translation></message>
<message><location filename="../plugin/editor/score_table.py"/>
  <source>Slope (°)</source>
  <translation>شیب (درجه)</translation></message>
<message><location filename="../plugin/editor/score_table.py"/>
  <source>Elevation (m)</source>
  <translation>ارتفاع (متر)</translation></message>
<message><location filename="../plugin/editor/score_table.py"/>
  <source>Ruggedness (m)</source>
  <translation>ناهمواری (متر)</translation></message>
<message><location filename="../plugin/editor/score_table.py"/>
  <source>Charge (m)</source>
  <translation>هزینه (متر)</translation></message>
<message><location filename="../plugin/editor/score_table.py"/>
  <source>Score (1 to 9)</source>
  <translation>امتیاز (1 تا 9)</translation></message>
<message><location filename="../plugin/editor/score_table.py"/>
  <source>Price each</source>
  <translation>بهای هر بار</translation></message>
<message><location filename="../plugin/editor/score_table.py"/>
  <source>Price per m</source>
  <translation>بهای هر متر</translation></message>
<message><location filename="../plugin/editor/score_table.py"/>
  <source>Money added to a metre of pipe, or paid once a crossing. It may be left empty.</source>
  <translation>پولی که به هر متر لوله افزوده یا برای هر تقاطع یک بار پرداخت می‌شود. می‌تواند خالی بماند.</translation></message>
<message><location filename="../plugin/editor/settings_form.py"/>
  <source>Built in, with illustrative prices</source>
  <translation>داخلی، با بهاهای نمونه</translation></message>
<message><location filename="../plugin/editor/settings_form.py"/>
  <source>Automatic</source>
  <translation>خودکار</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>It has {count:,} different values. Choose another field, or the rule Value.</source>
  <translation>تعداد {count:,} مقدار متفاوت دارد. فیلد دیگری یا قاعدهٔ «مقدار» را انتخاب کنید.</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>city</source>
  <translation>شهر</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>village</source>
  <translation>روستا</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>land use</source>
  <translation>کاربری زمین</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>road</source>
  <translation>جاده</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>power line</source>
  <translation>خط برق</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>mountain or plain</source>
  <translation>کوه یا دشت</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>geology</source>
  <translation>زمین‌شناسی</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>river</source>
  <translation>رودخانه</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>fault</source>
  <translation>گسل</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>protected areas</source>
  <translation>مناطق حفاظت‌شده</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>road crossings</source>
  <translation>تقاطع جاده‌ها</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>river crossings</source>
  <translation>تقاطع رودخانه‌ها</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>along roads</source>
  <translation>در امتداد راه‌ها</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>settlement</source>
  <translation>سکونتگاه</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>access</source>
  <translation>دسترسی</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>ground</source>
  <translation>زمین</translation></message>
<message><location filename="../plugin/editor/suggestions.py"/>
  <source>hazard</source>
  <translation>مخاطرات</translation></message>
<message><location filename="../plugin/editor/table_files.py"/>
  <source>Tables are saved as CSV. Give {path} the extension .csv.</source>
  <translation>جدول‌ها به شکل CSV ذخیره می‌شوند. به {path} پسوند ‎.csv بدهید.</translation></message>
<message><location filename="../plugin/editor/weight_table.py"/>
  <source>Share</source>
  <translation>سهم</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Type the weights</source>
  <translation>وارد کردن وزن‌ها</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Compare in pairs</source>
  <translation>مقایسهٔ زوجی</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>The sliders show this expert's judgements. The weights merge all experts.</source>
  <translation>لغزنده‌ها قضاوت‌های این کارشناس را نشان می‌دهند. وزن‌ها نظر همهٔ کارشناسان را ادغام می‌کنند.</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>No name</source>
  <translation>بی‌نام</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Judgements that name no two members of one group are not used: {count}.</source>
  <translation>قضاوت‌هایی که دو عضو یک گروه را نام نمی‌برند به کار نمی‌روند: {count}.</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Expert</source>
  <translation>کارشناس</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Replace the present judgements?</source>
  <translation>قضاوت‌های فعلی جایگزین شوند؟</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Slide towards the one that matters more: 3 is moderately, 5 strongly, 9 extremely.</source>
  <translation>به سوی گزینهٔ مهم‌تر بکشید: 3 یعنی تا حدی، 5 زیاد و 9 بی‌نهایت مهم‌تر.</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Add an expert…</source>
  <translation>افزودن کارشناس…</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Restart from the typed weights</source>
  <translation>شروع دوباره از وزن‌های واردشده</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Weights are scaled to sum to 100%. If none is typed, all count equally.</source>
  <translation>مجموع وزن‌ها به 100% رسانده می‌شود. اگر وزنی وارد نشود، همه برابرند.</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>The goal</source>
  <translation>هدف</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>{group}: consistency ratio {ratio:.2f}</source>
  <translation>{group}: نرخ ناسازگاری {ratio:.2f}</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>The consistency ratio is {ratio:.2f}, within {limit}.</source>
  <translation>نرخ ناسازگاری {ratio:.2f} و در حد {limit} است.</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>The consistency ratio is {ratio:.2f}, above {limit}. Look again at '{a}' against '{b}', where the other judgements imply {fitting}.</source>
  <translation>نرخ ناسازگاری {ratio:.2f} و بیش از {limit} است. «{a}» در برابر «{b}» را بازبینی کنید، که از قضاوت‌های دیگر برای آن {fitting} برمی‌آید.</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Set '{name}' to × {value:.0f}</source>
  <translation>«{name}» {value:.0f} برابر مهم‌تر شود</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>Set them equal</source>
  <translation>برابر شوند</translation></message>
<message><location filename="../plugin/editor/weights_page.py"/>
  <source>There are no judgements yet. Typed weights are saved with the criteria.</source>
  <translation>هنوز قضاوتی نیست. وزن‌های واردشده همراه معیارها ذخیره می‌شوند.</translation></message>
<message><location filename="../plugin/editor/window.py"/>
  <source>1. Area</source>
  <translation>۱. منطقه</translation></message>
<message><location filename="../plugin/editor/window.py"/>
  <source>2. Criteria</source>
  <translation>۲. معیارها</translation></message>
<message><location filename="../plugin/editor/window.py"/>
  <source>3. Weights</source>
  <translation>۳. وزن‌ها</translation></message>
<message><location filename="../plugin/editor/window.py"/>
  <source>4. Run</source>
  <translation>۴. اجرا</translation></message>
<message><location filename="../plugin/editor/window.py"/>
  <source>Back</source>
  <translation>قبلی</translation></message>
<message><location filename="../plugin/editor/window.py"/>
  <source>Next</source>
  <translation>بعدی</translation></message>
<message><location filename="../plugin/explorer/dock.py"/>
  <source>Zoom to the design</source>
  <translation>بزرگ‌نمایی روی طرح</translation></message>
<message><location filename="../plugin/explorer/dock.py"/>
  <source>Show the chart on the map, and pick designs there</source>
  <translation>نمایش نمودار روی نقشه و انتخاب طرح از آن</translation></message>
<message><location filename="../plugin/explorer/dock.py"/>
  <source>Open</source>
  <translation>باز کردن</translation></message>
<message><location filename="../plugin/explorer/dock.py"/>
  <source>Export…</source>
  <translation>خروجی…</translation></message>
<message><location filename="../plugin/explorer/dock.py"/>
  <source>Make a map</source>
  <translation>ساخت نقشه</translation></message>
<message><location filename="../plugin/explorer/dock.py"/>
  <source>Building design {number}…</source>
  <translation>در حال ساختن طرح {number}…</translation></message>
<message><location filename="../plugin/explorer/dock.py"/>
  <source>Run Plan a pipeline, Design a main or Size a network, and choose its front here.</source>
  <translation>«طرح‌ریزی خط لوله»، «طراحی خط انتقال» یا «تعیین قطر شبکه» را اجرا کنید و جبههٔ آن را اینجا انتخاب کنید.</translation></message>
<message><location filename="../plugin/explorer/documents.py"/>
  <source>Report on this design</source>
  <translation>گزارش این طرح</translation></message>
<message><location filename="../plugin/explorer/documents.py"/>
  <source>{path} holds the run's own results. Choose another file.</source>
  <translation>فایل {path} نتایج خود اجرا را دارد. فایل دیگری انتخاب کنید.</translation></message>
<message><location filename="../plugin/explorer/documents.py"/>
  <source>Replace {path}?</source>
  <translation>فایل {path} جایگزین شود؟</translation></message>
<message><location filename="../plugin/explorer/documents.py"/>
  <source>Report of the run</source>
  <translation>گزارش اجرا</translation></message>
<message><location filename="../plugin/explorer/documents.py"/>
  <source>Folder of the run</source>
  <translation>پوشهٔ اجرا</translation></message>
<message><location filename="../plugin/explorer/documents.py"/>
  <source>Writing {path}…</source>
  <translation>در حال نوشتن {path}…</translation></message>
<message><location filename="../plugin/explorer/documents.py"/>
  <source>Export of design {number} ({file})</source>
  <translation>خروجی طرح {number} ({file})</translation></message>
<message><location filename="../plugin/explorer/figures.py"/>
  <source>Length (km)</source>
  <translation>طول (کیلومتر)</translation></message>
<message><location filename="../plugin/explorer/figures.py"/>
  <source>Present value of energy</source>
  <translation>ارزش فعلی انرژی</translation></message>
<message><location filename="../plugin/explorer/figures.py"/>
  <source>Against ★</source>
  <translation>نسبت به ★</translation></message>
<message><location filename="../plugin/explorer/figures.py"/>
  <source>The difference from the recommended design.</source>
  <translation>اختلاف با طرح پیشنهادی.</translation></message>
<message><location filename="../plugin/explorer/front_plot.py"/>
  <source>Design {number}</source>
  <translation>طرح {number}</translation></message>
<message><location filename="../plugin/explorer/front_plot.py"/>
  <source>The arrow keys step along the front.</source>
  <translation>با کلیدهای جهت‌نما در طول جبهه حرکت کنید.</translation></message>
<message><location filename="../plugin/explorer/panes.py"/>
  <source>Worth a look</source>
  <translation>طرح‌های برگزیده</translation></message>
<message><location filename="../plugin/explorer/panes.py"/>
  <source>Figures</source>
  <translation>ارقام</translation></message>
<message><location filename="../plugin/explorer/panes.py"/>
  <source>Chart</source>
  <translation>نمودار</translation></message>
<message><location filename="../plugin/explorer/plot.py"/>
  <source>The wheel zooms, dragging pans, and a double click shows the whole.</source>
  <translation>با چرخ ماوس بزرگ‌نمایی کنید، با کشیدن جابه‌جا شوید و با دوبار کلیک همه را ببینید.</translation></message>
<message><location filename="../plugin/explorer/printing.py"/>
  <source>Pipe sizes of the network</source>
  <translation>قطر لوله‌های شبکه</translation></message>
<message><location filename="../plugin/explorer/printing.py"/>
  <source>Water main from {source}</source>
  <translation>خط انتقال آب از {source}</translation></message>
<message><location filename="../plugin/explorer/printing.py"/>
  <source>Map of design {number}</source>
  <translation>نقشهٔ طرح {number}</translation></message>
<message><location filename="../plugin/explorer/printing.py"/>
  <source>Long profile to {end}</source>
  <translation>پروفیل طولی تا {end}</translation></message>
<message><location filename="../plugin/explorer/printing.py"/>
  <source>Design flow (L/s)</source>
  <translation>دبی طرح (L/s)</translation></message>
<message><location filename="../plugin/explorer/printing.py"/>
  <source>Highest ground (m)</source>
  <translation>بلندترین تراز زمین (m)</translation></message>
<message><location filename="../plugin/explorer/printing.py"/>
  <source>Pressure-reducing valves</source>
  <translation>شیرهای فشارشکن</translation></message>
<message><location filename="../plugin/explorer/printing.py"/>
  <source>M is a million.</source>
  <translation>M یعنی میلیون.</translation></message>
<message><location filename="../plugin/explorer/profile_plot.py"/>
  <source>Ground and grade line. Point at a place to see it on the map.</source>
  <translation>زمین و خط گرادیان. با اشاره به هر نقطه، آن را روی نقشه ببینید.</translation></message>
<message><location filename="../plugin/explorer/profile_plot.py"/>
  <source>At {distance:.2f} km: ground {ground:,.0f} m, pressure {pressure:,.1f} m, diameter {size:.0f} mm</source>
  <translation>کیلومتر {distance:.2f}: زمین {ground:,.0f} متر، فشار {pressure:,.1f} متر، قطر {size:.0f} میلی‌متر</translation></message>
<message><location filename="../plugin/explorer/shortlist.py"/>
  <source>Least life cost</source>
  <translation>کمترین هزینهٔ عمر</translation></message>
<message><location filename="../plugin/explorer/shortlist.py"/>
  <source>★ Recommended</source>
  <translation>★ پیشنهادی</translation></message>
<message><location filename="../plugin/explorer/shortlist.py"/>
  <source>Least capital cost</source>
  <translation>کمترین سرمایه</translation></message>
<message><location filename="../plugin/explorer/shortlist.py"/>
  <source>Best of route {number}</source>
  <translation>بهترین طرح مسیر {number}</translation></message>
<message><location filename="../plugin/explorer/shortlist.py"/>
  <source>Best for {percent}% more</source>
  <translation>بهترین با {percent}% هزینهٔ بیشتر</translation></message>
<message><location filename="../plugin/explorer/shortlist.py"/>
  <source>Best at any cost</source>
  <translation>بهترین با هر هزینه</translation></message>
<message><location filename="../plugin/explorer/shortlist.py"/>
  <source>Life cost</source>
  <translation>هزینهٔ عمر</translation></message>
<message><location filename="../plugin/explorer/shortlist.py"/>
  <source>km</source>
  <translation>کیلومتر</translation></message>
<message><location filename="../plugin/explorer/views.py"/>
  <source>Pipe cost against head loss</source>
  <translation>هزینهٔ لوله در برابر افت هد</translation></message>
<message><location filename="../plugin/project/design_map.py"/>
  <source>The network has no coordinates, so it has no map.</source>
  <translation>شبکه مختصات ندارد، پس نقشه‌ای هم ندارد.</translation></message>
<message><location filename="../plugin/project/design_map.py"/>
  <source>Veil</source>
  <translation>پوشش نیمه‌شفاف</translation></message>
<message><location filename="../plugin/project/design_map.py"/>
  <source>Preliminary design by Qanat. Not for construction.</source>
  <translation>طرح مقدماتی با قنات. برای اجرا نیست.</translation></message>
<message><location filename="../plugin/project/design_map.py"/>
  <source>Scale 1:{scale:,.0f} on A3. Coordinates in {crs}.</source>
  <translation>مقیاس 1:{scale:,.0f} در قطع A3. مختصات در {crs}.</translation></message>
<message><location filename="../plugin/project/design_map.py"/>
  <source>Key figures</source>
  <translation>ارقام کلیدی</translation></message>
<message><location filename="../plugin/project/lasting.py"/>
  <source>The map's layer cannot be saved: {cause}</source>
  <translation>لایهٔ نقشه ذخیره نمی‌شود: {cause}</translation></message>
<message><location filename="../plugin/project/layout_items.py"/>
  <source>Other features</source>
  <translation>عوارض دیگر</translation></message>
<message><location filename="../plugin/project/map_layout.py"/>
  <source>{path} cannot be written. Close it in other programs.</source>
  <translation>فایل {path} نوشته نمی‌شود. آن را در برنامه‌های دیگر ببندید.</translation></message>
<message><location filename="../plugin/project/project_file.py"/>
  <source>{path} cannot be opened. Check the file.</source>
  <translation>فایل {path} باز نمی‌شود. آن را بررسی کنید.</translation></message>
<message><location filename="../plugin/runs/banner.py"/>
  <source>Planning…</source>
  <translation>در حال طرح‌ریزی…</translation></message>
<message><location filename="../plugin/runs/banner.py"/>
  <source>The plan is ready. Warnings, which the report lists: {count}.</source>
  <translation>طرح آماده است. هشدارها، که در گزارش آمده‌اند: {count}.</translation></message>
<message><location filename="../plugin/runs/banner.py"/>
  <source>The plan is ready.</source>
  <translation>طرح آماده است.</translation></message>
<message><location filename="../plugin/runs/changes.py"/>
  <source>Yes</source>
  <translation>بله</translation></message>
<message><location filename="../plugin/runs/changes.py"/>
  <source>No</source>
  <translation>خیر</translation></message>
<message><location filename="../plugin/runs/changes.py"/>
  <source>Edited</source>
  <translation>ویرایش‌شده</translation></message>
<message><location filename="../plugin/runs/changes.py"/>
  <source>Perhaps edited</source>
  <translation>شاید ویرایش شده</translation></message>
<message><location filename="../plugin/runs/changes.py"/>
  <source>Moved {distance:,.0f} m</source>
  <translation>{distance:,.0f} متر جابه‌جا شده</translation></message>
<message><location filename="../plugin/runs/changes.py"/>
  <source>Order</source>
  <translation>ترتیب</translation></message>
<message><location filename="../plugin/runs/changes.py"/>
  <source>Used</source>
  <translation>به‌کاررفته</translation></message>
<message><location filename="../plugin/runs/changes.py"/>
  <source>Field</source>
  <translation>فیلد</translation></message>
<message><location filename="../plugin/runs/deleting.py"/>
  <source>The layer '{name}' is being edited. Stop editing first.</source>
  <translation>لایهٔ «{name}» در حال ویرایش است. نخست ویرایش را پایان دهید.</translation></message>
<message><location filename="../plugin/runs/deleting.py"/>
  <source>{path} cannot be deleted ({cause}). Close it in other programs, and try again.</source>
  <translation>{path} حذف نمی‌شود ({cause}). آن را در برنامه‌های دیگر ببندید و دوباره بکوشید.</translation></message>
<message><location filename="../plugin/runs/desk.py"/>
  <source>Make the study what it was at '{name}'? Criteria and settings that you have changed since the last run are lost. Your layers stay as they are.</source>
  <translation>مطالعه به وضع آن در «{name}» بازگردد؟ معیارها و تنظیماتی که پس از آخرین اجرا تغییر داده‌اید از دست می‌روند. لایه‌های شما دست‌نخورده می‌مانند.</translation></message>
<message><location filename="../plugin/runs/desk.py"/>
  <source>The study is as it was at '{name}'.</source>
  <translation>مطالعه به وضع آن در «{name}» بازگشت.</translation></message>
<message><location filename="../plugin/runs/desk.py"/>
  <source>Delete '{name}', with the files that it wrote in {folder}? This cannot be undone.</source>
  <translation>«{name}» با فایل‌هایی که در {folder} نوشته است حذف شود؟ این کار برگشت‌پذیر نیست.</translation></message>
<message><location filename="../plugin/runs/desk.py"/>
  <source>These layers read them, and go too: {names}.</source>
  <translation>این لایه‌ها آن‌ها را می‌خوانند و حذف می‌شوند: {names}.</translation></message>
<message><location filename="../plugin/runs/desk.py"/>
  <source>These files stay, as they may hold other work: {names}.</source>
  <translation>این فایل‌ها می‌مانند، چون شاید کار دیگری در آن‌ها باشد: {names}.</translation></message>
<message><location filename="../plugin/runs/desk.py"/>
  <source>It was made in the project '{name}', which may still use it.</source>
  <translation>این اجرا در پروژهٔ «{name}» ساخته شده است که شاید هنوز از آن استفاده کند.</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Each run of the study editor is kept here, with its inputs.</source>
  <translation>هر اجرای ویرایشگر مطالعه با ورودی‌هایش اینجا نگه داشته می‌شود.</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Show</source>
  <translation>نمایش</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Open its results on the map and in the explorer.</source>
  <translation>نتایج آن را روی نقشه و در کاوشگر باز می‌کند.</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Folder</source>
  <translation>پوشه</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Open its folder.</source>
  <translation>پوشهٔ آن را باز می‌کند.</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Rename</source>
  <translation>تغییر نام</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Restore…</source>
  <translation>بازگردانی…</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Make the study what it was at this run.</source>
  <translation>مطالعه را به وضع آن در این اجرا بازمی‌گرداند.</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Delete…</source>
  <translation>حذف…</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Delete its layers and the files that it wrote.</source>
  <translation>لایه‌های آن و فایل‌هایی را که نوشته است حذف می‌کند.</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>Compare with</source>
  <translation>مقایسه با</translation></message>
<message><location filename="../plugin/runs/dock.py"/>
  <source>No other run</source>
  <translation>هیچ اجرای دیگری</translation></message>
<message><location filename="../plugin/runs/opening.py"/>
  <source>The results of '{name}' are no longer in {folder}.</source>
  <translation>نتایج «{name}» دیگر در {folder} نیست.</translation></message>
<message><location filename="../plugin/runs/outcome.py"/>
  <source>Crest (m)</source>
  <translation>بلندترین نقطه (متر)</translation></message>
<message><location filename="../plugin/runs/outcome.py"/>
  <source>Largest pipe (mm)</source>
  <translation>بزرگ‌ترین لوله (mm)</translation></message>
<message><location filename="../plugin/runs/record.py"/>
  <source>Run {number}</source>
  <translation>اجرای {number}</translation></message>
<message><location filename="../plugin/runs/restoring.py"/>
  <source>This run kept only its criteria and weights. The points and settings are as they were.</source>
  <translation>این اجرا تنها معیارها و وزن‌هایش را نگه داشته است. نقاط و تنظیمات دست‌نخورده مانده‌اند.</translation></message>
<message><location filename="../plugin/runs/restoring.py"/>
  <source>'{name}' is gone, and the run has no copy of it.</source>
  <translation>«{name}» دیگر نیست و اجرا نسخه‌ای از آن ندارد.</translation></message>
<message><location filename="../plugin/runs/restoring.py"/>
  <source>'{name}' has changed since the run, which has no copy of it.</source>
  <translation>«{name}» پس از اجرا تغییر کرده است و اجرا نسخه‌ای از آن ندارد.</translation></message>
<message><location filename="../plugin/runs/restoring.py"/>
  <source>The file of '{name}' has been saved since the run.</source>
  <translation>فایل «{name}» پس از این اجرا ذخیره شده است.</translation></message>
<message><location filename="../plugin/runs/side_by_side.py"/>
  <source>Nothing.</source>
  <translation>هیچ چیز.</translation></message>
<message><location filename="../plugin/runs/side_by_side.py"/>
  <source>A run of 0.1.0 kept only its criteria and weights, so more may differ.</source>
  <translation>اجرای نسخهٔ 0.1.0 تنها معیارها و وزن‌هایش را نگه داشته است، پس شاید تفاوت‌های دیگری هم باشد.</translation></message>
<message><location filename="../plugin/runs/side_by_side.py"/>
  <source>It was also designed and priced by the rules of 0.1.0.</source>
  <translation>طراحی و قیمت‌گذاری آن هم با قاعده‌های نسخهٔ 0.1.0 بوده است.</translation></message>
<message><location filename="../plugin/runs/side_by_side.py"/>
  <source>More than {distance:.0f} m apart (km)</source>
  <translation>با فاصلهٔ بیش از {distance:.0f} متر (km)</translation></message>
<message><location filename="../plugin/runs/side_by_side.py"/>
  <source>What changed</source>
  <translation>آنچه تغییر کرده</translation></message>
<message><location filename="../plugin/runs/side_by_side.py"/>
  <source>Land costs compare only under the same criteria and weights.</source>
  <translation>هزینه‌های زمین تنها با معیارها و وزن‌های یکسان مقایسه‌پذیرند.</translation></message>
<message><location filename="../plugin/runs/snapshot.py"/>
  <source>The run keeps no copy of '{name}': {cause}</source>
  <translation>اجرا نسخه‌ای از «{name}» نگه نمی‌دارد: {cause}</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Source and towns</source>
  <translation>منبع و شهرها</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Protected areas (barrier)</source>
  <translation>مناطق حفاظت‌شده (مانع)</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Villages</source>
  <translation>روستاها</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Roads</source>
  <translation>جاده‌ها</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Faults</source>
  <translation>گسل‌ها</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Rivers</source>
  <translation>رودخانه‌ها</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Land use</source>
  <translation>کاربری زمین</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Geology</source>
  <translation>زمین‌شناسی</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Town's inlet</source>
  <translation>ورودی شهر</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Buildings</source>
  <translation>ساختمان‌ها</translation></message>
<message><location filename="../plugin/sample_area/base_map.py"/>
  <source>Hillshade</source>
  <translation>سایه‌روشن</translation></message>
<message><location filename="../plugin/steering/areas.py"/>
  <source>Areas to avoid</source>
  <translation>محدوده‌های پرهیز</translation></message>
<message><location filename="../plugin/steering/dock.py"/>
  <source>Steering</source>
  <translation>هدایت</translation></message>
<message><location filename="../plugin/steering/figures.py"/>
  <source>Length {length:,.1f} km, crest {crest:,.0f} m</source>
  <translation>طول {length:,.1f} کیلومتر، گردنه {crest:,.0f} متر</translation></message>
<message><location filename="../plugin/steering/figures.py"/>
  <source>About {build} to build, {life} over its life</source>
  <translation>ساخت حدود {build}، چرخهٔ عمر {life}</translation></message>
<message><location filename="../plugin/steering/figures.py"/>
  <source>A tree</source>
  <translation>درختی</translation></message>
<message><location filename="../plugin/steering/figures.py"/>
  <source>A chain</source>
  <translation>زنجیره‌ای</translation></message>
<message><location filename="../plugin/steering/figures.py"/>
  <source>{layout} would be {length:,.1f} km long.</source>
  <translation>طول آرایش {layout} {length:,.1f} کیلومتر می‌شد.</translation></message>
<message><location filename="../plugin/steering/figures.py"/>
  <source>{layout} of {length:,.1f} km would cost about the same.</source>
  <translation>آرایش {layout} با {length:,.1f} کیلومتر تقریباً همین هزینه را دارد.</translation></message>
<message><location filename="../plugin/steering/figures.py"/>
  <source>{layout} of {length:,.1f} km would save {amount} ({share:.0%}).</source>
  <translation>آرایش {layout} با {length:,.1f} کیلومتر، {amount} ارزان‌تر است ({share:.0%}).</translation></message>
<message><location filename="../plugin/steering/figures.py"/>
  <source>{layout} of {length:,.1f} km would cost {amount} ({share:.0%}) more.</source>
  <translation>آرایش {layout} با {length:,.1f} کیلومتر، {amount} گران‌تر است ({share:.0%}).</translation></message>
<message><location filename="../plugin/steering/live_route.py"/>
  <source>Tracing the route…</source>
  <translation>در حال یافتن مسیر…</translation></message>
<message><location filename="../plugin/steering/live_study.py"/>
  <source>No design within the limits was found on this route.</source>
  <translation>روی این مسیر طرحی در حدود مجاز یافت نشد.</translation></message>
<message><location filename="../plugin/steering/live_study.py"/>
  <source>Type a demand or a population to see the cost.</source>
  <translation>برای دیدن هزینه، مصرف یا جمعیتی وارد کنید.</translation></message>
<message><location filename="../plugin/steering/live_study.py"/>
  <source>A point or an area lies far outside the study area. Check its CRS.</source>
  <translation>نقطه یا محدوده‌ای بسیار دور از محدودهٔ مطالعه است. CRS آن را بررسی کنید.</translation></message>
<message><location filename="../plugin/steering/live_study.py"/>
  <source>'{name}' lies in an area to avoid. Move it.</source>
  <translation>«{name}» درون یک محدودهٔ پرهیز است. آن را جابه‌جا کنید.</translation></message>
<message><location filename="../plugin/steering/map_tool.py"/>
  <source>Move</source>
  <translation>جابه‌جایی</translation></message>
<message><location filename="../plugin/steering/map_tool.py"/>
  <source>Drag a point, or pull a waypoint out of the route.</source>
  <translation>نقطه‌ای را بکشید، یا با کشیدن مسیر نقطهٔ گذر بسازید.</translation></message>
<message><location filename="../plugin/steering/map_tool.py"/>
  <source>Town</source>
  <translation>آبادی</translation></message>
<message><location filename="../plugin/steering/map_tool.py"/>
  <source>Click the source on the map, and then each delivery point.</source>
  <translation>روی نقشه نخست منبع و سپس هر نقطهٔ تحویل را کلیک کنید.</translation></message>
<message><location filename="../plugin/steering/map_tool.py"/>
  <source>Waypoint</source>
  <translation>نقطهٔ گذر</translation></message>
<message><location filename="../plugin/steering/map_tool.py"/>
  <source>Click where the route must pass.</source>
  <translation>جایی را که مسیر باید از آن بگذرد کلیک کنید.</translation></message>
<message><location filename="../plugin/steering/map_tool.py"/>
  <source>Avoid</source>
  <translation>پرهیز</translation></message>
<message><location filename="../plugin/steering/map_tool.py"/>
  <source>Click the corners of an area, and right-click to end.</source>
  <translation>گوشه‌های محدوده را کلیک کنید و با کلیک راست پایان دهید.</translation></message>
<message><location filename="../plugin/steering/own_layers.py"/>
  <source>'{layer}' is being edited. Save its edits and stop editing first.</source>
  <translation>«{layer}» در حال ویرایش است. نخست تغییرات را ذخیره کنید و ویرایش را پایان دهید.</translation></message>
<message><location filename="../plugin/steering/own_layers.py"/>
  <source>'{layer}' cannot be saved. Check that its file is not locked or read-only.</source>
  <translation>«{layer}» ذخیره نمی‌شود. بررسی کنید که فایل آن قفل یا فقط‌خواندنی نباشد.</translation></message>
<message><location filename="../plugin/steering/panel.py"/>
  <source>Chain</source>
  <translation>زنجیره</translation></message>
<message><location filename="../plugin/steering/panel.py"/>
  <source>Tree</source>
  <translation>درخت</translation></message>
<message><location filename="../plugin/steering/panel.py"/>
  <source>Design it</source>
  <translation>طراحی کن</translation></message>
<message><location filename="../plugin/steering/panel.py"/>
  <source>Points</source>
  <translation>نقاط</translation></message>
<message><location filename="../plugin/steering/panel.py"/>
  <source>Remove the last area to avoid</source>
  <translation>حذف آخرین محدودهٔ پرهیز</translation></message>
<message><location filename="../plugin/steering/point_layer.py"/>
  <source>'{layer}' has more than {count:,} points. Filter it first.</source>
  <translation>«{layer}» بیش از {count:,} نقطه دارد. نخست آن را فیلتر کنید.</translation></message>
<message><location filename="../plugin/steering/point_layer.py"/>
  <source>Demand (L/s)</source>
  <translation>مصرف (L/s)</translation></message>
<message><location filename="../plugin/steering/point_table.py"/>
  <source>People</source>
  <translation>جمعیت</translation></message>
<message><location filename="../plugin/steering/point_table.py"/>
  <source>'{text}' is not a number of 0 or more.</source>
  <translation>«{text}» عددی برابر 0 یا بیشتر نیست.</translation></message>
<message><location filename="../plugin/steering/points_page.py"/>
  <source>New points</source>
  <translation>نقاط تازه</translation></message>
<message><location filename="../plugin/steering/points_page.py"/>
  <source>Any layer of points. Your changes go into a copy of it.</source>
  <translation>هر لایهٔ نقطه‌ای. تغییرات شما در رونوشتی از آن ذخیره می‌شود.</translation></message>
<message><location filename="../plugin/steering/points_page.py"/>
  <source>Earlier in the chain</source>
  <translation>زودتر در زنجیره</translation></message>
<message><location filename="../plugin/steering/points_page.py"/>
  <source>Later in the chain</source>
  <translation>دیرتر در زنجیره</translation></message>
<message><location filename="../plugin/steering/points_page.py"/>
  <source>Undo the last change to the points</source>
  <translation>واگرد آخرین تغییر نقاط</translation></message>
<message><location filename="../plugin/steering/question.py"/>
  <source>Mark the source, and tick a town or type its demand.</source>
  <translation>منبع را مشخص کنید، و آبادی‌ای را علامت بزنید یا مصرف آن را وارد کنید.</translation></message>
<message><location filename="../plugin/steering/question.py"/>
  <source>Choose a DEM and at least one criterion in the study editor.</source>
  <translation>در ویرایشگر مطالعه یک DEM و دست‌کم یک معیار برگزینید.</translation></message>
<message><location filename="../plugin/steering/weight_sliders.py"/>
  <source>Moving one changes the study to typed weights. Its judgements are kept.</source>
  <translation>با جابه‌جایی هر یک، مطالعه وزن‌های واردشده را به کار می‌برد. داوری‌ها حفظ می‌شوند.</translation></message>
<message><location filename="../plugin/steering/worker.py"/>
  <source>Scoring the land…</source>
  <translation>در حال امتیازدهی به زمین…</translation></message>
</context>
</TS>
